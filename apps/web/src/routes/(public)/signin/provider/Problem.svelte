<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { page } from '$app/state';
  import { withNext, nextPath } from '#lib/destination.ts';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import ProviderLinks from '#lib/sign-in-methods/ProviderLinks.svelte';
  import { explainProblem } from './problems.ts';
  import { ssoSlugOf, ssoStartPath } from '#lib/sso/paths.ts';
  import MethodLink from '#lib/sign-in-methods/MethodLink.svelte';

  let { problem, start }: { problem: string; start: string } = $props();

  const next = $derived(nextPath(page.url));
  const to = $derived(page.url.searchParams.get('to'));
  // Anybody can write this page's URL, so the provider's name comes only from the site's own list.
  const provider = $derived(page.data.site.providers?.find(({ id }) => id === page.url.searchParams.get('provider')));
  const ssoSlug = $derived(ssoSlugOf(page.url.searchParams.get('provider') ?? ''));
  const query = $derived({ next, anew: 'true', prove: to === 'prove' ? 'true' : undefined });
  const { title, advice, retry } = $derived(explainProblem(problem, provider?.name, page.data.site.signup_domains));
</script>

<AuthCard {title} icon={CircleAlert} tone="warning">
  {#snippet lead()}{advice}{/snippet}
  {#if retry && provider && to !== 'link'}
    <ProviderLinks providers={[provider]} {query} />
  {:else if retry && ssoSlug}
    <MethodLink url={ssoStartPath(ssoSlug)} {query} text={t('way.sso')} />
  {/if}
  {#if problem === 'email_unconfirmed'}
    <a class="button sign-in-method" href={withNext('/confirmations', next)}>{t('provider.resend')}</a>
  {/if}
  {#if to !== 'link'}<a class="button sign-in-method" href={start}>
      {to === 'prove' ? t('another_way') : t('provider.back')}
    </a>{/if}
  {#if to === 'link' || to === 'prove'}
    <a class="button sign-in-method" href={to === 'link' ? start : '/account'}>{t('back_to_account')}</a>
  {/if}
</AuthCard>
