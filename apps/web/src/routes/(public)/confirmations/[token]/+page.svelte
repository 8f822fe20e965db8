<script lang="ts">
  import Mail from '@lucide/svelte/icons/mail';
  import Unlink from '@lucide/svelte/icons/unlink';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import DoorCard from '#lib/ui/DoorCard.svelte';

  let { data, form } = $props();

  const askPassword = $derived(!data.signedIn || form?.error !== undefined);
</script>

{#snippet forgot()}
  Never set a password here, or forgot it? <a href="/forgot_password">Choose a new one</a>
{/snippet}

{#if data.live && form?.code !== 'invalid_link'}
  <DoorCard title="Confirm your email address" icon={Mail} foot={askPassword ? forgot : undefined}>
    {#snippet lead()}
      {askPassword ? 'Enter the password of the account, to show that it is yours.' : 'One click, and it is done.'}
    {/snippet}
    <Form>
      {#if askPassword}<Field label="Password" name="password" type="password" autocomplete="current-password" />{/if}
      {#snippet buttons()}<button class="button primary">Confirm address</button>{/snippet}
    </Form>
  </DoorCard>
{:else}
  <DoorCard title="This link no longer works" icon={Unlink} tone="warning">
    {#snippet lead()}It has expired or was already used.{/snippet}
    <div class="buttons">
      <a class="button primary" href={data.signedIn ? '/account#email' : '/confirmations'}>Ask for a new link</a>
    </div>
    {#snippet foot()}Were you changing your address? Start again from <a href="/account#email">
        your account
      </a>.{/snippet}
  </DoorCard>
{/if}
