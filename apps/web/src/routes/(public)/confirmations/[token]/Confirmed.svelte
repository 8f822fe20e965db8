<!-- @component For a link whose email address is already confirmed. It continues only into that account. -->
<script lang="ts">
  import MailCheck from '@lucide/svelte/icons/mail-check';
  import Unlink from '@lucide/svelte/icons/unlink';
  import { withNext } from '#lib/destination.ts';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';

  interface Props {
    email: string;
    /** The link is unknown, so `email` is the session's. The link may have been cancelled, or for another account. */
    forgotten: boolean;
    signedInAs?: string;
    next?: string;
  }

  let { email, forgotten, signedInAs, next }: Props = $props();
</script>

{#snippet changing()}<Text key="confirm.dead.moving" href="/account#email" />{/snippet}

<AuthCard
  {...forgotten
    ? { title: t('link.dead'), icon: Unlink, tone: 'warning', foot: changing }
    : { title: t('confirm.done'), icon: MailCheck }}
>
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
