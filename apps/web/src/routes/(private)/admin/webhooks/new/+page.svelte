<script lang="ts">
  import Form from '#lib/forms/Form.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Section from '#lib/ui/Section.svelte';
  import SecretGone from '../../SecretGone.svelte';
  import NewSecret from '../NewSecret.svelte';
  import WebhookFields from '../WebhookFields.svelte';

  let { data, form } = $props();

  const back = { href: '/admin/webhooks', text: 'Webhooks' };
</script>

{#if form?.webhook}
  <PageHeader title={new URL(form.webhook.url).host} lead="The webhook is added." {back} />
  <Section id="secret" title="Secret" lead="The receiver checks each delivery’s signature with it.">
    <NewSecret secret={form.webhook.secret} />
    <p class="foot"><a class="button" href="/admin/webhooks/{form.webhook.id}">Done</a></p>
  </Section>
{:else}
  <PageHeader title="Add a webhook" {back} />
  <Section id="settings" title="Settings" lead="Deliveries are signed as Standard Webhooks describes.">
    {#if data.secretWasShown}
      <SecretGone>The webhook that you just added is <a href="/admin/webhooks">in the list</a>.</SecretGone>
    {/if}
    <Form class="form padded">
      <WebhookFields />
      {#snippet buttons()}<button class="button primary">Add webhook</button>{/snippet}
    </Form>
  </Section>
{/if}
