<script lang="ts">
  import { page } from '$app/state';
  import { nextPath } from '#lib/destination.ts';
  import CurrentPassword from '#lib/forms/CurrentPassword.svelte';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Secret from '#lib/ui/Secret.svelte';
  import Text from '#lib/ui/Text.svelte';
  import RecoveryCodes from '../RecoveryCodes.svelte';
  import QrCode from './QrCode.svelte';

  let { data, form } = $props();

  // The API returns the secret once. The form carries it, so that a mistyped code does not require a new scan.
  const secret = $derived(form?.secret ?? form?.values?.secret);
  const uri = $derived(form?.uri ?? form?.values?.uri);
  const onward = $derived(nextPath(page.url) ?? '/account/security#authenticator');
</script>

{#snippet step(number: number, title: string)}
  <div>
    <p class="muted small">{t('setup.step', { number })}</p>
    <h2>{title}</h2>
  </div>
{/snippet}

<PageHeader title={t('setup.title')} />

<div class="card">
  <div class="padded stack">
    {#if form?.recovery_codes}
      {@render step(3, t('setup.save'))}
      <p class="muted">{t('setup.save.text')}</p>
      <RecoveryCodes codes={form.recovery_codes} />
      <div class="buttons"><a class="button primary" href={onward}>{t('setup.saved')}</a></div>
    {:else if data.viewer.totp}
      <Alert tone="success">{t('setup.already')}</Alert>
      {#if data.codesWereShown}<Alert tone="warning">{t('codes.gone')}</Alert>{/if}
      <div class="buttons"><a class="button" href={onward}>{t('continue')}</a></div>
    {:else if !data.viewer.confirmed}
      <Alert tone="warning"><Text key="setup.unconfirmed" href="/account#email" /></Alert>
    {:else if secret && uri}
      {@render step(2, t('setup.scan'))}
      <QrCode text={uri} label={t('setup.qr')} />
      <p class="muted">{t('setup.key')}</p>
      <Secret text={secret} />
      <Form action="turn_on" class="form one-line">
        <input type="hidden" name="secret" value={secret} />
        <input type="hidden" name="uri" value={uri} />
        <Field
          label={t('field.code')}
          name="code"
          autocomplete="one-time-code"
          inputmode="numeric"
          hint={t('setup.hint')}
        />
        {#snippet buttons()}<button class="button primary">{t('setup.turn_on')}</button>{/snippet}
      </Form>
    {:else}
      {@render step(1, data.viewer.has_password === false ? t('setup.ready') : t('setup.prove'))}
      <p class="muted">{t('setup.needs')}</p>
      <Form action="begin">
        <CurrentPassword />
        {#snippet buttons()}<button class="button primary">{t('continue')}</button>{/snippet}
      </Form>
    {/if}
  </div>
</div>

<style>
  .card {
    max-width: 34rem;
  }
</style>
