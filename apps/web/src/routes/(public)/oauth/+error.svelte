<script lang="ts">
  import Unlink from '@lucide/svelte/icons/unlink';
  import { page } from '$app/state';
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Failure from '#lib/ui/Failure.svelte';
</script>

{#if page.status === 400}
  <AuthCard title={t('request.invalid')} icon={Unlink} tone="warning">
    {#snippet lead()}{t('request.invalid.lead')}{/snippet}
    <Alert tone="warning"><p lang="en" dir="ltr">{page.error?.message}</p></Alert>
    {#snippet foot()}<a href="/">{t('failure.start_page')}</a>{/snippet}
  </AuthCard>
{:else}
  <Failure />
{/if}
