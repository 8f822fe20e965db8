<script lang="ts">
  import { page } from '$app/state';
  import Welcome from '#lib/apps/Welcome.svelte';
  import { withNext, nextPath } from '#lib/destination.ts';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import PreservedStep from '#lib/forms/PreservedStep.svelte';
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';
  import MailButton from '#lib/sign-in-methods/MailButton.svelte';
  import ProviderLinks from '#lib/sign-in-methods/ProviderLinks.svelte';
  import { lastUsed } from '#lib/sign-in-methods/methods.ts';
  import CodeStep from './CodeStep.svelte';
  import PasskeySignIn from './PasskeySignIn.svelte';
  import SignedIn from './SignedIn.svelte';
  import SsoOffer from '#lib/sso/SsoOffer.svelte';

  let { data, form } = $props();

  const next = $derived(nextPath(page.url));
  const ask = $derived(data.signedInAs && page.url.searchParams.get('ask'));
  const again = $derived(ask === 'proof' || ask === 'factor');
  const known = $derived(ask === 'account' ? undefined : (data.loginHint ?? (again ? data.signedInAs : '')));
  const expired = $derived(form?.code === 'invalid_challenge');
  const challenge = $derived(expired ? undefined : (form?.challenge ?? form?.values?.challenge));
  let remember = $derived(form?.remember ?? Boolean(form?.values?.remember_me));
  let typed = $state<string>();
  let offered = $state(Boolean(page.data.ssoUrl));
</script>

{#if challenge}
  <PreservedStep values={{ challenge, remember_me: remember ? 'on' : '' }} />
  <CodeStep {challenge} {remember} />
{:else}
  <AuthCard title={again ? t('sign_in_again') : ask ? t('switch_account') : t('sign_in')}>
    {#snippet lead()}
      {#if ask === 'proof'}{t('signin.wants_proof')}{/if}
      {#if ask === 'other'}{t('signin.wants_other')}{/if}
      {#if data.app}<Welcome app={data.app} />{:else}<Text
          key="signin.welcome"
          values={{ product: data.site.name }}
        />{/if}
    {/snippet}

    {#if data.reason && !form}<Alert tone="warning">{data.reason}</Alert>{/if}
    <Form>
      <Field
        label={t('signin.identifier')}
        name="email"
        value={known || data.typedEmail}
        autocomplete="username webauthn"
        inputmode="email"
        oninput={({ currentTarget }) => (typed = currentTarget.value)}
      />
      <SsoOffer typed={typed ?? form?.values?.email} bind:offered />
      <Field label={t('field.password')} name="password" type="password" autocomplete="current-password">
        {#snippet aside()}<a href={withNext('/forgot_password', next)}>{t('signin.forgot')}</a>{/snippet}
      </Field>
      <label class="checkbox">
        <input type="checkbox" name="remember_me" bind:checked={remember} />{t('signin.remember')}
      </label>
      {#snippet buttons()}<button class={['button sign-in-method', { primary: !offered }]} title={lastUsed('password')}>
          {t('sign_in')}
        </button><MailButton />{/snippet}
    </Form>
    {#if data.site.providers?.length}<p class="or muted small">{t('or')}</p>{/if}
    <ProviderLinks providers={data.site.providers} query={{ next, anew: data.anew }} />
    <PasskeySignIn {remember} or={!data.site.providers?.length} />

    {#snippet foot()}
      {#if data.signedInAs}
        <SignedIn email={data.signedInAs} {next} mayStay={ask === 'account'} />
      {:else if data.site.signup === 'open'}
        {t('signin.no_account')} <a href={withNext('/signup', next)}>{t('sign_up')}</a>
      {:else}
        {t('signin.invitation_only')}
      {/if}
      {#if data.site.email_confirmation === 'required'}
        <br />{t('signin.no_mail')} <a href={withNext('/confirmations', next)}>{t('send_again')}</a>
      {/if}
    {/snippet}
  </AuthCard>
{/if}
