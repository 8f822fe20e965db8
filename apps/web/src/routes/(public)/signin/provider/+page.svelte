<script lang="ts">
  import Mail from '@lucide/svelte/icons/mail';
  import { page } from '$app/state';
  import { nextPath } from '#lib/destination.ts';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';
  import AlreadySignedIn from '../AlreadySignedIn.svelte';
  import CodeStep from '../CodeStep.svelte';
  import MailedCodeStep from '../MailedCodeStep.svelte';
  import { signInStartPath } from '../start-path.ts';
  import Problem from './Problem.svelte';

  let { data } = $props();

  const { attempt, signedInAs } = $derived(data);
  const query = $derived(page.url.searchParams);
  const start = $derived(signInStartPath(page.url, Boolean(signedInAs)));
  const problem = $derived(query.get('problem') ?? 'stale');
  // A stale callback that still has `to` was rejected because of the session, and was not caused by the back button.
  const wentBack = $derived(problem === 'stale' && (query.has('attempt') || !query.has('to')));
</script>

{#snippet foot()}<a href={start}>{t('another_way')}</a>{/snippet}

{#if !attempt}
  {#if signedInAs && wentBack}
    <AlreadySignedIn email={signedInAs} next={nextPath(page.url)} />
  {:else}
    <Problem {problem} {start} />
  {/if}
{:else if attempt.step === 'second_factor'}
  <CodeStep {start} />
{:else if attempt.step === 'code' && !query.has('edit')}
  <MailedCodeStep email={attempt.email} provider={attempt.provider} {foot} />
{:else}
  <AuthCard title={t('provider.address')} icon={Mail} {foot}>
    {#snippet lead()}
      <Text key="provider.address.lead" values={{ provider: attempt.provider }} />
    {/snippet}
    <Form item="address">
      <Field label={t('field.email')} name="email" type="email" value={attempt.email} autocomplete="email" />
      {#snippet buttons()}<button class="button primary">{t('way.mail')}</button>{/snippet}
    </Form>
  </AuthCard>
{/if}
