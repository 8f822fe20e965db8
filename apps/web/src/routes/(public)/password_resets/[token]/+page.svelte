<script lang="ts">
  import Unlink from '@lucide/svelte/icons/unlink';
  import Form from '#lib/forms/Form.svelte';
  import NewPassword from '#lib/forms/NewPassword.svelte';
  import DoorCard from '#lib/ui/DoorCard.svelte';

  let { data, form } = $props();
</script>

{#if data.live && form?.code !== 'invalid_link'}
  <DoorCard title="Choose a new password">
    {#snippet lead()}This signs you out on every device, and removes any API keys and passkeys that you have.{/snippet}
    <Form>
      <NewPassword />
      {#snippet buttons()}<button class="button primary">Set password</button>{/snippet}
    </Form>
  </DoorCard>
{:else}
  <DoorCard title="This link no longer works" icon={Unlink} tone="warning">
    {#snippet lead()}It has expired or was already used.{/snippet}
    <div class="buttons"><a class="button primary" href="/forgot_password">Ask for a new link</a></div>
    {#snippet foot()}Know your password? <a href="/signin">Sign in</a>{/snippet}
  </DoorCard>
{/if}
