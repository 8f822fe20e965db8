<script lang="ts">
  import { stripBidiControls } from '@gatehouse/http/text';
  import { t } from '#lib/messages.ts';
  import BackLink from '#lib/ui/BackLink.svelte';

  let { data, children } = $props();

  const { name, home_url } = $derived(data.app ?? { name: data.site.name, home_url: data.brand.home });
</script>

{#if home_url}
  <BackLink href={home_url} text={t('org.back', { app: stripBidiControls(name) })} external />
{:else}
  <BackLink href="/account/orgs" text={t('org.all')} />
{/if}

{@render children()}
