<script lang="ts">
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { page } from '$app/state';
  import CodeField from '#lib/forms/CodeField.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';
  import { samePage } from '#lib/urls.ts';

  /** Without a `challenge`, the server has kept it. `start` is the page to start again at, if not this one. */
  let { challenge, remember, start }: { challenge?: string; remember?: boolean; start?: string } = $props();

  const { support, supportEmail } = $derived(page.data.brand);
</script>

<AuthCard title={t('second.title')} icon={ShieldCheck}>
  {#snippet lead()}{t('second.lead')}{/snippet}
  <Form>
    <input type="hidden" name="challenge" value={challenge} />
    {#if remember}<input type="hidden" name="remember_me" value="on" />{/if}
    <CodeField autofocus />
    {#snippet buttons()}<button class="button primary">{t('second.verify')}</button>{/snippet}
  </Form>
  {#snippet foot()}
    {#if supportEmail}<Text key="second.lost.support" values={{ email: supportEmail }} href={support} />{:else}{t(
        'second.lost',
      )}{/if}<br />
    <a href={start ?? samePage(page.url, { reason: null })} data-sveltekit-reload>{t('start_again')}</a>
  {/snippet}
</AuthCard>
