<!-- @component A section of a settings page: a heading and description, beside or above its card. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { id, title, lead, children }: { id: string; title: string; lead: string; children: Snippet } = $props();
</script>

<section {id}>
  <div>
    <h2>{title}</h2>
    <p class="muted small">{lead}</p>
  </div>
  <div class="card">{@render children()}</div>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 0.75rem 2.5rem;
    padding-block: 1.75rem;
    border-block-start: 1px solid var(--line);
  }
  p {
    margin-block-start: 0.25rem;
  }
  @media (width >= 72rem) {
    section {
      grid-template-columns: 15rem minmax(0, 1fr);
    }
  }
</style>
