<script lang="ts">
  import AuthLayout from '#lib/ui/AuthLayout.svelte';

  let { children } = $props();
</script>

<AuthLayout>{@render children()}</AuthLayout>
