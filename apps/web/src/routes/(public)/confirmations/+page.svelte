<script lang="ts">
  import { page } from '$app/state';
  import { withNext, nextPath } from '#lib/destination.ts';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import MailSent from '../MailSent.svelte';

  let { data, form } = $props();
</script>

{#snippet foot()}{t('already_confirmed')} <a href={withNext('/signin', nextPath(page.url))}>{t('sign_in')}</a>{/snippet}

{#if form?.sentTo}
  <MailSent email={form.sentTo} text="confirm.sent" again={t('forgot.again')} {foot} />
{:else}
  <AuthCard title={t('confirm.ask')} {foot}>
    {#snippet lead()}{t('confirm.ask.lead')}{/snippet}
    <Form>
      <Field label={t('field.email')} name="email" type="email" value={data.typedEmail} autocomplete="username" />
      {#snippet buttons()}<button class="button primary">{t('confirm.ask.send')}</button>{/snippet}
    </Form>
  </AuthCard>
{/if}
