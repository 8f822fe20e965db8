<!-- @component An item of a list of organisations. Its content is shown after the slug. -->
<script lang="ts">
  import type { AdminOrg, Membership } from '@gatehouse/client';
  import Building from '@lucide/svelte/icons/building';
  import type { Snippet } from 'svelte';
  import Row from '#lib/ui/Row.svelte';
  import { badgeOf } from './labels.ts';

  let { org, children }: { org: AdminOrg | Membership; children: Snippet } = $props();
</script>

<Row as="li" icon={Building} title={org.name} badge={badgeOf(org)}>
  {#snippet details()}{org.slug} · {@render children()}{/snippet}
  <a class="button compact" href="/admin/orgs/{org.id}">Open<span class="visually-hidden">: {org.slug}</span></a>
</Row>
