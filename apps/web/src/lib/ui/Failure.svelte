<!-- @component The content of an error page, with a link to continue. -->
<script lang="ts">
  import CloudOff from '@lucide/svelte/icons/cloud-off';
  import Compass from '@lucide/svelte/icons/compass';
  import Lock from '@lucide/svelte/icons/lock';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { page } from '$app/state';
  import { withNext } from '#lib/destination.ts';
  import { t } from '#lib/messages.ts';
  import { samePage } from '#lib/urls.ts';
  import Title from './Title.svelte';

  function describe(status: number) {
    if (status === 403) return { icon: Lock, title: t('failure.403'), text: t('failure.403.text') };
    if (status === 404) return { icon: Compass, title: t('failure.404'), text: t('failure.404.text') };
    if (status === 503) return { icon: CloudOff, title: t('failure.503'), text: t('failure.503.text') };
    const text = status >= 500 ? t('failure.ours') : page.error?.message;
    return { icon: TriangleAlert, title: t('failure.other'), text };
  }

  const failure = $derived(describe(page.status));
</script>

<Title text={failure.title} />

<div class="failure">
  <span class="tile large"><failure.icon /></span>
  <p class="muted small">{t('failure.status', { status: page.status })}</p>
  <h1>{failure.title}</h1>
  <p class="muted">{failure.text}</p>
  {#if page.status >= 500 || page.status === 429}
    <a class="button primary" href={samePage(page.url)} data-sveltekit-reload>{t('try_again')}</a>
  {:else}
    <a class="button" href="/">{t('failure.start_page')}</a>
  {/if}
  {#if page.status === 403}<a href={withNext('/signout', samePage(page.url))}>{t('failure.other_account')}</a>{/if}
</div>

<style>
  .failure {
    display: grid;
    justify-items: center;
    gap: 0.375rem;
    max-width: 24rem;
    margin: clamp(1rem, 10vh, 6rem) auto;
    text-align: center;
  }
  .tile {
    margin-block-end: 0.5rem;
  }
  a {
    margin-block-start: 1rem;
  }
</style>
