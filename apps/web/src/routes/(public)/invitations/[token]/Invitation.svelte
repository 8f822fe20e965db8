<script lang="ts">
  import type { Reply } from '@gatehouse/client/internal';
  import Building from '@lucide/svelte/icons/building';
  import { page } from '$app/state';
  import { withNext } from '#lib/destination.ts';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import UsernameHint from '#lib/forms/UsernameHint.svelte';
  import { t } from '#lib/messages.ts';
  import MailButton from '#lib/sign-in-methods/MailButton.svelte';
  import { hasOtherMethods } from '#lib/sign-in-methods/methods.ts';
  import ProviderLinks from '#lib/sign-in-methods/ProviderLinks.svelte';
  import Alert from '#lib/ui/Alert.svelte';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Text from '#lib/ui/Text.svelte';
  import MethodLink from '#lib/sign-in-methods/MethodLink.svelte';

  let { invitation, signedInAs }: { invitation: Reply<'GET /invitations/{token}'>; signedInAs?: string } = $props();

  const { org, email, role, invited_by: sender } = $derived(invitation);
  const site = $derived(page.data.site);
  const next = $derived(page.url.pathname);
</script>

<AuthCard title={t('join.title')}>
  {#snippet lead()}<Text key="join.lead" values={{ sender, email, product: site.name }} />{/snippet}
  <!-- The name is a stranger's text. It has a box of its own, so that it cannot pass for our words. -->
  <div class="card">
    <Row icon={Building} title={org.name}>
      {#snippet details()}{t('join.role', { role: t(`org.role.${role}`) })}{/snippet}
    </Row>
  </div>
  {#if signedInAs === email}
    <Form action="accept">
      {#snippet buttons()}<button class="button primary">{t('join.accept')}</button>{/snippet}
    </Form>
  {:else if signedInAs}
    <Alert tone="warning"><Text key="join.other" values={{ email: signedInAs }} /></Alert>
    <Form action="switch">
      {#snippet buttons()}
        <a class="button" href="/">{t('stay_signed_in')}</a>
        <button class="button primary">{t('switch_account')}</button>
      {/snippet}
    </Form>
  {:else}
    {#if page.data.ssoUrl}<MethodLink url={page.data.ssoUrl} query={{ next }} text={t('way.sso')} primary />{/if}
    <p>{t('signup.have_account')} <a href={withNext('/signin', next)}>{t('sign_in')}</a></p>
    <Form action="sign_up">
      <UsernameHint {email} />
      <Field label={t('field.name')} name="name" autocomplete="name" optional />
      <Field
        label={t('field.password')}
        name="password"
        type="password"
        autocomplete="new-password"
        hint={t('field.password.hint')}
      />
      {#snippet buttons()}<button class="button primary">{t('join.sign_up')}</button>{/snippet}
    </Form>
    {#if hasOtherMethods(site)}
      <p class="or muted small">{t('invitation.or')}</p>
      {#if site.email_signin === 'on'}<Form action="mail">{#snippet buttons()}<MailButton />{/snippet}</Form>{/if}
      <ProviderLinks providers={site.providers} query={{ next, anew: 'true' }} />
      {#if site.providers?.length}<p class="muted small">{t('invitation.provider')}</p>{/if}
    {/if}
  {/if}
  {#snippet foot()}{t('join.shared')}{/snippet}
</AuthCard>
