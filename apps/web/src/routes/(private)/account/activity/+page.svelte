<script lang="ts">
  import EventList from '#lib/lists/EventList.svelte';
  import Pager from '#lib/lists/Pager.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';

  let { data } = $props();
</script>

<PageHeader
  title="Activity"
  lead="Sign-ins and changes to your account, newest first."
  back={{ href: '/account', text: 'Account' }}
/>

<div class="card">
  <EventList events={data.events.items} />
  <Pager next={data.events.next} />
</div>
