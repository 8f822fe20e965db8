<script lang="ts">
  import type { AdminOrg } from '@gatehouse/client';
  import ActionButton from '#lib/forms/ActionButton.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';

  let { org }: { org: AdminOrg } = $props();
</script>

<Section id="suspension" title="Suspension" lead="Members stay signed in, and keep their other organisations.">
  {#if org.suspended}
    <Row title="This organisation is suspended">
      {#snippet details()}Lifting the suspension gives its members their access back.{/snippet}
      <ActionButton action="lift" look="compact">Lift suspension</ActionButton>
    </Row>
  {:else}
    <Row title="Suspend this organisation">
      {#snippet details()}Blocks its members and keeps its data.{/snippet}
      <DialogForm
        action="suspend"
        opener="Suspend"
        look="compact"
        title="Suspend this organisation?"
        confirm="Suspend organisation"
        danger
      >
        <p>
          No member of <strong><bdi>{org.name}</bdi></strong> passes a check for it, and its invitations do not work, until
          you lift the suspension.
        </p>
        <p class="muted small">This takes about five seconds if the organisation is in use.</p>
      </DialogForm>
    </Row>
  {/if}
</Section>
