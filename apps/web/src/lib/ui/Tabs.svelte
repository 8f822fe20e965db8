<!-- @component Links between the pages of one subject. -->
<script lang="ts">
  let { label, links }: { label: string; links: { href: string; text: string; current: boolean }[] } = $props();
</script>

<nav class="buttons" aria-label={label}>
  {#each links as { href, text, current } (href)}
    <a class="button compact" {href} aria-current={current ? 'page' : undefined}>{text}</a>
  {/each}
</nav>

<style>
  nav {
    margin-block-end: 1.5rem;
  }
  a[aria-current] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
