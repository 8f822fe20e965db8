<!-- @component For a link whose email address is already confirmed. It continues only into that account. -->
<script lang="ts">
  import MailCheck from '@lucide/svelte/icons/mail-check';
  import { withNext } from '#lib/destination.ts';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';

  interface Props {
    email: string;
    /** The link has been deleted, so `email` is the session's, and the link may have been for another account. */
    forgotten: boolean;
    signedInAs?: string;
    next?: string;
  }

  let { email, forgotten, signedInAs, next }: Props = $props();
</script>

<AuthCard title={t('confirm.done')} icon={MailCheck}>
  {#snippet lead()}
    <Text key={forgotten ? 'confirm.done.forgotten' : 'confirm.done.lead'} values={{ email }} />
    {#if signedInAs && signedInAs !== email}<Text key="confirm.done.other" values={{ email: signedInAs }} />{/if}
  {/snippet}
  {#if !signedInAs}
    <div class="buttons"><a class="button primary" href={withNext('/signin', next)}>{t('sign_in')}</a></div>
  {:else if signedInAs === email}
    <div class="buttons"><a class="button primary" href={next ?? '/'} data-sveltekit-reload>{t('continue')}</a></div>
  {:else}
    <Form action={withNext('/signout', next)}>
      {#snippet buttons()}
        <a class="button" href="/">{t('stay_signed_in')}</a>
        <button class="button primary">{t('switch_account')}</button>
      {/snippet}
    </Form>
  {/if}
</AuthCard>
