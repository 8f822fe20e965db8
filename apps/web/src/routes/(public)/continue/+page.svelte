<!-- Continues with a new navigation: see `redirectTarget` in lib/server/destination.ts. -->
<script lang="ts">
  import { page } from '$app/state';
  import { nextPath } from '#lib/destination.ts';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';

  const next = $derived(nextPath(page.url) ?? '/');
</script>

<svelte:head><meta http-equiv="refresh" content="0; url={next}" /></svelte:head>

<AuthCard title={t('onward.title')}>
  {#snippet lead()}{t('onward.lead')}{/snippet}
  <div class="buttons"><a class="button" href={next} data-sveltekit-reload>{t('continue')}</a></div>
</AuthCard>
