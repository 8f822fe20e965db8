<script lang="ts">
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import { EVENT_KINDS, eventName, orgNotes } from '#lib/lists/event-kinds.ts';
  import Pager from '#lib/lists/Pager.svelte';
  import { t } from '#lib/messages.ts';
  import Empty from '#lib/ui/Empty.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Text from '#lib/ui/Text.svelte';
  import Time from '#lib/ui/Time.svelte';
  import { diagnosisOf, sentenceOf } from './sentence.ts';

  let { data } = $props();
</script>

<h2 class="visually-hidden">{t('log')}</h2>

<div class="card">
  {#if data.events.items.length === 0}
    <Empty icon={ScrollText} title={t('activity.none')}>{t('events.none.text')}</Empty>
  {:else}
    <ul class="divided">
      {#each data.events.items as event (event.id)}
        {@const sentence = sentenceOf(event, data.site.name)}
        {@const notes = [...orgNotes(event.details), ...diagnosisOf(event)].join(' · ')}
        {#snippet details()}{notes}{/snippet}
        <Row as="li" {...EVENT_KINDS[event.type]} details={notes ? details : undefined}>
          {#snippet title()}{#if sentence}<Text {...sentence} />{:else}{eventName(event.type)}{/if}{/snippet}
          <span class="muted small"><Time at={event.created_at} /></span>
        </Row>
      {/each}
    </ul>
  {/if}
  <Pager next={data.events.next} />
</div>
