<script lang="ts">
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';
  import type { Connection } from './connection.ts';

  let { connection, isRequired }: { connection?: Connection; isRequired: boolean } = $props();
</script>

<Section id="enable" title={t('sso.activation')} lead={t('sso.activation.lead')}>
  {#if !connection}
    <p class="padded muted">{t('sso.unsaved')}</p>
  {:else}
    <Row title={t(connection.enabled ? 'activity.sso.enabled' : 'activity.sso.disabled')}>
      {#each [connection.enabled ? 'disable' : 'enable', 'remove'] as const as action (action)}
        <DialogForm
          {action}
          opener={t(`sso.${action}`)}
          look="compact"
          title={t(`sso.${action}`)}
          confirm={t(`sso.${action}`)}
          danger={action !== 'enable'}
        >
          <p>{t(`sso.${action}.text`)}</p>
          {#if action !== 'enable'}
            {#if isRequired}<Alert tone="warning">{t('sso.locks_out')}</Alert>{/if}
          {:else if connection.last_test?.problem !== null}
            <Alert tone="warning">{t('sso.enable.untested')}</Alert>
          {/if}
        </DialogForm>
      {/each}
    </Row>
  {/if}
</Section>
