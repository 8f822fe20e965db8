<!-- @component Links between the pages of a list. The place is a cursor in the URL, so a page can be shared. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import ChevronsLeft from '@lucide/svelte/icons/chevrons-left';
  import { page } from '$app/state';
  import { samePage } from '#lib/urls.ts';

  let { next }: { next: string | null } = $props();

  const pastFirst = $derived(page.url.searchParams.has('cursor'));
</script>

{#if next || pastFirst}
  <nav class="foot" aria-label="Pages">
    {#if pastFirst}
      <a class="button compact" href={samePage(page.url, { cursor: null })}><ChevronsLeft />First page</a>
    {/if}
    {#if next}
      <a class="button compact" rel="next" href={samePage(page.url, { cursor: next })}>Next page<ChevronRight /></a>
    {/if}
  </nav>
{/if}

<style>
  [rel='next'] {
    margin-inline-start: auto;
  }
</style>
