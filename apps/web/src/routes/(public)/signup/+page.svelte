<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import { page } from '$app/state';
  import Welcome from '#lib/apps/Welcome.svelte';
  import { withNext, nextPath } from '#lib/destination.ts';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import NewPassword from '#lib/forms/NewPassword.svelte';
  import { either, t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';
  import ProviderLinks from '#lib/sign-in-methods/ProviderLinks.svelte';
  import { hasOtherMethods, lastUsed } from '#lib/sign-in-methods/methods.ts';
  import MailSent from '../MailSent.svelte';
  import SsoOffer from '#lib/sso/SsoOffer.svelte';

  let { data, form } = $props();

  const next = $derived(nextPath(page.url));
  let typed = $state<string>();
</script>

{#snippet foot()}
  {t('signup.have_account')} <a href={withNext('/signin', next)}>{t('sign_in')}</a>
{/snippet}

{#if data.site.signup === 'closed'}
  <AuthCard title={t('problem.signup_closed')} icon={Lock} {foot}>
    {#snippet lead()}<Text key="signup.closed" values={{ product: data.site.name }} />{/snippet}
  </AuthCard>
{:else if form?.sentTo}
  <MailSent email={form.sentTo} text="signup.sent" again={t('mailed.edit')}>
    {#snippet foot()}
      {t('signin.no_mail')} <a href={withNext('/confirmations', next)}>{t('send_again')}</a><br />
      {t('already_confirmed')} <a href={withNext('/signin', next)}>{t('sign_in')}</a>
    {/snippet}
  </MailSent>
{:else}
  <AuthCard title={t('signup.title')} {foot}>
    {#snippet lead()}{#if data.app}<Welcome app={data.app} />{:else}<Text
          key="welcome"
          values={{ product: data.site.name }}
        />{/if}{/snippet}
    {#if hasOtherMethods(data.site)}
      <ProviderLinks providers={data.site.providers} query={{ next, anew: data.anew }} />
      {#if data.site.email_signin === 'on'}
        <a class="button sign-in-method" href={withNext('/signin/email', next)} title={lastUsed('mailed_code')}>
          {t('way.mail')}
        </a>
      {/if}
      <p class="or muted small">{t('or')}</p>
    {/if}
    <Form>
      <Field label={t('field.name')} name="name" autocomplete="name" optional />
      <Field
        label={t('field.email')}
        name="email"
        type="email"
        value={data.loginHint?.includes('@') ? data.loginHint : data.typedEmail}
        autocomplete="username"
        hint={data.site.signup_domains && t('signup.domains', { domains: either(data.site.signup_domains) })}
        oninput={({ currentTarget }) => (typed = currentTarget.value)}
      />
      <SsoOffer {typed} />
      <NewPassword first />
      {#snippet buttons()}<button class="button primary">{t('sign_up')}</button>{/snippet}
    </Form>
  </AuthCard>
{/if}
