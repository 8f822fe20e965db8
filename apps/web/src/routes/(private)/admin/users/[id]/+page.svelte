<script lang="ts">
  import MonitorOff from '@lucide/svelte/icons/monitor-off';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import EventList from '#lib/lists/EventList.svelte';
  import SessionList from '#lib/lists/SessionList.svelte';
  import Alert from '#lib/ui/Alert.svelte';
  import Empty from '#lib/ui/Empty.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Section from '#lib/ui/Section.svelte';
  import { ROLE_HINT, ROLE_NAMES } from '#lib/labels.ts';
  import Details from './Details.svelte';
  import Groups from './Groups.svelte';
  import Memberships from './Memberships.svelte';
  import Profile from './Profile.svelte';
  import Recovery from './Recovery.svelte';
  import DisableOrDelete from './DisableOrDelete.svelte';
  import SignInMethods from './SignInMethods.svelte';

  let { data } = $props();

  const user = $derived(data.user);
  const own = $derived(user.id === data.viewer.id);
  const invited = $derived(!user.confirmed && !user.has_password && user.passkeys + data.identities.length === 0);
</script>

<PageHeader
  title={user.name ?? user.email}
  lead={user.name ? user.email : undefined}
  back={{ href: '/admin/users', text: 'Users' }}
>
  {#if data.forAdmin && data.hasExample}<a class="button" href="/admin/users/{user.id}/todos">View todos</a>{/if}
  {#if data.forAdmin}<a class="button" href="/admin/users/{user.id}/export" data-sveltekit-reload>Download data</a>{/if}
</PageHeader>

<Section id="details" title="Details" lead="What is on record for this account."><Details {user} /></Section>
<SignInMethods {user} identities={data.identities} />
{#if data.orgs.length > 0}<Memberships orgs={data.orgs} />{/if}

{#if data.forAdmin}
  {@const { sessions, events, groups } = data.forAdmin}
  {#if !own}<Profile {user} />{/if}

  <Section id="role" title="Access level" lead="A new role applies at once, on every device, and signs nobody out.">
    {#if own}
      <p class="padded muted">
        This is your own account. Only another admin can change your role, or disable or delete you here.
      </p>
    {:else}
      <Form action="role" edits class="form padded">
        {#if !user.confirmed}
          <Alert tone="warning">
            Nobody has confirmed <strong>{user.email}</strong>, so this account may be a stranger’s. Before you promote
            it, send a reset link and wait until it is used: that shuts out everybody but the owner of the address.
          </Alert>
        {/if}
        <Field label="Role" name="role" options={ROLE_NAMES} value={user.role} hint={ROLE_HINT} />
        {#snippet buttons()}<button class="button primary">Save role</button>{/snippet}
      </Form>
    {/if}
  </Section>

  <Groups {user} known={groups} />

  <Section id="sessions" title="Sessions" lead="Where this account is signed in.">
    {#if sessions.length === 0}
      <Empty icon={MonitorOff} title="No sessions">This account is not signed in anywhere.</Empty>
    {:else}
      <SessionList {sessions} />
      <div class="foot">
        <DialogForm
          action="end_sessions"
          opener="Sign out everywhere"
          look="compact"
          title="Sign this account out everywhere?"
          confirm="Sign out all devices"
          danger
        >
          <p>
            <strong>{user.email}</strong> is signed out on every device at once, and can sign in again. API keys keep working.
          </p>
        </DialogForm>
      </div>
    {/if}
  </Section>

  <Recovery {user} {own} {invited} events={events.items} />

  <Section id="events" title="Events" lead="The latest sign-ins and changes.">
    <EventList events={events.items} />
    <p class="foot buttons">
      {#if events.next}<a class="button compact" href="/admin/events?user_id={user.id}">All events</a>{/if}
      <a class="button compact" href="/admin/events?actor_id={user.id}">What this user did</a>
    </p>
  </Section>

  {#if !own}<DisableOrDelete {user} />{/if}
{/if}
