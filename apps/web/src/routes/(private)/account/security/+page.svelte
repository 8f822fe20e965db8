<script lang="ts">
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import RecoveryCodes from '../RecoveryCodes.svelte';
  import Authenticator from './Authenticator.svelte';
  import Identities from './Identities.svelte';
  import Passkeys from './Passkeys.svelte';
  import Password from './Password.svelte';

  let { data, form } = $props();

  const viewer = $derived(data.viewer);
</script>

<PageHeader title={t('security')} />

{#if form?.recovery_codes}
  {#key form.recovery_codes}<div class="news card padded"><RecoveryCodes codes={form.recovery_codes} /></div>{/key}
{:else if data.codesWereShown && data.totp.enabled}
  <div class="news"><Alert tone="warning">{t('codes.gone')}</Alert></div>
{/if}

<Password {viewer} needsReauthentication={data.needsReauthentication} />
<Authenticator {viewer} totp={data.totp} />
<Passkeys {viewer} passkeys={data.passkeys} pendingPasskey={form?.newPasskey} />
{#if data.identities.length > 0 || data.site.providers?.length}
  <Identities {viewer} identities={data.identities} externalUrl={form?.externalUrl} />
{/if}

<style>
  .news {
    margin-block-end: 1.5rem;
  }
</style>
