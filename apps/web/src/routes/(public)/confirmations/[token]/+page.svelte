<script lang="ts">
  import Mail from '@lucide/svelte/icons/mail';
  import Unlink from '@lucide/svelte/icons/unlink';
  import { page } from '$app/state';
  import { withNext, signInAgainPath } from '#lib/destination.ts';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import UsernameHint from '#lib/forms/UsernameHint.svelte';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';
  import { hasOtherMethods } from '#lib/sign-in-methods/methods.ts';
  import Confirmed from './Confirmed.svelte';

  let { data, form } = $props();

  const { link, next, confirmed, signedInAs } = $derived(data);
  const askPassword = $derived(!data.own || form?.fields?.password !== undefined);
  const here = $derived(withNext(page.url.pathname, next));
</script>

{#snippet forgot()}
  {t('confirm.forgot')} <a href={withNext('/forgot_password', next)}>{t('confirm.choose')}</a>
{/snippet}

{#if confirmed}
  <Confirmed email={confirmed} forgotten={!link} {signedInAs} {next} />
{:else if link && form?.code !== 'invalid_link'}
  <AuthCard title={t('confirm_address')} icon={Mail} foot={askPassword ? forgot : undefined}>
    {#snippet lead()}
      <Text key="link.for" values={{ email: link.email }} />
      {askPassword ? t('confirm.password') : t('confirm.one_click')}
    {/snippet}
    <Form>
      {#if askPassword}
        <UsernameHint email={link.email} />
        <Field label={t('field.password')} name="password" type="password" autocomplete="current-password" />
      {/if}
      {#snippet buttons()}<button class="button primary">{t('confirm.button')}</button>{/snippet}
    </Form>
    {#if askPassword && hasOtherMethods(data.site)}
      <p class="or muted small">{t('confirm.or')}</p>
      <a class="button sign-in-method" href={signedInAs ? signInAgainPath(here, 'account') : withNext('/signin', here)}>
        {t('confirm.sign_in')}
      </a>
      <p class="muted small">{t('confirm.sign_in.hint')}</p>
    {/if}
  </AuthCard>
{:else}
  <AuthCard title={t('link.dead')} icon={Unlink} tone="warning">
    {#snippet lead()}{t('confirm.dead')}{/snippet}
    <div class="buttons">
      {#if !signedInAs}<a class="button" href={withNext('/signin', next)}>{t('sign_in')}</a>{/if}
      <a class="button primary" href={signedInAs ? '/account#email' : withNext('/confirmations', next)}>
        {t('link.ask_again')}
      </a>
    </div>
    {#snippet foot()}<Text key="confirm.dead.moving" href="/account#email" />{/snippet}
  </AuthCard>
{/if}
