<!--
@component Asks a signed-in user for their password again, and for a code if `withCode` is set. An account with no
password needs a recent sign-in instead, and the form redirects to one if necessary.
-->
<script lang="ts">
  import { page } from '$app/state';
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import CodeField from './CodeField.svelte';
  import { getForm } from './context.ts';
  import Field from './Field.svelte';
  import UsernameHint from './UsernameHint.svelte';

  /** `section` is where to come back to, for a form that is not in a dialog. */
  let { withCode = false, section }: { withCode?: boolean; section?: string } = $props();

  const form = getForm();
  const { viewer, needsReauthentication, draft } = $derived(page.data);
</script>

<UsernameHint email={viewer?.email} />
{#if viewer?.has_password === false}
  <input type="hidden" name="account" value={viewer.id} />
  {#if section}<input type="hidden" name="section" value={section} />{/if}
  {#if needsReauthentication}
    <input type="hidden" name="prove_first" value="on" />
    <Alert tone="accent">{t('proof.coming')}</Alert>
  {:else if draft && form.result === draft}
    <Alert tone="success">{t('proof.given')}</Alert>
  {/if}
{:else}
  <Field label={t('field.current_password')} name="current_password" type="password" autocomplete="current-password" />
{/if}
{#if withCode && !needsReauthentication}<CodeField />{/if}
