<script lang="ts">
  import MailCheck from '@lucide/svelte/icons/mail-check';
  import { page } from '$app/state';
  import { nextPath } from '#lib/destination.ts';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';

  let { data } = $props();
</script>

<AuthCard title={t('mailed.claimed')} icon={MailCheck} tone="warning">
  {#snippet lead()}<Text key="mailed.claimed.lead" values={{ email: data.email }} />{/snippet}
  <div class="buttons">
    <a class="button primary" href={nextPath(page.url) ?? '/'} data-sveltekit-reload>{t('continue')}</a>
  </div>
  {#snippet foot()}<Text key="mailed.claimed.password" href="/account/security#password" />{/snippet}
</AuthCard>
