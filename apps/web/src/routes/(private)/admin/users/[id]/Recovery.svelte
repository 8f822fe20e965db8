<script lang="ts">
  import type { AuditEvent } from '@gatehouse/client';
  import type { User } from '@gatehouse/token';
  import ActionButton from '#lib/forms/ActionButton.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';
  import { factorsOf } from '../status.ts';
  import RefusedMail from './RefusedMail.svelte';

  let { user, own, invited, events }: { user: User; own: boolean; invited: boolean; events: AuditEvent[] } = $props();
</script>

<Section id="recovery" title="Recovery" lead="Help somebody who is locked out.">
  <RefusedMail email={user.email} {events} />
  {#if invited && !user.disabled}
    <Row title="Open invitation">
      {#snippet details()}It has not been accepted. Mails a new link.{/snippet}
      <ActionButton action="resend_invitation" look="compact">Resend invitation</ActionButton>
    </Row>
  {/if}
  <Row title="Forgotten password">
    {#snippet details()}
      {user.disabled ? 'Enable the account first.' : 'Mails a link. Nothing changes until it is used.'}
    {/snippet}
    {#if !user.disabled}<ActionButton action="send_reset" look="compact">Send reset link</ActionButton>{/if}
  </Row>
  {#if !own}
    <Row title="Lost mailbox or stolen account">
      {#snippet details()}Hands the account to whoever reads another address.{/snippet}
      <DialogForm
        action="email"
        opener="Change email"
        look="compact"
        title="Move this account to another address?"
        confirm="Move account"
        danger
      >
        <p>
          <strong>{user.email}</strong> is signed out everywhere, loses the password, passkeys, linked accounts and API
          keys, and is told by mail. The new address gets a link to choose a password.
          {#if user.totp}The authenticator app stays on: remove it too if it may be a thief’s.{/if}
        </p>
        <p>Be sure that it is really them who asked: impostors ask for exactly this.</p>
        <Field label="New email" name="email" type="email" autocomplete="off" />
      </DialogForm>
    </Row>
  {/if}
  {#if factorsOf(user) && !own}
    <Row title="Lost phone or passkey">
      {#snippet details()}Lets them sign in without either.{/snippet}
      <DialogForm
        action="remove_factors"
        opener="Remove second factors"
        look="compact"
        title="Remove all second factors?"
        confirm="Remove them"
        danger
      >
        <p>
          <strong>{user.email}</strong> loses the authenticator app, recovery codes and passkeys, is signed out everywhere
          and is told by mail.
        </p>
        <p>Be sure that it is really them who asked: impostors ask for exactly this.</p>
      </DialogForm>
    </Row>
  {/if}
</Section>
