<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import Unlink from '@lucide/svelte/icons/unlink';
  import Account from '#lib/apps/Account.svelte';
  import { describeRedirect } from '#lib/apps/labels.ts';
  import Welcome from '#lib/apps/Welcome.svelte';
  import { authorizationPath } from '#lib/destination.ts';
  import { t } from '#lib/messages.ts';
  import SecondFactorNeeded from '#lib/orgs/SecondFactorNeeded.svelte';
  import Alert from '#lib/ui/Alert.svelte';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';
  import AppRedirect from '../AppRedirect.svelte';
  import Consent from './Consent.svelte';

  let { data, form } = $props();

  const { externalUrl, step, viewer } = $derived(form ?? data.outcome);
</script>

{#if externalUrl}
  <AppRedirect location={externalUrl} />
{:else if step?.step === 'consent' && viewer}
  <Consent {step} {viewer} switched={Boolean(form)} />
{:else if step?.step === 'refused' && viewer}
  {@const next = authorizationPath(step.request)}
  {@const needsFactor = step.reason === 'org_second_factor_required'}
  <AuthCard title={needsFactor ? t('org.factor') : t('request.refused')} icon={Lock} tone="warning">
    {#snippet lead()}
      {#if needsFactor}<Welcome app={step.app} />
      {:else}<Text
          key={step.reason ? 'request.refused.org' : 'request.refused.lead'}
          values={{ app: step.app.name }}
        />{/if}
    {/snippet}
    <Account {viewer} {next} />
    {#if needsFactor}<SecondFactorNeeded {viewer} {next} />{/if}
    {#snippet foot()}<a href={step.location}>{t('request.return')}</a>{/snippet}
  </AuthCard>
{:else if step?.step === 'leave'}
  <AuthCard title={t('request.invalid')} icon={Unlink} tone="warning">
    {#snippet lead()}<Text key="request.invalid.app" values={{ app: step.app.name }} />{/snippet}
    <Alert tone="warning"><p lang="en" dir="ltr">{step.problem}</p></Alert>
    {#snippet foot()}
      <Text key="request.invalid.back" values={{ place: describeRedirect(step.location) }} /><br />
      <a href={step.location}>{t('request.return')}</a>
    {/snippet}
  </AuthCard>
{/if}
