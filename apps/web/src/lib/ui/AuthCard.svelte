<!-- @component The card inside a `AuthLayout`. -->
<script lang="ts">
  import { page } from '$app/state';
  import type { Component, Snippet } from 'svelte';
  import Alert from './Alert.svelte';
  import Title from './Title.svelte';

  interface Props {
    title: string;
    icon?: Component;
    tone?: 'accent' | 'warning';
    lead?: Snippet;
    children?: Snippet;
    foot?: Snippet;
  }

  let { title, icon: Icon, tone = 'accent', lead, children, foot }: Props = $props();
</script>

<Title text={title} />

<div class="card">
  <div class="body stack">
    <div class="heading">
      {#if Icon}<span class="tile large" data-tone={tone}><Icon /></span>{/if}
      <h1>{title}</h1>
      {#if lead}<p class="muted">{@render lead()}</p>{/if}
    </div>
    {#if page.data.notice && !page.form}<Alert tone="success">{page.data.notice}</Alert>{/if}
    {@render children?.()}
  </div>
  {#if foot}<p class="foot muted small"><span>{@render foot()}</span></p>{/if}
</div>

<style>
  .card {
    box-shadow: var(--shadow-high);
  }
  .body {
    padding: 2rem clamp(1.25rem, 6vw, 2rem);
  }
  .heading {
    display: grid;
    justify-items: center;
    gap: 0.375rem;
    text-align: center;
    text-wrap: balance;
  }
  .heading:not(:last-child),
  .tile {
    margin-block-end: 0.5rem;
  }
  h1 {
    font-size: 1.25rem;
  }
  .body :global(.buttons > .button) {
    flex: 1;
    min-height: 2.5rem;
  }
  .foot {
    justify-content: center;
    padding-block: 1rem;
    /* Links on two lines stay far enough apart for a finger. */
    line-height: 1.5rem;
    text-align: center;
  }
  .foot :global(a) {
    white-space: nowrap;
  }
</style>
