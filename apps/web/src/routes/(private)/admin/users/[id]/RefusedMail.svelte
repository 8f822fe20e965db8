<script lang="ts">
  import type { AuditEvent } from '@gatehouse/client';
  import Alert from '#lib/ui/Alert.svelte';

  let { email, events }: { email: string; events: AuditEvent[] } = $props();

  // These show whether email reaches the user: a link that was used after a failure has arrived.
  const MAIL_EVENTS = ['mail_refused', 'password_reset', 'email_confirmed', 'email_changed'];
  const latest = $derived(events.find(({ type }) => MAIL_EVENTS.includes(type)));
</script>

{#if latest?.type === 'mail_refused'}
  <div class="padded">
    <Alert tone="warning">
      A recent mail to <strong>{email}</strong> was not delivered.
      {#if latest.details.code === 'E_RECIPIENT_SUPPRESSED'}
        The address is on Cloudflare’s suppression list, usually after a bounce or a spam report. No link reaches it
        while it is there.
      {:else}
        Check that the address is spelled right and that its mailbox has room.
      {/if}
    </Alert>
  </div>
{/if}
