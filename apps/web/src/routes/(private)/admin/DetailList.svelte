<!-- @component Pairs of `dt` and `dd`, in two columns. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children }: { children: Snippet } = $props();
</script>

<dl class="padded">{@render children()}</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    align-items: baseline;
    gap: 0.625rem clamp(0.75rem, 4vw, 3rem);
  }
  dl :global(dt) {
    color: var(--muted);
  }
  dl :global(code) {
    user-select: all;
  }
</style>
