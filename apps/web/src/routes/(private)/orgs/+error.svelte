<script lang="ts">
  import { page } from '$app/state';
  import { withNext } from '#lib/destination.ts';
  import { t } from '#lib/messages.ts';
  import SecondFactorNeeded from '#lib/orgs/SecondFactorNeeded.svelte';
  import Failure from '#lib/ui/Failure.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Text from '#lib/ui/Text.svelte';
  import { samePage } from '#lib/urls.ts';
  import SsoNeeded from '#lib/sso/SsoNeeded.svelte';

  const refusal = $derived(page.error?.orgRefusal);
  const { viewer, site } = $derived(page.data);
</script>

{#if !refusal}
  <Failure />
{:else if refusal === 'second_factor'}
  <PageHeader title={t('org.factor')} />
  <div class="card"><div class="padded stack"><SecondFactorNeeded {viewer} next={samePage(page.url)} /></div></div>
{:else if refusal === 'sso'}
  <PageHeader title={t('org.sso')} />
  <div class="card"><div class="padded stack"><SsoNeeded /></div></div>
{:else}
  <PageHeader title={t(`org.${refusal}`)}>
    {#snippet lead()}
      {#if refusal === 'suspended'}<Text key="org.suspended.text" values={{ product: site.name }} />
      {:else}<Text key="org.unknown.text" values={{ email: viewer.email }} />{/if}
    {/snippet}
  </PageHeader>
  <div class="buttons">
    <a class="button" href="/account/orgs">{t('org.all')}</a>
    {#if refusal === 'unknown'}<a class="button" href={withNext('/signout', samePage(page.url))}>
        {t('failure.other_account')}
      </a>{/if}
  </div>
{/if}
