<script lang="ts">
  import type { Group } from '@gatehouse/client';
  import type { User } from '@gatehouse/token';
  import Form from '#lib/forms/Form.svelte';
  import GroupsField from '#lib/groups/GroupsField.svelte';
  import Section from '#lib/ui/Section.svelte';
  import { GROUPS_HINT } from '#lib/labels.ts';

  let { user, known }: { user: User; known: Group[] } = $props();
</script>

<Section
  id="groups"
  title="Groups"
  lead="Your apps decide what they allow. They open nothing here, and a change applies at once."
>
  <Form action="groups" edits class="form padded">
    <GroupsField value={user.groups} {known} hint={GROUPS_HINT} />
    {#snippet buttons()}<button class="button">Save groups</button>{/snippet}
  </Form>
</Section>
