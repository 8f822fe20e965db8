<script lang="ts">
  import LogIn from '@lucide/svelte/icons/log-in';
  import MonitorSmartphone from '@lucide/svelte/icons/monitor-smartphone';
  import Unlink from '@lucide/svelte/icons/unlink';
  import { withNext, signInAgainPath } from '#lib/destination.ts';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';

  let { data, form } = $props();

  const { email, next, signedInAs } = $derived(data);
  const start = $derived(signedInAs ? signInAgainPath(next ?? '/', 'account') : withNext('/signin', next));
</script>

{#if form?.code === 'invalid_code' || form?.code === 'invalid_challenge'}
  <AuthCard title={t('link.dead')} icon={Unlink} tone="warning">
    {#snippet lead()}{t('mailed.link.dead')}{/snippet}
    <div class="buttons"><a class="button primary" href={start}>{t('start_again')}</a></div>
  </AuthCard>
{:else if email}
  <AuthCard title={t('mailed.link.title')} icon={LogIn}>
    {#snippet lead()}
      <Text key="link.for" values={{ email }} />
      {#if signedInAs && signedInAs !== email}<Text key="mailed.link.replaces" values={{ email: signedInAs }} />{/if}
    {/snippet}
    <Form>
      {#snippet buttons()}<button class="button primary">{t('continue')}</button>{/snippet}
    </Form>
  </AuthCard>
{:else}
  <AuthCard title={t('mailed.elsewhere')} icon={MonitorSmartphone}>
    {#snippet lead()}
      {t('mailed.elsewhere.lead')}
    {/snippet}
    <div class="buttons">
      {#if signedInAs}
        <a class="button primary" href={next ?? '/'} data-sveltekit-reload>{t('continue')}</a>
      {:else}
        <a class="button" href={start}>{t('mailed.elsewhere.here')}</a>
      {/if}
    </div>
    {#snippet foot()}
      {#if signedInAs}<Text key="mailed.elsewhere.present" values={{ email: signedInAs }} />
      {:else}{t('mailed.elsewhere.unasked')}{/if}
    {/snippet}
  </AuthCard>
{/if}
