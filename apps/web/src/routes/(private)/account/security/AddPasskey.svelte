<!--
@component Three steps: the password is exchanged for a challenge, the device signs it, and a second form posts the
credential.
-->
<script lang="ts" module>
  export interface PendingPasskey {
    name: string;
    options: PasskeyCreationOptions;
  }
</script>

<script lang="ts">
  import type { PasskeyCreationOptions } from '@gatehouse/client';
  import { startRegistration, type PublicKeyCredentialCreationOptionsJSON } from '@simplewebauthn/browser';
  import { tick } from 'svelte';
  import CurrentPassword from '#lib/forms/CurrentPassword.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import { explainPasskeyFailure } from '#lib/passkeys.ts';
  import Alert from '#lib/ui/Alert.svelte';

  let { withCode, pendingPasskey }: { withCode: boolean; pendingPasskey?: PendingPasskey } = $props();

  let form = $state<HTMLFormElement>();
  let registration = $state({ name: '', credential: '' });
  let problem = $state<string>();

  async function createCredential() {
    if (!pendingPasskey) return;
    const { name, options } = pendingPasskey;
    problem = undefined;
    try {
      const credential = await startRegistration({ optionsJSON: options as PublicKeyCredentialCreationOptionsJSON });
      registration = { name, credential: JSON.stringify(credential) };
      await tick();
      form?.requestSubmit();
    } catch (error) {
      problem = explainPasskeyFailure(error);
    }
  }
</script>

<DialogForm
  action="begin_passkey"
  opener={t('passkeys.add')}
  look="compact"
  title={t('passkeys.add')}
  confirm={t('continue')}
  ondone={createCredential}
>
  <p>{t('passkeys.add.text')}</p>
  <Field label={t('passkeys.name')} name="name" autocomplete="off" maxlength={100} hint={t('passkeys.name.hint')} />
  <CurrentPassword {withCode} />
</DialogForm>

<Form action="add_passkey" class="lone" bind:element={form}>
  <input type="hidden" name="name" value={registration.name} />
  <input type="hidden" name="credential" value={registration.credential} />
  {#if problem}
    <Alert tone="danger">{problem}</Alert>
    <!-- Safari shows its prompt only soon after a click, and the challenge is still good. -->
    {#if pendingPasskey}<button type="button" class="button compact" onclick={createCredential}>
        {t('try_again')}
      </button>{/if}
  {/if}
</Form>
