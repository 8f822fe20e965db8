<script lang="ts">
  import type { Session } from '@gatehouse/client';
  import ActionButton from '#lib/forms/ActionButton.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import { deviceName } from '#lib/lists/device-name.ts';
  import SessionList from '#lib/lists/SessionList.svelte';
  import { t } from '#lib/messages.ts';
  import Section from '#lib/ui/Section.svelte';

  let { sessions }: { sessions: Session[] } = $props();
</script>

<Section id="devices" title={t('devices')} lead={t('devices.lead')}>
  <SessionList {sessions}>
    {#snippet controls({ id, current, device })}
      {#if !current}<ActionButton action="end_session" item={id} subject={deviceName(device)} look="compact">
          {t('sign_out')}
        </ActionButton>{/if}
    {/snippet}
  </SessionList>
  <div class="foot">
    <DialogForm
      action="end_sessions"
      opener={t('devices.end_all')}
      look="compact"
      title={t('devices.end_all.title')}
      confirm={t('devices.end_all.confirm')}
      danger
    >
      <p>{t('devices.end_all.text')}</p>
    </DialogForm>
  </div>
</Section>
