<script lang="ts">
  import Mail from '@lucide/svelte/icons/mail';
  import { page } from '$app/state';
  import { nextPath } from '#lib/destination.ts';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import AlreadySignedIn from '../AlreadySignedIn.svelte';
  import CodeStep from '../CodeStep.svelte';
  import MailedCodeStep from '../MailedCodeStep.svelte';
  import { signInStartPath } from '../start-path.ts';
  import SsoOffer from '#lib/sso/SsoOffer.svelte';

  let { data, form } = $props();

  const { step, email, signedInAs } = $derived(data);
  const query = $derived(page.url.searchParams);
  const start = $derived(signInStartPath(page.url, Boolean(signedInAs)));
  const remember = $derived(form?.values ? Boolean(form.values.remember_me) : data.remember);
  let typed = $state<string>();
</script>

{#snippet foot()}{#if data.ssoLink}<a href={data.ssoLink} rel="external nofollow">{t('way.sso')}</a><br />{/if}<a
    href={start}
  >
    {t('another_way')}
  </a>{/snippet}

{#if step === 'done' && signedInAs}
  <AlreadySignedIn email={signedInAs} next={nextPath(page.url)} />
{:else if step === 'second_factor'}
  <CodeStep {start} />
{:else if email && !query.has('edit')}
  <MailedCodeStep {email} own={query.get('to') === 'prove'} {foot} />
{:else if data.site.email_signin !== 'on' || query.get('to') === 'prove'}
  <AuthCard title={t('mailed.none')} icon={Mail} tone="warning">
    {#snippet lead()}{t('mailed.none.lead')}{/snippet}
    <div class="buttons"><a class="button primary" href={start}>{t('start_again')}</a></div>
  </AuthCard>
{:else}
  <AuthCard title={t('mailed.title')} icon={Mail} {foot}>
    {#snippet lead()}
      {t(data.site.signup === 'open' ? 'mailed.lead.open' : 'mailed.lead')}
    {/snippet}
    {#if query.has('sent') && !email && !form}
      <Alert tone="warning">{t('mailed.expired')}</Alert>
    {/if}
    <Form item="address">
      <Field
        label={t('field.email')}
        name="email"
        type="email"
        value={email ?? data.typedEmail}
        autocomplete="username"
        oninput={({ currentTarget }) => (typed = currentTarget.value)}
      />
      <SsoOffer {typed} />
      <label class="checkbox">
        <input type="checkbox" name="remember_me" checked={remember} />{t('signin.remember')}
      </label>
      {#snippet buttons()}<button class="button primary">{t('way.mail')}</button>{/snippet}
    </Form>
  </AuthCard>
{/if}
