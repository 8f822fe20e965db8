<!-- @component The settings of a new app, or of `app`. -->
<script lang="ts">
  import type { App, Group } from '@gatehouse/client';
  import Field from '#lib/forms/Field.svelte';
  import GroupsField from '#lib/groups/GroupsField.svelte';

  let { app, groups }: { app?: App; groups: Group[] } = $props();

  const KINDS = { true: 'Confidential: it has a secret', false: 'Public: it has none' };
  const CONSENT = { false: 'Ask each user', true: 'Trusted: ask nobody' };
  const DEVICE = { false: 'Off', true: 'On' };
  const lines = (items: string[] = []) => items.join('\n');
</script>

<Field label="Name" name="name" value={app?.name} autocomplete="off" hint="People see it when they sign in." />
<Field
  label="Redirect URIs"
  name="redirect_uris"
  value={lines(app?.redirect_uris)}
  lines={3}
  hint="Where people return, one a line, like https://app.example.com/auth/callback. That is the sign-in middleware’s path; a site behind a proxy has /.gatehouse/callback. An app for devices only needs none."
/>
<GroupsField
  value={app?.groups}
  known={groups}
  hint="Only their members may use the app. With none, everybody may. Put commas between names."
/>
<div class="pair">
  {#if !app}
    <Field
      label="Kind"
      name="confidential"
      options={KINDS}
      value="true"
      hint="Public is for an app that runs in a browser or on its user’s machine. This cannot change later."
    />
  {/if}
  <Field
    label="Consent"
    name="trusted"
    options={CONSENT}
    value={String(app?.trusted ?? false)}
    hint="Trust only your own apps."
  />
  <Field
    label="Device flow"
    name="device"
    options={DEVICE}
    value={String(app?.device ?? false)}
    hint="For a terminal or a TV, which shows a code."
  />
</div>
<div class="pair">
  <Field
    label="Resources"
    name="resources"
    value={lines(app?.resources)}
    lines={2}
    optional
    hint="The services that it may get a token for, one a line, like https://api.example.com."
  />
  <Field
    label="Scopes"
    name="scopes"
    value={lines(app?.scopes)}
    lines={2}
    optional
    hint="Its own, one a line, like reports:read. Every app has those of OpenID."
  />
</div>
<Field
  label="Post-logout redirect URIs"
  name="post_logout_redirect_uris"
  value={lines(app?.post_logout_redirect_uris)}
  lines={2}
  optional
  hint="Where it may send people after signing them out, one a line."
/>
<Field
  label="Back-channel logout URI"
  name="backchannel_logout_uri"
  type="url"
  value={app?.backchannel_logout_uri}
  autocomplete="off"
  optional
  hint="Where an app that keeps a session of its own hears that a sign-in has ended."
/>
<Field
  label="Home URL"
  name="home_url"
  type="url"
  value={app?.home_url}
  autocomplete="off"
  optional
  hint="Where an accepted invitation leads, and where an organisation’s pages link back to."
/>
{#if !app}
  <Field
    label="Organisation"
    name="org"
    autocomplete="off"
    optional
    hint="A slug or an ID. Only its members may then use the app. This cannot change later."
  />
{/if}
