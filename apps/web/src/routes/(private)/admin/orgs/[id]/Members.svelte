<script lang="ts">
  import type { AdminOrg, Member } from '@gatehouse/client';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import Alert from '#lib/ui/Alert.svelte';
  import Section from '#lib/ui/Section.svelte';
  import { ORG_ROLE_NAMES } from '../labels.ts';

  let { org, added }: { org: AdminOrg; added?: Member } = $props();

  const PAGES = { '': 'Members', '/invitations': 'Invitations', '/events': 'Audit log', '/settings': 'Settings' };
</script>

<Section id="members" title="Members" lead="On the organisation’s own pages, you can do whatever an owner can.">
  <p class="padded buttons">
    {#each Object.entries(PAGES) as [path, text] (path)}
      <a class="button compact" href="/orgs/{org.slug}{path}">{text}</a>
    {/each}
  </p>
  <Form action="add_member" class="form padded">
    <div class="pair">
      <Field
        label="Email"
        name="email"
        type="email"
        autocomplete="off"
        hint="The user needs a confirmed account, and gets no mail."
      />
      <Field
        label="Role"
        name="role"
        options={ORG_ROLE_NAMES}
        value={org.has_owner ? 'member' : 'owner'}
        hint="A member with a lower role is promoted."
      />
    </div>
    {#if added}
      <Alert tone="success">
        <a href="/admin/users/{added.user_id}">{added.email}</a> now has the role {added.role}.
      </Alert>
    {/if}
    {#snippet buttons()}<button class="button primary">Add member</button>{/snippet}
  </Form>
</Section>
