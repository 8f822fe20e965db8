<!-- @component Replaces the secret of an app or a webhook, and asks how long the current one stays valid. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';

  let { children }: { children?: Snippet } = $props();

  const OVERLAPS = {
    0: 'At once',
    3600: 'In an hour',
    86_400: 'In a day',
    604_800: 'In 7 days',
    2_592_000: 'In 30 days',
  };
</script>

<DialogForm
  action="replace_secret"
  opener="Replace the secret"
  look="compact"
  title="Replace the secret?"
  confirm="Replace secret"
>
  <p>The new one is shown once, and works straight away.</p>
  <Field
    label="The present secret stops working"
    name="overlap_seconds"
    options={OVERLAPS}
    value="86400"
    hint="Leave time to deploy the new one. If it has leaked, choose “At once”, which also ends earlier secrets that still work."
  />
  {@render children?.()}
</DialogForm>
