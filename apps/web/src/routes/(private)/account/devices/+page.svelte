<script lang="ts">
  import { t } from '#lib/messages.ts';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import ConnectedApps from './ConnectedApps.svelte';
  import Devices from './Devices.svelte';

  let { data } = $props();
</script>

<PageHeader title={t('access')} />

<Devices sessions={data.sessions} />
<ConnectedApps apps={data.apps} />
