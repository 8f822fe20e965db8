<script lang="ts">
  import type { User } from '@gatehouse/token';
  import GroupBadges from '#lib/groups/GroupBadges.svelte';
  import Time from '#lib/ui/Time.svelte';
  import { ROLE_NAMES } from '#lib/labels.ts';
  import { factorsOf } from '../status.ts';
  import StatusBadges from '../StatusBadges.svelte';

  let { user }: { user: User } = $props();
</script>

<dl class="padded">
  <dt>Status</dt>
  <dd><StatusBadges {user} /></dd>
  <dt>Role</dt>
  <dd>{ROLE_NAMES[user.role]}</dd>
  {#if user.groups?.length}<dt>Member of</dt>
    <dd><GroupBadges groups={user.groups} /></dd>{/if}
  <dt>Email</dt>
  <dd>{user.email}</dd>
  {#if user.pending_email}<dt>Changing to</dt>
    <dd>{user.pending_email}</dd>{/if}
  <dt>Username</dt>
  <dd class={{ muted: !user.username }}>{user.username ?? 'None'}</dd>
  <dt>Second factor</dt>
  <dd class={{ muted: !factorsOf(user) }}>{factorsOf(user) || 'None'}</dd>
  <dt>Joined</dt>
  <dd><Time at={user.created_at} /></dd>
  <dt>User ID</dt>
  <dd><code>{user.id}</code></dd>
  {#if user.external_id}<dt>Imported ID</dt>
    <dd><code>{user.external_id}</code></dd>{/if}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    align-items: baseline;
    gap: 0.625rem clamp(0.75rem, 4vw, 3rem);
  }
  dt {
    color: var(--muted);
  }
  code {
    user-select: all;
  }
</style>
