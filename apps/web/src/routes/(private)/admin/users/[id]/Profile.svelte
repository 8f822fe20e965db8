<script lang="ts">
  import type { User } from '@gatehouse/token';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import Section from '#lib/ui/Section.svelte';

  let { user }: { user: User } = $props();
</script>

<Section id="profile" title="Profile" lead="The user can change these too.">
  <Form action="profile" edits class="form padded">
    <div class="pair">
      <Field label="Name" name="name" value={user.name} autocomplete="off" optional />
      <Field label="Username" name="username" value={user.username} autocomplete="off" optional />
    </div>
    {#snippet buttons()}<button class="button">Save profile</button>{/snippet}
  </Form>
</Section>
