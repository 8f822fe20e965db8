<!-- @component A line with a membership's groups, if it has any. -->
<script lang="ts">
  import Text from '#lib/ui/Text.svelte';

  let { groups }: { groups: string[] } = $props();
</script>

{#if groups.length > 0}<br /><Text key="org.groups" values={{ groups: groups.join(', ') }} />{/if}
