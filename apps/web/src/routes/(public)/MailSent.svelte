<!-- @component Shown after a form has emailed a link. It shows the email address, which may have been mistyped. -->
<script lang="ts">
  import MailCheck from '@lucide/svelte/icons/mail-check';
  import { page } from '$app/state';
  import type { Snippet } from 'svelte';
  import PreservedStep from '#lib/forms/PreservedStep.svelte';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';
  import { samePage } from '#lib/urls.ts';

  interface Props {
    email: string;
    text: 'signup.sent' | 'forgot.sent' | 'confirm.sent';
    /** The words of the link back to the form. */
    again: string;
    children?: Snippet;
    foot: Snippet;
  }

  let { email, text, again, children, foot: onward }: Props = $props();
</script>

<PreservedStep values={{ sentTo: email }} />
<AuthCard title={t('check_mail')} icon={MailCheck} {children}>
  {#snippet lead()}<Text key={text} values={{ email }} />{/snippet}
  {#snippet foot()}
    {t('nothing_there')} <a href={samePage(page.url)} data-sveltekit-reload>{again}</a><br />
    {@render onward()}
  {/snippet}
</AuthCard>
