<script lang="ts">
  import Webhook from '@lucide/svelte/icons/webhook';
  import Empty from '#lib/ui/Empty.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Time from '#lib/ui/Time.svelte';
  import { statusOf } from './labels.ts';

  let { data } = $props();
</script>

<PageHeader title="Webhooks" lead="Services that are told when a user, an organisation or a membership changes.">
  <a class="button primary" href="/admin/webhooks/new">Add a webhook</a>
</PageHeader>

<div class="card">
  {#if data.webhooks.length === 0}
    <Empty icon={Webhook} title="No webhooks yet">Add one to keep an app’s own tables in step.</Empty>
  {:else}
    <ul class="divided">
      {#each data.webhooks as webhook (webhook.id)}
        <Row as="li" icon={Webhook} title={webhook.url} badge={statusOf(webhook)}>
          {#snippet details()}
            {webhook.events.join(', ')} ·
            {#if webhook.failing_since}failing since <Time at={webhook.failing_since} /> ·{/if}
            {#if webhook.last_delivered_at}last delivered <Time at={webhook.last_delivered_at} />{:else}nothing
              delivered yet{/if}
          {/snippet}
          <a class="button compact" href="/admin/webhooks/{webhook.id}">
            Manage<span class="visually-hidden">: {webhook.url}</span>
          </a>
        </Row>
      {/each}
    </ul>
  {/if}
</div>
