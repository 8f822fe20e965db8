<script lang="ts">
  import type { AuthorizationStep } from '@gatehouse/client';
  import type { User } from '@gatehouse/token';
  import Account from '#lib/apps/Account.svelte';
  import AskedAccess from '#lib/apps/AskedAccess.svelte';
  import Decision from '#lib/apps/Decision.svelte';
  import { documentHost, describeRedirect } from '#lib/apps/labels.ts';
  import { authorizationPath } from '#lib/destination.ts';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';

  interface Props {
    step: Extract<AuthorizationStep, { step: 'consent' }>;
    viewer: User;
    /** The decision was submitted for a different account than the one that is signed in. */
    switched: boolean;
  }

  let { step, viewer, switched }: Props = $props();

  const host = $derived(documentHost(step.app));
</script>

<AuthCard title={t('consent.title')}>
  {#snippet lead()}<Text key="consent.lead" values={{ app: step.app.name }} />{/snippet}
  {#if switched}<Alert tone="warning">
      {t('consent.switched')}
    </Alert>{/if}
  {#if !step.app.registered}
    <Alert tone="warning">
      {#if host}<Text key="consent.unchecked.host" values={{ host }} />{:else}<Text key="consent.unchecked" />{/if}
    </Alert>
  {/if}
  <Account {viewer} next={authorizationPath(step.request)} />
  <AskedAccess access={step} />
  <Form action="decide">
    <input type="hidden" name="request" value={step.request} />
    <input type="hidden" name="user_id" value={viewer.id} />
    {#snippet buttons()}<Decision />{/snippet}
  </Form>
  {#snippet foot()}<Text key="consent.onward" values={{ place: describeRedirect(step.redirect_uri) }} />{/snippet}
</AuthCard>
