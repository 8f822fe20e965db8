<script lang="ts">
  import { page } from '$app/state';
  import { withNext, nextPath } from '#lib/destination.ts';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import MailSent from '../MailSent.svelte';
  import SsoOffer from '#lib/sso/SsoOffer.svelte';

  let { data, form } = $props();

  const next = $derived(nextPath(page.url));
  let typed = $state<string>();
</script>

{#snippet pastedCode()}
  <Form item="code">
    <Field label={t('forgot.code')} name="code" autocomplete="one-time-code" hint={t('forgot.code.hint')} />
    {#snippet buttons()}<button class="button">{t('forgot.code.use')}</button>{/snippet}
  </Form>
{/snippet}

{#if form?.sentTo}
  <MailSent email={form.sentTo} text="forgot.sent" again={t('forgot.again')}>
    <SsoOffer typed={form.sentTo} />
    {@render pastedCode()}
    {#snippet foot()}{t('forgot.done')} <a href={withNext('/signin', next)}>{t('sign_in')}</a>{/snippet}
  </MailSent>
{:else}
  <AuthCard title={t('forgot.title')}>
    {#snippet lead()}{t('forgot.lead')}{/snippet}
    <Form>
      <Field
        label={t('field.email')}
        name="email"
        type="email"
        value={data.typedEmail}
        autocomplete="username"
        oninput={({ currentTarget }) => (typed = currentTarget.value)}
      />
      <SsoOffer {typed} />
      {#snippet buttons()}<button class="button primary">{t('forgot.send')}</button>{/snippet}
    </Form>
    <hr />
    {@render pastedCode()}
    {#snippet foot()}{t('forgot.remembered')} <a href={withNext('/signin', next)}>{t('sign_in')}</a>{/snippet}
  </AuthCard>
{/if}

<style>
  hr {
    margin: 0.5rem 0;
    border: 0;
    border-block-start: 1px solid var(--line);
  }
</style>
