<script lang="ts">
  import type { User } from '@gatehouse/token';
  import ActionButton from '#lib/forms/ActionButton.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';

  let { user }: { user: User } = $props();
</script>

<Section id="take-away" title="Take access away" lead="Both take effect at once, everywhere.">
  {#if user.disabled}
    <Row title="This account is disabled">
      {#snippet details()}Enabling it allows new sign-ins. Old sessions and keys stay ended.{/snippet}
      <ActionButton action="enable" look="compact">Enable</ActionButton>
    </Row>
  {:else}
    <Row title="Disable this account">
      {#snippet details()}Blocks sign-in and keeps the data.{/snippet}
      <DialogForm
        action="disable"
        opener="Disable"
        look="compact"
        title="Disable this account?"
        confirm="Disable account"
        danger
      >
        <p>
          <strong>{user.email}</strong> is signed out everywhere, loses every API key, and cannot sign in until you enable
          the account again.
        </p>
      </DialogForm>
    </Row>
  {/if}
  <Row title="Delete this account">
    {#snippet details()}Removes it and its data for good.{/snippet}
    <DialogForm
      action="delete"
      opener="Delete"
      look="compact"
      title="Delete this account?"
      confirm="Delete account"
      danger
    >
      <p>This removes <strong>{user.email}</strong> with all its data, sessions and API keys. It cannot be undone.</p>
    </DialogForm>
  </Row>
</Section>
