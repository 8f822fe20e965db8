<script lang="ts">
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import Time from '#lib/ui/Time.svelte';
  import Activation from './Activation.svelte';
  import { nearExpiry } from './connection.ts';
  import ConnectionForm from './ConnectionForm.svelte';
  import ConnectionTest from './ConnectionTest.svelte';
  import Domains from './Domains.svelte';
  import Policy from './Policy.svelte';

  let { data, form } = $props();

  const { org, connection } = $derived(data);
  const expiry = $derived(connection && nearExpiry(connection));
  const isLockedOut = $derived(org.require_sso && !connection?.enabled);
</script>

{#if expiry || isLockedOut}
  <div class="warnings stack">
    {#if isLockedOut}<Alert tone="warning">{t('sso.locked')}</Alert>{/if}
    {#if expiry}<Alert tone="warning">{t('sso.expiring')} <Time at={expiry} show="date" /></Alert>{/if}
  </div>
{/if}

<Domains domains={data.domains} isAdmin={data.viewer.role === 'admin'} />
<ConnectionForm {connection} baseUrl="{data.origin}/api/sso/{org.slug}" />
<ConnectionTest {connection} externalUrl={form?.externalUrl} />
<Activation {connection} isRequired={org.require_sso} />
<Policy {org} isEnabled={connection?.enabled ?? false} />

<style>
  .warnings {
    margin-block-end: 1.5rem;
  }
</style>
