<!-- @component Warns that an app is limited to groups with no members, as after a typing mistake. -->
<script lang="ts">
  import Alert from '#lib/ui/Alert.svelte';

  let { groups, empty, padded }: { groups: string[]; empty: string[]; padded?: boolean } = $props();
</script>

{#if empty.length > 0}
  <div class={{ padded }}>
    <Alert tone="warning">
      Nobody is in <strong>{empty.join(', ')}</strong>{empty.length === groups.length
        ? ', so nobody can use this app'
        : ''}. Check the spelling, or add members on their user pages.
    </Alert>
  </div>
{/if}

<style>
  div {
    overflow-wrap: anywhere;
  }
</style>
