<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';

  /** An `external` link loads a new document, since even a URL on this origin may be another Worker's. */
  let { href, text, external = false }: { href: string; text: string; external?: boolean } = $props();
</script>

<a class="back muted small" {href} rel={external ? 'external' : undefined}><ChevronLeft /><bdi>{text}</bdi></a>

<style>
  .back {
    display: inline-flex;
    align-items: center;
    gap: 0.125rem;
    min-height: 1.5rem;
    margin-block-end: 0.5rem;
    margin-inline-start: -0.25rem;
    text-decoration: none;
  }
  .back bdi {
    max-width: min(24rem, 75vw);
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .back:hover {
    color: var(--text);
  }
</style>
