<script lang="ts">
  import type { Component, Snippet } from 'svelte';

  let { icon: Icon, title, children }: { icon: Component; title: string; children: Snippet } = $props();
</script>

<div class="empty">
  <span class="tile large"><Icon /></span>
  <strong>{title}</strong>
  <p class="muted small">{@render children()}</p>
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: 0.25rem;
    padding: 2.25rem 1.25rem;
    text-align: center;
  }
  .tile {
    margin-block-end: 0.5rem;
  }
  p {
    max-width: 24rem;
  }
</style>
