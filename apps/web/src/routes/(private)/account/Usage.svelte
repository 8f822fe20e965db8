<script lang="ts">
  import Time from '#lib/ui/Time.svelte';

  let { of }: { of: { created_at: string; last_used_at: string | null } } = $props();
</script>

Added <Time at={of.created_at} show="date" /> ·
{#if of.last_used_at}last used <Time at={of.last_used_at} />{:else}never used{/if}
