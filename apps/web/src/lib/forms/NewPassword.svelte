<script lang="ts">
  import Field from './Field.svelte';

  let { label = 'New password' }: { label?: string } = $props();
</script>

<Field
  {label}
  name="password"
  type="password"
  autocomplete="new-password"
  hint="At least 8 characters. Longer is better."
/>
<Field label="Confirm {label.toLowerCase()}" name="password_confirmation" type="password" autocomplete="new-password" />
