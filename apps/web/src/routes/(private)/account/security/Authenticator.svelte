<script lang="ts">
  import type { User } from '@gatehouse/token';
  import LifeBuoy from '@lucide/svelte/icons/life-buoy';
  import Smartphone from '@lucide/svelte/icons/smartphone';
  import CurrentPassword from '#lib/forms/CurrentPassword.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import { t } from '#lib/messages.ts';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';
  import type { PageData } from './$types';

  let { viewer, totp }: { viewer: User; totp: PageData['totp'] } = $props();
</script>

<Section id="authenticator" title={t('totp')} lead={t('totp.lead')}>
  <Row
    icon={Smartphone}
    title={t('totp.app')}
    badge={totp.enabled ? { text: t('totp.on'), tone: 'success' } : { text: t('totp.off') }}
  >
    {#snippet details()}
      {#if totp.enabled}{t('totp.on.details')}
      {:else if viewer.confirmed}{t('totp.off.details')}
      {:else}{t('totp.unconfirmed')}{/if}
    {/snippet}
    {#if totp.enabled}
      <DialogForm
        action="turn_off_totp"
        opener={t('totp.turn_off')}
        look="compact"
        title={t('totp.turn_off.title')}
        confirm={t('totp.turn_off.confirm')}
        danger
      >
        <p>{t('totp.turn_off.text')}</p>
        <CurrentPassword withCode />
      </DialogForm>
    {:else if viewer.confirmed}
      <a class="button compact" href="/account/authenticator">{t('totp.set_up')}</a>
    {/if}
  </Row>
  {#if totp.enabled}
    <Row
      icon={LifeBuoy}
      title={t('codes')}
      badge={totp.recovery_codes_left < 3 ? { text: t('codes.few'), tone: 'warning' } : undefined}
    >
      {#snippet details()}{t('codes.left', { count: totp.recovery_codes_left })}{/snippet}
      <DialogForm
        action="replace_recovery_codes"
        opener={t('codes.replace')}
        subject={t('codes.subject')}
        look="compact"
        title={t('codes.replace.title')}
        confirm={t('codes.replace.confirm')}
      >
        <p>{t('codes.replace.text')}</p>
        <CurrentPassword withCode />
      </DialogForm>
    </Row>
  {/if}
</Section>
