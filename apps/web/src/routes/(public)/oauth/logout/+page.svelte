<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import LogOut from '@lucide/svelte/icons/log-out';
  import { describeRedirect } from '#lib/apps/labels.ts';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';
  import AppRedirect from '../AppRedirect.svelte';

  let { data, form } = $props();

  const { viewer, logout } = $derived(data);
</script>

{#snippet onward()}<Text key="logout.onward" values={{ place: describeRedirect(logout?.redirect ?? '') }} />{/snippet}

{#if form?.externalUrl}
  <AppRedirect location={form.externalUrl} />
{:else if viewer && logout}
  <AuthCard title={t('sign_out.ask')} icon={LogOut} foot={logout.redirect ? onward : undefined}>
    {#snippet lead()}
      {#if logout.app}<Text key="logout.asks" values={{ app: logout.app.name }} />{/if}
      <Text key="logout.lead" values={{ email: viewer.email }} />
    {/snippet}
    <Form action="confirm">
      {#snippet buttons()}
        <a class="button" href="/">{t('stay_signed_in')}</a>
        <button class="button primary">{t('sign_out')}</button>
      {/snippet}
    </Form>
  </AuthCard>
{:else}
  <AuthCard title={t('logout.done')} icon={Check}>
    {#snippet lead()}<Text key="logout.done.lead" values={{ product: data.site.name }} />{/snippet}
    <div class="buttons"><a class="button" href="/signin">{t('sign_in_again')}</a></div>
  </AuthCard>
{/if}
