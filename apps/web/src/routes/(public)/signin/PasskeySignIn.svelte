<!-- @component Offers passkeys in the browser's autofill, and through a button for those kept on another device. -->
<script lang="ts">
  import type { PasskeyRequestOptions } from '@gatehouse/client';
  import Fingerprint from '@lucide/svelte/icons/fingerprint-pattern';
  import { onMount, tick } from 'svelte';
  import { script } from '#lib/browser.svelte.ts';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import { explainPasskeyFailure, supportsPasskeys } from '#lib/passkeys.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import type { ApiPath } from '#lib/urls.ts';
  import { lastUsed } from '#lib/sign-in-methods/methods.ts';

  /** With `or`, it is the first sign-in method below a form, and draws the divider. */
  let { remember, or = false }: { remember: boolean; or?: boolean } = $props();

  const loadWebAuthn = () => import('./webauthn.ts');

  // A challenge lasts five minutes, and the page may stay open for longer.
  const RENEW_OFFER_MS = 4 * 60_000;
  // Without a limit, an authenticator that responds without user action would retry in an endless loop.
  const MAX_OFFERS_AFTER_REFUSAL = 5;

  let form = $state<HTMLFormElement>();
  let passkey = $state('');
  let problem = $state<string>();
  let prompting = false;
  let gone = false;
  let refusals = 0;

  async function signIn(useBrowserAutofill: boolean) {
    const { startAuthentication } = await loadWebAuthn();
    const options = await fetch('/api/signin/passkey_options' satisfies ApiPath<'POST'>, { method: 'POST' });
    if (!options.ok) throw new Error('There is no challenge to sign.');
    const optionsJSON: PasskeyRequestOptions = await options.json();
    // Starting a ceremony cancels the previous one, and autofill must not cancel a prompt that the user opened.
    if (gone || (useBrowserAutofill && prompting)) return;
    passkey = JSON.stringify(await startAuthentication({ optionsJSON, useBrowserAutofill }));
    await tick();
    form?.requestSubmit();
  }

  async function offer() {
    if (document.hidden || !(await PublicKeyCredential.isConditionalMediationAvailable?.())) return;
    // The user did not start this, so a failure is not shown.
    await signIn(true).catch((error: Error) => error.name === 'NotAllowedError' && offerAgain());
  }

  /** An autofill request ends once a passkey is picked, even if the user then cancels or the API rejects it. */
  function offerAgain() {
    if (refusals++ < MAX_OFFERS_AFTER_REFUSAL) void offer();
  }

  async function prompt() {
    if (prompting) return;
    [prompting, problem] = [true, undefined];
    await signIn(false).catch((error) => (problem = explainPasskeyFailure(error)));
    prompting = false;
    if (problem) await offer();
  }

  onMount(() => {
    if (!supportsPasskeys()) return;
    void offer();
    const renewing = setInterval(offer, RENEW_OFFER_MS);
    document.addEventListener('visibilitychange', offer);
    return () => {
      gone = true;
      clearInterval(renewing);
      document.removeEventListener('visibilitychange', offer);
      void loadWebAuthn().then(({ WebAuthnAbortService }) => WebAuthnAbortService.cancelCeremony());
    };
  });
</script>

{#if script.ready && supportsPasskeys()}
  {#if or}<p class="or muted small">{t('or')}</p>{/if}
  <Form item="passkey" bind:element={form} onrefused={offerAgain}>
    <input type="hidden" name="passkey" value={passkey} />
    {#if remember}<input type="hidden" name="remember_me" value="on" />{/if}
    {#if problem}<Alert tone="danger">{problem}</Alert>{/if}
    {#snippet buttons()}
      <button type="button" class="button sign-in-method" title={lastUsed('passkey')} onclick={prompt}>
        <Fingerprint />{t('way.passkey')}
      </button>
    {/snippet}
  </Form>
{/if}
