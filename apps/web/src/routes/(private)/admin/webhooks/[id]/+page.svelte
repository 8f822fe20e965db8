<script lang="ts">
  import ActionButton from '#lib/forms/ActionButton.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Form from '#lib/forms/Form.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';
  import Time from '#lib/ui/Time.svelte';
  import ReplaceSecret from '../../ReplaceSecret.svelte';
  import SecretGone from '../../SecretGone.svelte';
  import NewSecret from '../NewSecret.svelte';
  import WebhookFields from '../WebhookFields.svelte';
  import { statusOf } from '../labels.ts';
  import Deliveries from './Deliveries.svelte';

  let { data, form } = $props();

  const webhook = $derived(data.webhook);
</script>

<PageHeader title={new URL(webhook.url).host} back={{ href: '/admin/webhooks', text: 'Webhooks' }}>
  {#snippet lead()}Added <Time at={webhook.created_at} show="date" />{/snippet}
</PageHeader>

<Section id="settings" title="Settings" lead="A new address is sent whatever has not arrived yet.">
  <Row title={webhook.enabled ? 'It is sending' : 'It is not sending'} badge={statusOf(webhook)}>
    {#snippet details()}While it is off, deliveries are kept for seven days, and sent when it is turned on.{/snippet}
    <ActionButton action={webhook.enabled ? 'turn_off' : 'turn_on'} look="compact">
      Turn {webhook.enabled ? 'off' : 'on'}
    </ActionButton>
  </Row>
  <Form action="save" edits class="form padded">
    <WebhookFields {webhook} />
    {#snippet buttons()}<button class="button primary">Save settings</button>{/snippet}
  </Form>
</Section>

<Section id="deliveries" title="Deliveries" lead="The latest 25 of the last seven days.">
  <Deliveries
    deliveries={data.deliveries}
    state={data.state}
    enabled={webhook.enabled}
    failedStatus={form?.failedStatus}
  />
</Section>

<Section id="secret" title="Secret" lead="The receiver checks each delivery’s signature with it.">
  {#if form?.secret}{#key form.secret}<NewSecret secret={form.secret} />{/key}
  {:else if data.secretWasShown}<SecretGone />{/if}
  <Row title="Signing secret">
    {#snippet details()}While secrets overlap, each delivery is signed with all of them.{/snippet}
    <ReplaceSecret />
  </Row>
</Section>

<Section id="remove" title="Remove webhook" lead="Nothing more is sent to it.">
  <Row title="Remove this webhook">
    {#snippet details()}Its secret and its deliveries go with it.{/snippet}
    <DialogForm
      action="remove"
      opener="Remove"
      look="compact"
      title="Remove this webhook?"
      confirm="Remove webhook"
      danger
    >
      <p>What has not arrived yet is never sent. This cannot be undone.</p>
    </DialogForm>
  </Row>
</Section>
