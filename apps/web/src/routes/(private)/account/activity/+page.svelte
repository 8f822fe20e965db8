<script lang="ts">
  import EventList from '#lib/lists/EventList.svelte';
  import Pager from '#lib/lists/Pager.svelte';
  import { t } from '#lib/messages.ts';
  import PageHeader from '#lib/ui/PageHeader.svelte';

  let { data } = $props();
</script>

<PageHeader title={t('activity')}>
  {#snippet lead()}
    {t('activity.lead')}
    {t(data.viewer.has_password === false ? 'activity.recent.no_password' : 'activity.recent.lead')}
  {/snippet}
</PageHeader>

<section id="activity" class="card">
  <EventList events={data.events.items} />
  <Pager next={data.events.next} />
</section>
