<script lang="ts">
  import type { DeviceRequest } from '@gatehouse/client';
  import type { User } from '@gatehouse/token';
  import Account from '#lib/apps/Account.svelte';
  import AskedAccess from '#lib/apps/AskedAccess.svelte';
  import Decision from '#lib/apps/Decision.svelte';
  import Form from '#lib/forms/Form.svelte';
  import PreservedStep from '#lib/forms/PreservedStep.svelte';
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';

  let { request, viewer }: { request: DeviceRequest; viewer: User } = $props();
</script>

<PreservedStep values={{ user_code: request.user_code }} />
<AuthCard title={t('device.ask')}>
  {#snippet lead()}
    <Text key="device.ask.lead" values={{ app: request.app.name, userCode: request.user_code }} />
    {#if request.location}<Text key="device.ask.from" values={{ place: request.location }} />{:else}{t(
        'device.ask.from_unknown',
      )}{/if}
  {/snippet}
  <Alert tone="warning">
    <Text key="device.ask.warning" />
  </Alert>
  <!-- The code belongs to this session by now, so it is too late to switch. -->
  <Account {viewer} />
  <AskedAccess access={request} />
  <Form>
    <input type="hidden" name="user_code" value={request.user_code} />
    {#snippet buttons()}<Decision />{/snippet}
  </Form>
</AuthCard>
