<script lang="ts">
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Form from '#lib/forms/Form.svelte';
  import EmptyGroupsWarning from '#lib/groups/EmptyGroupsWarning.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';
  import Time from '#lib/ui/Time.svelte';
  import ReplaceSecret from '../../ReplaceSecret.svelte';
  import SecretGone from '../../SecretGone.svelte';
  import AppFields from '../AppFields.svelte';
  import Connection from '../Connection.svelte';
  import PropagationNote from './PropagationNote.svelte';

  let { data, form } = $props();

  const app = $derived(data.app);
</script>

<PageHeader title={app.name} back={{ href: '/admin/apps', text: 'Apps' }}>
  {#snippet lead()}
    {app.confidential ? 'Confidential' : 'Public'} · registered {app.registered ? '' : 'by itself'}
    <Time at={app.created_at} show="date" />
  {/snippet}
</PageHeader>

{#if app.registered}
  <Section id="connect" title="Connect it" lead="Paste these into the app’s settings.">
    {#if data.secretWasShown}<SecretGone />{/if}
    {#key form?.secret}<Connection {app} issuer={data.issuer} secret={form?.secret} />{/key}
    {#if app.confidential}
      <div class="foot"><ReplaceSecret><PropagationNote /></ReplaceSecret></div>
    {/if}
  </Section>

  <Section id="settings" title="Settings" lead="What you take away is gone from the app’s present sign-ins too.">
    {#if app.org}
      <Row title="Organisation">
        {#snippet details()}
          Only members of
          {#if data.org}<a href="/admin/orgs/{app.org}"><bdi>{data.org.name}</bdi> ({data.org.slug})</a>
          {:else}<code>{app.org}</code>, which may have been deleted,{/if}
          may use this app.
        {/snippet}
      </Row>
    {/if}
    <Form action="save" edits class="form padded">
      <AppFields {app} groups={data.groups} />
      <EmptyGroupsWarning groups={app.groups} empty={data.emptyGroups} />
      <PropagationNote />
      {#snippet buttons()}<button class="button primary">Save settings</button>{/snippet}
    </Form>
  </Section>
{:else}
  <Section id="about" title="About it" lead="No admin registered this app. All of this is its own word.">
    <Row title="Client ID">{#snippet details()}{app.client_id}{/snippet}</Row>
    <Row title="Redirect URIs">{#snippet details()}{app.redirect_uris.join(' · ')}{/snippet}</Row>
  </Section>
{/if}

<Section id="remove" title="Remove app" lead="Everybody is signed out of it.">
  <Row title="Remove this app">
    {#snippet details()}Its id, its secret and all its tokens stop working.{/snippet}
    <DialogForm action="remove" opener="Remove" look="compact" title="Remove this app?" confirm="Remove app" danger>
      <p>
        This ends every token of <strong><bdi>{app.name}</bdi></strong>, and cannot be undone. If the app keeps sessions
        of its own, it is not told to end them.
      </p>
      <PropagationNote />
    </DialogForm>
  </Row>
</Section>
