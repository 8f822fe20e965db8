<script lang="ts">
  import MailCheck from '@lucide/svelte/icons/mail-check';
  import { page } from '$app/state';
  import type { Snippet } from 'svelte';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { either, t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';
  import { samePage } from '#lib/urls.ts';

  interface Props {
    email: string;
    /** The name of the provider that the visitor came from. */
    provider?: string;
    /** The email address is the signed-in user's own, and cannot be changed here. */
    own?: boolean;
    foot: Snippet;
  }

  let { email, provider, own = false, foot: back }: Props = $props();

  const { signup, signup_domains: domains } = $derived(page.data.site);
  // No email is sent to an unknown address that may not sign up, and the page must not reveal whether an account
  // exists.
  const maySignUp = $derived(signup === 'open' && (domains?.some((domain) => email.endsWith(`@${domain}`)) ?? true));
</script>

<AuthCard title={t('check_mail')} icon={MailCheck}>
  {#snippet lead()}
    {#if !maySignUp && !own}
      <Text key="mailed.maybe_sent" values={{ email }} />
      {#if signup === 'open' && domains}{t('mailed.domains', { domains: either(domains) })}{/if}
    {:else}
      <Text key="mailed.sent" values={{ email }} />
    {/if}
    {#if provider}<Text key="mailed.provider" values={{ provider }} />{/if}
  {/snippet}
  <Form item="mailed">
    <Field
      label={t('field.code')}
      name="code"
      autocomplete="one-time-code"
      inputmode="numeric"
      hint={t('mailed.hint')}
      autofocus
    />
    {#snippet buttons()}<button class="button primary">{t('continue')}</button>{/snippet}
  </Form>
  <Form item="again">
    {#snippet buttons()}<button class="button">{t('mailed.again')}</button>{/snippet}
  </Form>
  {#snippet foot()}
    {#if !own}{t('nothing_there')} <a href={samePage(page.url, { edit: 'on' })}>{t('mailed.edit')}</a><br />{/if}
    {@render back()}
  {/snippet}
</AuthCard>
