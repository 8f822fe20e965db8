<script lang="ts">
  import type { Session } from '@gatehouse/client';
  import ActionButton from '#lib/forms/ActionButton.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import SessionList from '#lib/lists/SessionList.svelte';
  import Section from '#lib/ui/Section.svelte';

  let { sessions }: { sessions: Session[] } = $props();
</script>

<Section id="devices" title="Devices" lead="Where you are signed in. A device that you sign out loses access at once.">
  <SessionList {sessions}>
    {#snippet controls({ id, current, device })}
      {#if !current}<ActionButton action="end_session" item={id} subject={device} look="compact">
          Sign out
        </ActionButton>{/if}
    {/snippet}
  </SessionList>
  <div class="foot">
    <DialogForm
      action="end_sessions"
      opener="Sign out everywhere"
      look="compact"
      title="Sign out everywhere?"
      confirm="Sign out all devices"
      danger
    >
      <p>Every device is signed out at once, this one too. Your API keys keep working.</p>
    </DialogForm>
  </div>
</Section>
