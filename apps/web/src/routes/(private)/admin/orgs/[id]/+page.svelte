<script lang="ts">
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import Alert from '#lib/ui/Alert.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Section from '#lib/ui/Section.svelte';
  import Time from '#lib/ui/Time.svelte';
  import DetailList from '../../DetailList.svelte';
  import { badgeOf } from '../labels.ts';
  import Members from './Members.svelte';
  import Suspension from './Suspension.svelte';

  let { data, form } = $props();

  const org = $derived(data.org);
  const isAdmin = $derived(data.viewer.role === 'admin');
  const status = $derived(badgeOf(org) ?? { text: 'Active', tone: 'success' });
</script>

<PageHeader title={org.name} back={{ href: '/admin/orgs', text: 'Organisations' }} />

<Section id="details" title="Details" lead="What is on record for this organisation.">
  <DetailList>
    <dt>Status</dt>
    <dd><span class="badge" data-tone={status.tone}>{status.text}</span></dd>
    <dt>Slug</dt>
    <dd><code>{org.slug}</code></dd>
    <dt>Second factor</dt>
    <dd>{org.require_second_factor ? 'Required' : 'Optional'}</dd>
    <dt>Created</dt>
    <dd><Time at={org.created_at} /></dd>
    <dt>ID</dt>
    <dd><code>{org.id}</code></dd>
    {#if !isAdmin}
      <dt>Metadata</dt>
      <dd><code>{JSON.stringify(org.metadata)}</code></dd>
    {/if}
  </DetailList>
  {#if !org.has_owner}
    <div class="padded">
      <Alert tone="warning">
        It has no owner who can sign in. {isAdmin ? 'Add or invite one below.' : 'An admin can add one.'}
      </Alert>
    </div>
  {/if}
</Section>

{#if isAdmin}
  <Members {org} added={form?.added} />

  <Section id="metadata" title="Metadata" lead="Your own data, such as a plan. Your apps and its members can read it.">
    <Form action="metadata" edits class="form padded">
      <Field
        label="Metadata"
        name="metadata"
        value={JSON.stringify(org.metadata, null, 2)}
        lines={6}
        hint="A JSON object of up to 4 KB. A key whose value is null is removed."
      />
      {#if form?.isMetadataSaved}<Alert tone="success">The metadata is saved.</Alert>{/if}
      {#snippet buttons()}<button class="button">Save metadata</button>{/snippet}
    </Form>
  </Section>

  <Suspension {org} />
{/if}
