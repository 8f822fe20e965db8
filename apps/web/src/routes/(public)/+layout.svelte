<script lang="ts">
  import { afterNavigate, beforeNavigate } from '$app/navigation';
  import { readTyped, restoreTyped } from '#lib/forms/typed.ts';
  import AuthLayout from '#lib/ui/AuthLayout.svelte';

  let { children } = $props();

  // An email address follows the visitor through links such as "Forgot password?", even if it was never submitted.
  let email: string | undefined;
  beforeNavigate(({ type }) => (email = type === 'link' ? readTyped().email : undefined));
  afterNavigate(() => email?.includes('@') && restoreTyped({ email }));
</script>

<AuthLayout>{@render children()}</AuthLayout>
