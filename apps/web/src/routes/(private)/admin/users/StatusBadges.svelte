<!-- @component A badge for each status filter that lists this user. -->
<script lang="ts">
  import type { User } from '@gatehouse/token';
  import { STATUS_NAMES } from '#lib/labels.ts';

  let { user }: { user: User } = $props();
</script>

{#if user.disabled}<span class="badge" data-tone="danger">{STATUS_NAMES.disabled}</span>{/if}
{#if !user.confirmed}<span class="badge" data-tone="warning">{STATUS_NAMES.unconfirmed}</span>
{:else if !user.disabled}<span class="badge" data-tone="success">{STATUS_NAMES.active}</span>{/if}
