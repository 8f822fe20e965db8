<script lang="ts">
  import type { Passkey } from '@gatehouse/client';
  import type { User } from '@gatehouse/token';
  import Fingerprint from '@lucide/svelte/icons/fingerprint-pattern';
  import { script } from '#lib/browser.svelte.ts';
  import CurrentPassword from '#lib/forms/CurrentPassword.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import { supportsPasskeys } from '#lib/passkeys.ts';
  import Empty from '#lib/ui/Empty.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';
  import AddPasskey, { type BegunPasskey } from './AddPasskey.svelte';
  import Usage from './Usage.svelte';

  let { viewer, passkeys, begun }: { viewer: User; passkeys: Passkey[]; begun?: BegunPasskey } = $props();
</script>

<Section id="passkeys" title="Passkeys" lead="Sign in with your fingerprint, face or screen lock, and type nothing.">
  {#if passkeys.length === 0}
    <Empty icon={Fingerprint} title="No passkeys yet">
      A passkey only works on this site, so it cannot be phished.
    </Empty>
  {:else}
    <ul class="divided">
      {#each passkeys as passkey (passkey.id)}
        {@const { id, name } = passkey}
        <Row as="li" icon={Fingerprint} title={name}>
          {#snippet details()}<Usage of={passkey} />{/snippet}
          <DialogForm
            action="rename_passkey"
            item={id}
            opener="Rename"
            subject={name}
            look="compact"
            title="Rename passkey"
            confirm="Save"
          >
            <Field label="Passkey name" name="name" value={name} autocomplete="off" />
          </DialogForm>
          <DialogForm
            action="remove_passkey"
            item={id}
            opener="Remove"
            subject={name}
            look="compact"
            title="Remove this passkey?"
            confirm="Remove passkey"
            danger
          >
            <p><strong><bdi>{name}</bdi></strong> will no longer sign you in. Delete it from your device too.</p>
            <CurrentPassword />
          </DialogForm>
        </Row>
      {/each}
    </ul>
  {/if}
  <div class="foot">
    {#if !viewer.confirmed}
      <p class="muted small">Confirm your email address to add a passkey.</p>
    {:else if script.ready && supportsPasskeys()}
      <AddPasskey withCode={viewer.totp} {begun} />
    {:else}
      <p class="muted small">Adding a passkey needs JavaScript and a browser that supports passkeys.</p>
    {/if}
  </div>
</Section>
