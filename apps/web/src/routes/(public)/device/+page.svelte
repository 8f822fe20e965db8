<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import MonitorSmartphone from '@lucide/svelte/icons/monitor-smartphone';
  import X from '@lucide/svelte/icons/x';
  import { page } from '$app/state';
  import Account from '#lib/apps/Account.svelte';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';
  import { samePage } from '#lib/urls.ts';
  import Approval from './Approval.svelte';

  let { data, form } = $props();

  const answered = $derived(page.url.searchParams.get('answered'));
  const given = $derived(page.url.searchParams.get('user_code'));
</script>

{#snippet another()}<a href="/device" data-sveltekit-reload>{t('device.another')}</a>{/snippet}

{#if answered === 'allow'}
  <AuthCard title={t('device.allowed')} icon={Check} foot={another}>
    {#snippet lead()}
      <Text key="device.allowed.lead" href="/account/devices#apps" />
    {/snippet}
  </AuthCard>
{:else if answered === 'deny'}
  <AuthCard title={t('device.denied')} icon={X} foot={another}>
    {#snippet lead()}{t('device.denied.lead')}{/snippet}
  </AuthCard>
{:else if form?.ssoLink}
  <AuthCard title={t('device.title')} icon={MonitorSmartphone} tone="warning" foot={another}>
    {#snippet lead()}{t('device.sso')}{/snippet}
    <a class="button primary sign-in-method" href={form.ssoLink} rel="external nofollow">{t('way.sso')}</a>
  </AuthCard>
{:else if form?.request}
  <Approval request={form.request} viewer={data.viewer} />
{:else}
  <AuthCard title={t('device.title')} icon={MonitorSmartphone}>
    {#snippet lead()}
      {t(given ? 'device.check' : 'device.enter')}
    {/snippet}
    <Account viewer={data.viewer} next={samePage(page.url)} />
    <Form>
      <Field
        label={t('field.code')}
        name="user_code"
        value={given}
        autocomplete="off"
        autocapitalize="characters"
        hint={t('device.hint')}
      />
      {#snippet buttons()}<button class="button primary">{t('continue')}</button>{/snippet}
    </Form>
  </AuthCard>
{/if}
