<!-- @component The foot of the sign-in page in a browser that has a session. -->
<script lang="ts">
  import { withNext } from '#lib/destination.ts';
  import { t } from '#lib/messages.ts';
  import Text from '#lib/ui/Text.svelte';

  let { email, next, mayStay }: { email: string; next?: string; mayStay: boolean } = $props();
</script>

<Text key="signin.present" values={{ email }} /><br />
{#if mayStay}<a href={next ?? '/'} data-sveltekit-reload>{t('signin.keep')}</a> ·{/if}
<a href={withNext('/signout', next)}>{t('sign_out')}</a>
