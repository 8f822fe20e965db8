<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import { navigating, page } from '$app/state';
  import { onMount } from 'svelte';
  import { script } from '#lib/browser.svelte.ts';
  import '#lib/styles/index.css';

  let { data, children } = $props();

  onMount(() => void (script.ready = true));

  // When Back or Forward leads to a redirect, SvelteKit leaves the old URL in the address bar, and forms would post to it.
  afterNavigate(({ type }) => {
    const { pathname, search, href } = page.url;
    if (type === 'popstate' && pathname + search !== location.pathname + location.search)
      history.replaceState(history.state, '', href);
  });

  // The dashboard is in English, and a link to it loads no new document.
  $effect(
    () => void Object.assign(document.documentElement, { lang: data.language.tag, dir: data.language.direction }),
  );

  /** By the second click of a double click, the next row's "Delete" or a dialog's may have moved under the pointer. */
  function ignoreSecondClick(event: MouseEvent) {
    if (event.detail > 1 && (event.target as Element).closest('button')?.type === 'submit') event.preventDefault();
  }
</script>

<svelte:head>
  <link rel="icon" href={data.brand.icon} />
  {#if data.brand.styles}<link rel="stylesheet" href={data.brand.styles} />{/if}
</svelte:head>
<svelte:document onclickcapture={ignoreSecondClick} />

{#if navigating.to}<div class="progress"></div>{/if}
{@render children()}

<style>
  /* It starts late, so that only a slow page shows it, such as one that has to wake the database. */
  .progress {
    position: fixed;
    inset: 0 0 auto;
    z-index: 20;
    height: 2px;
    background: var(--accent);
    transform-origin: left;
    animation: advance 8s 200ms cubic-bezier(0, 0.8, 0.2, 1) both;
  }
  .progress:dir(rtl) {
    transform-origin: right;
  }
  @keyframes advance {
    from {
      scale: 0 1;
    }
  }
</style>
