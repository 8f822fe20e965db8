<!-- @component Links between the pages of a list. The cursor is in the URL, so a page can be shared. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import ChevronsLeft from '@lucide/svelte/icons/chevrons-left';
  import { page } from '$app/state';
  import { t } from '#lib/messages.ts';
  import { pageLinks } from './page-links.ts';

  let { next }: { next: string | undefined } = $props();

  const links = $derived(pageLinks(page.url, next));
</script>

{#if links.first || links.next}
  <nav class="foot" aria-label={t('pages')}>
    {#if links.first}<a class="button compact" href={links.first}><ChevronsLeft />{t('pages.first')}</a>{/if}
    {#if links.previous}<a class="button compact" rel="prev" href={links.previous}>
        <ChevronLeft />{t('pages.previous')}
      </a>{/if}
    {#if links.next}<a class="button compact" rel="next" href={links.next}>{t('pages.next')}<ChevronRight /></a>{/if}
  </nav>
{/if}

<style>
  [rel='next'] {
    margin-inline-start: auto;
  }
</style>
