<script lang="ts">
  import Doorway from '#lib/ui/Doorway.svelte';

  let { children } = $props();
</script>

<Doorway>{@render children()}</Doorway>
