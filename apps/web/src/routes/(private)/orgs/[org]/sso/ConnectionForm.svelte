<script lang="ts">
  import { page } from '$app/state';
  import { reauthenticationPath } from '#lib/destination.ts';
  import CurrentPassword from '#lib/forms/CurrentPassword.svelte';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import Section from '#lib/ui/Section.svelte';
  import Tabs from '#lib/ui/Tabs.svelte';
  import Time from '#lib/ui/Time.svelte';
  import { samePage } from '#lib/urls.ts';
  import type { Connection } from './connection.ts';
  import Copyable from './Copyable.svelte';

  let { connection, baseUrl }: { connection?: Connection; baseUrl: string } = $props();

  const PROTOCOLS = { oidc: 'OpenID Connect', saml: 'SAML' };
  const type = $derived((page.url.searchParams.get('type') ?? connection?.type) === 'saml' ? 'saml' : 'oidc');
  const saved = $derived(connection?.type === type ? connection : undefined);
  const links = $derived(
    Object.entries(PROTOCOLS).map(([each, text]) => ({
      href: `${samePage(page.url, { type: each })}#connection`,
      text,
      current: each === type,
    })),
  );
</script>

<Section id="connection" title={t('sso.connect')} lead={t('sso.connect.lead')}>
  <div class="divided">
    <div class="padded stack">
      <Tabs label={t('sso.protocol')} {links} />
      {#if type === 'oidc'}
        <Copyable label={t('sso.url.redirect')} text="{baseUrl}/callback" />
      {:else}
        <Copyable label={t('sso.url.entity')} text="{baseUrl}/metadata" />
        <Copyable label={t('sso.url.acs')} text="{baseUrl}/acs" />
      {/if}
      <Copyable label={t('sso.url.start')} text="{baseUrl}/start" />
    </div>

    {#if saved?.type === 'saml'}
      <div class="padded stack small">
        <p>{t('sso.issuer')}: <code dir="ltr">{saved.issuer}</code></p>
        {#each saved.certificates as { fingerprint, expires_at } (fingerprint)}
          <p>
            {t('sso.certificate')}: <code dir="ltr">{fingerprint}</code><br />
            <span class="muted">{t('when.expires')} <Time at={expires_at} show="date" /></span>
          </p>
        {/each}
      </div>
    {/if}

    <!-- The proof comes before the form, because metadata is too large to be kept while the user signs in. -->
    {#if page.data.needsReauthentication}
      <div class="padded stack">
        <Alert tone="accent">{t('proof.coming')}</Alert>
        <div class="buttons">
          <a class="button" href={reauthenticationPath(`${samePage(page.url)}#connection`)}>{t('sso.edit')}</a>
        </div>
      </div>
    {:else}
      {#key type}
        <Form action={type} class="form padded">
          {#if type === 'oidc'}
            <Field label={t('sso.issuer')} name="issuer" type="url" value={saved?.issuer} autocomplete="off" />
            <Field
              label={t('sso.client_id')}
              name="client_id"
              value={saved?.client_id}
              autocomplete="off"
              autocapitalize="none"
            />
            <Field
              label={t('sso.client_secret')}
              name="client_secret"
              type="password"
              autocomplete="new-password"
              hint={saved && t('sso.client_secret.hint')}
              optional={Boolean(saved)}
            />
          {:else}
            <Field
              label={t('sso.metadata_url')}
              name="metadata_url"
              type="url"
              value={saved?.metadata_url}
              autocomplete="off"
              optional
            />
            <Field
              label={t('sso.metadata_xml')}
              name="metadata_xml"
              lines={5}
              hint={t('sso.metadata_xml.hint')}
              optional
            />
            {#if saved}
              <label class="checkbox">
                <input
                  type="checkbox"
                  name="keep_certificates"
                  checked={Boolean(page.form?.values?.keep_certificates)}
                />
                {t('sso.keep_certificates')}
              </label>
            {/if}
          {/if}
          <Field
            label={t('sso.email_claim')}
            name="email_claim"
            value={saved?.email_claim}
            autocomplete="off"
            autocapitalize="none"
            hint={t('sso.email_claim.hint')}
            optional
          />
          {#if connection}
            <p class="muted small">
              {t('sso.replaces')}
              {#if page.data.org.require_sso}<strong>{t('sso.locks_out')}</strong>{/if}
            </p>
          {/if}
          <CurrentPassword section="connection" />
          {#snippet buttons()}<button class="button primary">{t('sso.save')}</button>{/snippet}
        </Form>
      {/key}
    {/if}
  </div>
</Section>

<style>
  code {
    overflow-wrap: anywhere;
  }
</style>
