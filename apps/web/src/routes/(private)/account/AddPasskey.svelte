<!-- @component Three steps: the password buys a challenge, the device answers it, and a second form posts the answer. -->
<script lang="ts" module>
  export interface BegunPasskey {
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

  let { withCode, begun }: { withCode: boolean; begun?: BegunPasskey } = $props();

  let form = $state<HTMLFormElement>();
  let answer = $state({ name: '', credential: '' });
  let problem = $state<string>();

  async function askDevice() {
    if (!begun) return;
    const { name, options } = begun;
    problem = undefined;
    try {
      const credential = await startRegistration({ optionsJSON: options as PublicKeyCredentialCreationOptionsJSON });
      answer = { name, credential: JSON.stringify(credential) };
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
  ondone={askDevice}
>
  <p>{t('passkeys.add.text')}</p>
  <Field label={t('passkeys.name')} name="name" autocomplete="off" maxlength={100} hint={t('passkeys.name.hint')} />
  <CurrentPassword {withCode} />
</DialogForm>

<Form action="add_passkey" class="lone" bind:element={form}>
  <input type="hidden" name="name" value={answer.name} />
  <input type="hidden" name="credential" value={answer.credential} />
  {#if problem}
    <Alert tone="danger">{problem}</Alert>
    <!-- Safari shows its prompt only soon after a click, and the challenge is still good. -->
    {#if begun}<button type="button" class="button compact" onclick={askDevice}>{t('try_again')}</button>{/if}
  {/if}
</Form>
