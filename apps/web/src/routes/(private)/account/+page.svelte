<script lang="ts">
  import CurrentPassword from '#lib/forms/CurrentPassword.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import EventList from '#lib/lists/EventList.svelte';
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import LanguageButtons from '#lib/ui/LanguageButtons.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';
  import Text from '#lib/ui/Text.svelte';
  import Time from '#lib/ui/Time.svelte';
  import ApiKeys from './ApiKeys.svelte';
  import Authenticator from './Authenticator.svelte';
  import ConnectedApps from './ConnectedApps.svelte';
  import Devices from './Devices.svelte';
  import Email from './Email.svelte';
  import Identities from './Identities.svelte';
  import Passkeys from './Passkeys.svelte';
  import Password from './Password.svelte';

  let { data, form } = $props();

  const SHORTCUTS = {
    email: t('field.email'),
    password: t('field.password'),
    authenticator: t('shortcuts.totp'),
    passkeys: t('passkeys'),
    identities: t('identities'),
    devices: t('devices'),
    apps: t('shortcuts.apps'),
    keys: t('keys'),
    activity: t('activity'),
  };

  const viewer = $derived(data.viewer);
  const hasIdentities = $derived(data.identities.length > 0 || Boolean(data.site.providers?.length));
</script>

<PageHeader title={t('account')}>
  {#snippet lead()}
    <bdi>{viewer.email}</bdi> · {t(`role.${viewer.role}`)} · {t('when.joined')}
    <Time at={viewer.created_at} show="date" />
  {/snippet}
</PageHeader>

<div class="intro stack">
  {#if !viewer.confirmed}
    <Alert tone="accent"><Text key="email.please_confirm" values={{ email: viewer.email }} /></Alert>
  {/if}
  <nav class="buttons" aria-label={t('shortcuts')}>
    {#each Object.entries(SHORTCUTS) as [id, text] (id)}{#if id !== 'identities' || hasIdentities}<a
          class="badge"
          href="#{id}"
        >
          {text}
        </a>{/if}{/each}
  </nav>
</div>

<Section id="profile" title={t('profile')} lead={t('profile.lead')}>
  <Form action="profile" edits class="form padded">
    <div class="pair">
      <Field label={t('field.name')} name="name" value={viewer.name} autocomplete="name" optional />
      <Field label={t('profile.username')} name="username" value={viewer.username} autocomplete="nickname" optional />
    </div>
    {#snippet buttons()}<button class="button">{t('profile.save')}</button>{/snippet}
  </Form>
</Section>

<Section id="language" title={t('language')} lead={t('language.lead')}>
  <div class="padded"><LanguageButtons section="language" /></div>
</Section>

<Email {viewer} />

<Password {viewer} needsReauthentication={data.needsReauthentication} />

<Authenticator {viewer} totp={data.totp} newCodes={form?.recovery_codes} />
<Passkeys {viewer} passkeys={data.passkeys} pendingPasskey={form?.newPasskey} />
{#if hasIdentities}<Identities {viewer} identities={data.identities} externalUrl={form?.externalUrl} />{/if}
<Devices sessions={data.sessions} />
<ConnectedApps apps={data.apps} />
<ApiKeys keys={data.keys} role={viewer.role} newKey={form?.newKey} />

<Section
  id="activity"
  title={t('activity.recent')}
  lead={t(viewer.has_password === false ? 'activity.recent.no_password' : 'activity.recent.lead')}
>
  <EventList events={data.events.items} />
  {#if data.events.next}<p class="foot">
      <a class="button compact" href="/account/activity">{t('activity.all')}</a>
    </p>{/if}
</Section>

<Section id="delete" title={t('delete')} lead={t('delete.lead')}>
  <Row title={t('delete.row')}>
    {#snippet details()}{t('delete.details')}{/snippet}
    <DialogForm
      action="delete_account"
      opener={t('delete')}
      look="compact"
      title={t('delete.title')}
      confirm={t('delete.confirm')}
      danger
    >
      <p>
        <Text key="delete.text" values={{ email: viewer.email }} />
      </p>
      <CurrentPassword />
    </DialogForm>
  </Row>
</Section>

<style>
  .intro {
    margin-block-end: 1.5rem;
  }
  nav a {
    padding: 0.25rem 0.75rem;
    text-decoration: none;
  }
  nav a:hover {
    color: var(--text);
  }
</style>
