<!-- @component Shown for a finished step in a signed-in browser, after the back button or in an old tab. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import { signInAgainPath } from '#lib/destination.ts';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';

  let { email, next = '/' }: { email: string; next?: string } = $props();
</script>

<AuthCard title={t('signin.done')} icon={CircleCheck}>
  {#snippet lead()}<Text key="signin.done.lead" values={{ email }} />{/snippet}
  <div class="buttons"><a class="button primary" href={next} data-sveltekit-reload>{t('continue')}</a></div>
  {#snippet foot()}{t('signin.done.other')}
    <a href={signInAgainPath(next, 'account')}>{t('switch_account')}</a>{/snippet}
</AuthCard>
