<script lang="ts">
  import type { Snippet } from 'svelte';
  import BackLink from './BackLink.svelte';
  import Title from './Title.svelte';

  interface Props {
    title: string;
    /** Which of several pages with this title it is. It is shown only in the browser's tab. */
    part?: string;
    lead?: string | Snippet;
    back?: { href: string; text: string };
    /** Controls at the end of the title's line. */
    children?: Snippet;
  }

  let { title, part, lead, back, children }: Props = $props();
</script>

<Title text={part ? `${part} · ${title}` : title} />

<header>
  {#if back}<BackLink {...back} />{/if}
  <div class="line">
    <div class="words">
      <h1><bdi>{title}</bdi></h1>
      {#if lead}
        <p class="muted">
          {#if typeof lead === 'string'}{lead}{:else}{@render lead()}{/if}
        </p>
      {/if}
    </div>
    {#if children}<div class="buttons">{@render children()}</div>{/if}
  </div>
</header>

<style>
  header {
    margin-block-end: 1.5rem;
  }
  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.75rem 1.5rem;
  }
  .words {
    display: grid;
    flex: 1 1 16rem;
    gap: 0.25rem;
  }
</style>
