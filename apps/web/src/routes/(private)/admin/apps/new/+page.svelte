<script lang="ts">
  import { adminAppPath } from '#lib/apps/labels.ts';
  import Form from '#lib/forms/Form.svelte';
  import EmptyGroupsWarning from '#lib/groups/EmptyGroupsWarning.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Section from '#lib/ui/Section.svelte';
  import SecretGone from '../../SecretGone.svelte';
  import AppFields from '../AppFields.svelte';
  import Connection from '../Connection.svelte';

  let { data, form } = $props();

  const back = { href: '/admin/apps', text: 'Apps' };
</script>

{#if form?.app}
  <PageHeader title={form.app.name} lead="The app is registered." {back} />
  <Section id="connect" title="Connect it" lead="Paste these into the app’s settings.">
    <EmptyGroupsWarning groups={form.app.groups} empty={form.emptyGroups ?? []} padded />
    <Connection app={form.app} issuer={data.issuer} secret={form.app.client_secret} />
    <p class="foot"><a class="button" href={adminAppPath(form.app.client_id)}>Done</a></p>
  </Section>
{:else}
  <PageHeader title="Register an app" {back} />
  <Section id="settings" title="Settings" lead="Most apps need only a name and a redirect URI.">
    {#if data.secretWasShown}
      <SecretGone>The app that you just registered is <a href="/admin/apps">in the list</a>.</SecretGone>
    {/if}
    <Form class="form padded">
      <AppFields groups={data.groups} />
      {#snippet buttons()}<button class="button primary">Register app</button>{/snippet}
    </Form>
  </Section>
{/if}
