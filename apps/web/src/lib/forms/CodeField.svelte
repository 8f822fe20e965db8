<script lang="ts">
  import Field from './Field.svelte';

  let { autofocus = false }: { autofocus?: boolean } = $props();
</script>

<!-- No numeric keyboard: recovery codes have letters. -->
<Field
  label="Code"
  name="code"
  autocomplete="one-time-code"
  hint="The six digits from your authenticator app, or one of your recovery codes."
  {autofocus}
/>
