<script lang="ts">
  import type { Passkey } from '@gatehouse/client';
  import type { User } from '@gatehouse/token';
  import Fingerprint from '@lucide/svelte/icons/fingerprint-pattern';
  import { script } from '#lib/browser.svelte.ts';
  import CurrentPassword from '#lib/forms/CurrentPassword.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import { t } from '#lib/messages.ts';
  import { supportsPasskeys } from '#lib/passkeys.ts';
  import Empty from '#lib/ui/Empty.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';
  import Text from '#lib/ui/Text.svelte';
  import AddPasskey, { type PendingPasskey } from './AddPasskey.svelte';
  import Usage from '../Usage.svelte';

  let { viewer, passkeys, pendingPasskey }: { viewer: User; passkeys: Passkey[]; pendingPasskey?: PendingPasskey } =
    $props();
</script>

<Section id="passkeys" title={t('passkeys')} lead={t('passkeys.lead')}>
  {#if passkeys.length === 0}
    <Empty icon={Fingerprint} title={t('passkeys.none')}>
      {t('passkeys.none.text')}
    </Empty>
  {:else}
    <ul class="divided">
      {#each passkeys as passkey (passkey.id)}
        {@const { id, name } = passkey}
        <Row as="li" icon={Fingerprint} title={name}>
          {#snippet details()}<Usage of={passkey} />{/snippet}
          <DialogForm
            action="rename_passkey"
            edits
            item={id}
            opener={t('passkeys.rename')}
            subject={name}
            look="compact"
            title={t('passkeys.rename.title')}
            confirm={t('save')}
          >
            <Field label={t('passkeys.name')} name="name" value={name} autocomplete="off" />
          </DialogForm>
          <DialogForm
            action="remove_passkey"
            item={id}
            opener={t('passkeys.remove')}
            subject={name}
            look="compact"
            title={t('passkeys.remove.title')}
            confirm={t('passkeys.remove.confirm')}
            danger
          >
            <p><Text key="passkeys.remove.text" values={{ name }} /></p>
            <CurrentPassword />
          </DialogForm>
        </Row>
      {/each}
    </ul>
  {/if}
  <div class="foot">
    {#if !viewer.confirmed}
      <p class="muted small">{t('passkeys.unconfirmed')}</p>
    {:else if script.ready && supportsPasskeys()}
      <AddPasskey withCode={viewer.totp} {pendingPasskey} />
    {:else}
      <p class="muted small">{t('passkeys.unsupported')}</p>
    {/if}
  </div>
</Section>
