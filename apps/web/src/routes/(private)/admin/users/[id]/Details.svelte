<script lang="ts">
  import type { User } from '@gatehouse/token';
  import GroupBadges from '#lib/groups/GroupBadges.svelte';
  import Time from '#lib/ui/Time.svelte';
  import { ROLE_NAMES } from '#lib/labels.ts';
  import DetailList from '../../DetailList.svelte';
  import { factorsOf } from '../status.ts';
  import StatusBadges from '../StatusBadges.svelte';

  let { user }: { user: User } = $props();
</script>

<DetailList>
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
</DetailList>
