<!-- @component The settings of a new webhook, or of `webhook`. -->
<script lang="ts">
  import type { Webhook } from '@gatehouse/client';
  import { getForm } from '#lib/forms/context.ts';
  import Field from '#lib/forms/Field.svelte';
  import { originalName } from '#lib/forms/original.ts';
  import { DEFAULT_EVENTS, EVENTS } from './labels.ts';

  let { webhook }: { webhook?: Webhook } = $props();

  const form = getForm();
  const chosen: string[] = $derived(
    form.result?.values ? Object.keys(form.result.values) : (webhook?.events ?? DEFAULT_EVENTS),
  );
  const original = (type: string) =>
    form.result?.values?.[originalName(type)] ?? (webhook?.events.some((each) => each === type) ? 'on' : '');
</script>

<Field
  label="Address"
  name="url"
  type="url"
  value={webhook?.url}
  autocomplete="off"
  hint="Where deliveries are posted, like https://app.example.com/hook."
/>
<fieldset>
  <legend>When to send</legend>
  {#each Object.entries(EVENTS) as [type, words] (type)}
    {#if form.edits}<input type="hidden" name={originalName(type)} value={original(type)} />{/if}
    <label class="checkbox">
      <input type="checkbox" name={type} checked={chosen.includes(type)} /><span>{words} (<code>{type}</code>)</span>
    </label>
  {/each}
</fieldset>

<style>
  fieldset {
    display: grid;
    gap: 0.5rem;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    margin-block-end: 0.5rem;
    padding: 0;
    font-size: 0.875rem;
    font-weight: 500;
  }
</style>
