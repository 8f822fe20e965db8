<script lang="ts">
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { script } from '#lib/browser.svelte.ts';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';
  import MailButton from '#lib/sign-in-methods/MailButton.svelte';
  import ProviderLinks from '#lib/sign-in-methods/ProviderLinks.svelte';
  import PasskeySignIn from '../PasskeySignIn.svelte';
  import { ssoSlugOf, ssoStartPath } from '#lib/sso/paths.ts';
  import MethodLink from '#lib/sign-in-methods/MethodLink.svelte';

  let { data } = $props();

  const { viewer, next, site } = $derived(data);
  const providers = $derived(site.providers?.filter(({ id }) => data.linked.includes(id)));
  const ssoSlugs = $derived([...new Set(data.linked.flatMap((provider) => ssoSlugOf(provider) ?? []))]);
</script>

<AuthCard title={t('proof.title')} icon={ShieldCheck}>
  {#snippet lead()}
    <Text key="proof.lead" values={{ email: viewer.email }} />
  {/snippet}
  {#if viewer.passkeys > 0}
    <PasskeySignIn remember={false} />
    {#if !script.ready}<p class="muted small">{t('proof.needs_script')}</p>{/if}
  {/if}
  {#each ssoSlugs as slug (slug)}
    <MethodLink
      url={ssoStartPath(slug)}
      query={{ next, prove: 'true' }}
      text={ssoSlugs.length > 1 ? `${t('way.sso')} (${slug})` : t('way.sso')}
    />
  {/each}
  <ProviderLinks {providers} query={{ next, prove: 'true' }} />
  {#if site.email_signin === 'on'}
    <Form>
      {#snippet buttons()}<MailButton />{/snippet}
    </Form>
  {/if}
  {#snippet foot()}
    {t('proof.no_way')} <a href="/forgot_password">{t('proof.set_password')}</a><br />
    <a href="/account">{t('back_to_account')}</a>
  {/snippet}
</AuthCard>
