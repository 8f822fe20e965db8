<!-- @component The response to a form that redirects to an app: see `redirectToApp` in navigation.server.ts. -->
<script lang="ts">
  import { describeRedirect } from '#lib/apps/labels.ts';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';

  let { location }: { location: string } = $props();
</script>

<svelte:head><meta http-equiv="refresh" content="0; url={location}" /></svelte:head>

<AuthCard title={t('departure.title')}>
  {#snippet lead()}<Text key="departure.lead" values={{ place: describeRedirect(location) }} />{/snippet}
  <div class="buttons"><a class="button" href={location}>{t('continue')}</a></div>
  {#snippet foot()}{t('departure.close')}{/snippet}
</AuthCard>
