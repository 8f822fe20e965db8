<!-- @component Asks a signed-in user for their password again, and for a code too if `withCode` is set. -->
<script lang="ts">
  import { page } from '$app/state';
  import CodeField from './CodeField.svelte';
  import Field from './Field.svelte';

  let { withCode = false }: { withCode?: boolean } = $props();
</script>

<!-- Tells a password manager which account this is. -->
<input type="text" autocomplete="username" value={page.data.viewer?.email} readonly hidden />
<Field label="Current password" name="current_password" type="password" autocomplete="current-password" />
{#if withCode}<CodeField />{/if}
