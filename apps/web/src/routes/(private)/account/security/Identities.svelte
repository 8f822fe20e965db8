<script lang="ts">
  import type { Identity } from '@gatehouse/client';
  import type { User } from '@gatehouse/token';
  import Link from '@lucide/svelte/icons/link';
  import { page } from '$app/state';
  import { script } from '#lib/browser.svelte.ts';
  import CurrentPassword from '#lib/forms/CurrentPassword.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import { t } from '#lib/messages.ts';
  import Empty from '#lib/ui/Empty.svelte';
  import Section from '#lib/ui/Section.svelte';
  import Text from '#lib/ui/Text.svelte';
  import IdentityRow from '#lib/sign-in-methods/IdentityRow.svelte';
  import { ssoSlugOf } from '#lib/sso/paths.ts';

  /** `externalUrl` is the provider's authorization URL, once linking has started. */
  let { viewer, identities, externalUrl }: { viewer: User; identities: Identity[]; externalUrl?: string } = $props();

  const { providers = [], email_signin } = $derived(page.data.site);
</script>

<!-- The Content Security Policy would block a form's redirect to the provider, so the page navigates there itself. -->
<svelte:head>
  {#if externalUrl && !script.ready}<meta http-equiv="refresh" content="0; url={externalUrl}" />{/if}
</svelte:head>

<Section id="identities" title={t('identities')} lead={t('identities.lead')}>
  {#if identities.length === 0}
    <Empty icon={Link} title={t('identities.none')}>{t('identities.none.text')}</Empty>
  {:else}
    <ul class="divided">
      {#each identities as identity (identity.id)}
        {@const name = [identity.provider_name, identity.email].filter(Boolean).join(', ')}
        <IdentityRow {identity}>
          {#if ssoSlugOf(identity.provider)}<span class="muted small">{t('identities.managed')}</span>{:else}
            <DialogForm
              action="unlink_identity"
              item={identity.id}
              opener={t('identities.unlink')}
              subject={name}
              look="compact"
              title={t('identities.unlink.title')}
              confirm={t('identities.unlink.confirm')}
              danger
            >
              <p><Text key="identities.unlink.text" values={{ name }} /></p>
              {#if viewer.has_password === false}
                <p>
                  {t('identities.unlink.last')}
                  {#if email_signin === 'on'}{t('identities.unlink.mail')}{/if}
                </p>
              {/if}
            </DialogForm>
          {/if}
        </IdentityRow>
      {/each}
    </ul>
  {/if}
  {#if providers.length > 0}
    <div class="foot">
      {#if viewer.confirmed}
        <div class="buttons">
          {#each providers as { id, name } (id)}
            <DialogForm
              action="link_identity"
              item={id}
              opener={t('identities.link', { provider: name })}
              look="compact"
              title={t('identities.link.title', { provider: name })}
              confirm={t('continue')}
              ondone={() => externalUrl && location.assign(externalUrl)}
            >
              <p><Text key="identities.link.text" values={{ provider: name }} /></p>
              <CurrentPassword withCode={viewer.totp} />
            </DialogForm>
          {/each}
        </div>
        {#if externalUrl}<a class="small" href={externalUrl} rel="external">{t('identities.link.onward')}</a>{/if}
      {:else}
        <p class="muted small">{t('identities.unconfirmed')}</p>
      {/if}
    </div>
  {/if}
</Section>
