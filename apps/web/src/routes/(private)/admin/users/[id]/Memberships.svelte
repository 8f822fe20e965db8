<script lang="ts">
  import type { Membership } from '@gatehouse/client';
  import Section from '#lib/ui/Section.svelte';
  import { ORG_ROLE_NAMES } from '../../orgs/labels.ts';
  import OrgRow from '../../orgs/OrgRow.svelte';

  let { orgs }: { orgs: Membership[] } = $props();
</script>

<Section id="orgs" title="Organisations" lead="This user’s role and groups in each.">
  <ul class="divided">
    {#each orgs as org (org.id)}
      <OrgRow {org}>{ORG_ROLE_NAMES[org.role]}{org.groups.length > 0 ? ` · ${org.groups.join(', ')}` : ''}</OrgRow>
    {/each}
  </ul>
</Section>
