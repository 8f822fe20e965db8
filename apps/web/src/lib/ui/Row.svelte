<!-- @component A line of a card: an icon, a title with details below it, and controls at the end. -->
<script lang="ts">
  import { stripBidiControls } from '@gatehouse/http/text';
  import type { Component, Snippet } from 'svelte';

  interface Props {
    as?: 'li' | 'div';
    icon?: Component;
    tone?: string;
    title: string | Snippet;
    /** Makes the title a link. */
    href?: string;
    badge?: { text: string; tone?: string };
    details?: Snippet;
    children?: Snippet;
  }

  let { as = 'div', icon: Icon, tone, title, href, badge, details, children }: Props = $props();
</script>

<svelte:element this={as} class="row">
  {#if Icon}<span class="tile" data-tone={tone}><Icon /></span>{/if}
  <div class="rest">
    <div class="words">
      <p>
        {#if typeof title !== 'string'}{@render title()}
        {:else if href}<strong><a {href}><bdi>{stripBidiControls(title)}</bdi></a></strong>
        {:else}<strong><bdi>{stripBidiControls(title)}</bdi></strong>{/if}
        {#if badge}<span class="badge" data-tone={badge.tone}>{badge.text}</span>{/if}
      </p>
      {#if details}<p class="muted small">{@render details()}</p>{/if}
    </div>
    {#if children}<div class="buttons">{@render children()}</div>{/if}
  </div>
</svelte:element>

<style>
  .row {
    display: flex;
    align-items: start;
    gap: 0.875rem;
    padding: 0.875rem 1.25rem;
  }
  .tile {
    margin-block: 0.25rem;
  }
  .rest {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-self: stretch;
    align-items: center;
    gap: 0.375rem 1rem;
    min-width: 0;
  }
  .words {
    flex: 1 1 14rem;
  }
  strong:not(:last-child) {
    margin-inline-end: 0.25rem;
  }
</style>
