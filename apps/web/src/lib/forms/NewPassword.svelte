<script lang="ts">
  import Field from './Field.svelte';

  let { label = 'New password' }: { label?: string } = $props();
</script>

<Field
  {label}
  name="password"
  type="password"
  autocomplete="new-password"
  hint="At least 8 characters. A few unrelated words work well."
/>
<Field label="Confirm {label.toLowerCase()}" name="password_confirmation" type="password" autocomplete="new-password" />
