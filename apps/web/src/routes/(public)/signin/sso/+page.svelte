<!-- Anybody can write this page's URL, so nothing in it is shown as text. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { page } from '$app/state';
  import { nextPath } from '#lib/destination.ts';
  import { t } from '#lib/messages.ts';
  import { ssoStartPath } from '#lib/sso/paths.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import { signInStartPath } from '../start-path.ts';

  let { data } = $props();

  /** A user is told only what they can act on. Every other problem is with the connection, and is in the owners' log. */
  const GROUPS = {
    refused: ['idp_refused'],
    address: ['no_email', 'email_unverified', 'domain', 'hosted_domain'],
    proof: ['not_fresh', 'not_linked'],
    privileged: ['privileged'],
    account: ['undo_pending', 'account_disabled', 'signup_closed', 'limit_reached'],
    off: ['not_offered'],
    stale: ['stale'],
    later: ['throttled', 'unavailable', 'unreachable'],
  };

  const query = $derived(page.url.searchParams);
  const group = $derived(
    (Object.keys(GROUPS) as (keyof typeof GROUPS)[]).find((each) =>
      GROUPS[each].includes(query.get('problem') ?? 'stale'),
    ) ?? 'connection',
  );
  const slug = $derived(/^[a-z\d-]{1,100}$/.exec(query.get('org') ?? '')?.[0]);
  const retry = $derived({
    next: nextPath(page.url),
    // Otherwise the identity provider would send the same account again without asking.
    anew: ['address', 'privileged', 'account'].includes(group) ? 'true' : undefined,
    prove: group === 'proof' ? 'true' : undefined,
  });
</script>

<AuthCard title={t('sso_failed')} icon={CircleAlert} tone="warning">
  {#snippet lead()}{t(`sso_failed.${group}`)}{/snippet}
  {#if slug && group !== 'off'}
    <a class="button primary sign-in-method" href={ssoStartPath(slug, retry)} rel="external nofollow">
      {t('try_again')}
    </a>
  {/if}
  <a class="button sign-in-method" href={signInStartPath(page.url, data.isSignedIn)}>{t('another_way')}</a>
  {#snippet foot()}{t('sso_failed.ask')}{/snippet}
</AuthCard>
