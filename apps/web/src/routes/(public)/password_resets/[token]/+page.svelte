<script lang="ts">
  import Unlink from '@lucide/svelte/icons/unlink';
  import { withNext } from '#lib/destination.ts';
  import Form from '#lib/forms/Form.svelte';
  import NewPassword from '#lib/forms/NewPassword.svelte';
  import UsernameHint from '#lib/forms/UsernameHint.svelte';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';
  import MailButton from '#lib/sign-in-methods/MailButton.svelte';
  import ProviderLinks from '#lib/sign-in-methods/ProviderLinks.svelte';
  import { hasOtherMethods } from '#lib/sign-in-methods/methods.ts';

  let { data, form } = $props();
</script>

{#snippet consequences()}
  {t('undo.consequences')}
{/snippet}

{#if data.link && form?.code !== 'invalid_link'}
  {@const { email, invitation, undo } = data.link}
  {@const title = invitation ? t('invitation.title') : undo ? t('undo.title') : t('reset.title')}
  <AuthCard {title} foot={undo ? consequences : undefined}>
    {#snippet lead()}
      {#if invitation}
        <Text key="invitation.lead" values={{ product: data.site.name, email }} />
      {:else if undo}
        <Text key="undo.lead" values={{ email }} />
      {:else}
        <Text key="reset.lead" values={{ email }} />
      {/if}
    {/snippet}
    <Form>
      <UsernameHint {email} />
      <NewPassword />
      {#snippet buttons()}<button class="button primary">{undo ? t('undo.button') : t('reset.set')}</button>{/snippet}
    </Form>
    {#if invitation && hasOtherMethods(data.site)}
      <p class="or muted small">{t('invitation.or')}</p>
      {#if data.site.email_signin === 'on'}
        <Form item="mail">{#snippet buttons()}<MailButton />{/snippet}</Form>
      {/if}
      <ProviderLinks providers={data.site.providers} query={{ next: data.next, anew: 'true' }} />
      {#if data.site.providers?.length}<p class="muted small">{t('invitation.provider')}</p>{/if}
    {/if}
  </AuthCard>
{:else}
  <AuthCard title={t('link.dead')} icon={Unlink} tone="warning">
    {#snippet lead()}{t('reset.dead')}{/snippet}
    <div class="buttons">
      <a class="button primary" href={withNext('/forgot_password', data.next)}>{t('link.ask_again')}</a>
    </div>
    {#snippet foot()}{t('reset.known')} <a href={withNext('/signin', data.next)}>{t('sign_in')}</a>{/snippet}
  </AuthCard>
{/if}
