<script lang="ts">
  import type { WebhookDelivery } from '@gatehouse/client';
  import Send from '@lucide/svelte/icons/send';
  import ActionButton from '#lib/forms/ActionButton.svelte';
  import Filters from '#lib/lists/Filters.svelte';
  import FilterSelect from '#lib/lists/FilterSelect.svelte';
  import Alert from '#lib/ui/Alert.svelte';
  import Empty from '#lib/ui/Empty.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Time from '#lib/ui/Time.svelte';
  import { describeStatus, STATES } from '../labels.ts';

  interface Props {
    deliveries: WebhookDelivery[];
    state?: string;
    enabled: boolean;
    /** The HTTP status of a delivery that an admin has just triggered, if it failed. */
    failedStatus?: number;
  }

  let { deliveries, state, enabled, failedStatus }: Props = $props();

  const options = Object.fromEntries(Object.entries(STATES).map(([value, { text }]) => [value, text]));
</script>

<div class="filters">
  <Filters submit="Show" active={Boolean(state)}>
    <FilterSelect label="Outcome" name="state" value={state} any="Any outcome" {options} />
  </Filters>
  <ActionButton action="send">Send a test</ActionButton>
</div>
{#if failedStatus !== undefined}
  <div class="outcome"><Alert tone="danger">The receiver did not take it. {describeStatus(failedStatus)}.</Alert></div>
{/if}
{#if deliveries.length === 0}
  <Empty icon={Send} title="No deliveries">
    {state ? 'None has this outcome.' : 'Send a test to try the receiver.'}
  </Empty>
{:else}
  <ul class="divided">
    {#each deliveries as { id, type, body, state, status, created_at, next_try_at } (id)}
      <li>
        <Row title={type} badge={STATES[state]}>
          {#snippet details()}
            <Time at={created_at} /> · {status === null ? 'Not tried yet' : describeStatus(status)}
            {#if next_try_at && enabled}· next try <Time at={next_try_at} />{/if}
          {/snippet}
          <ActionButton action="send" item={id} subject={id} look="compact">Send again</ActionButton>
        </Row>
        <details class="small">
          <summary class="muted">What is sent<span class="visually-hidden">: {id}</span></summary>
          <pre>{`webhook-id: ${id}\n\n${JSON.stringify(JSON.parse(body), null, 2)}`}</pre>
        </details>
      </li>
    {/each}
  </ul>
{/if}

<style>
  .filters {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    column-gap: 1rem;
    padding: 1rem 1.25rem 0;
  }
  .filters > :global(form) {
    margin-block-end: 1rem;
  }
  .outcome {
    padding: 0.5rem 1.25rem;
  }
  details {
    margin: -0.5rem 1.25rem 0.875rem;
  }
  summary {
    width: fit-content;
    padding-block: 0.25rem;
    cursor: pointer;
  }
  pre {
    margin: 0.25rem 0 0;
    padding: 0.75rem;
    border-radius: var(--radius);
    background: var(--sunken);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
