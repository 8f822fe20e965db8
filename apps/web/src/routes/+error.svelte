<script lang="ts">
  import Doorway from '#lib/ui/Doorway.svelte';
  import Failure from '#lib/ui/Failure.svelte';
</script>

<Doorway><Failure /></Doorway>
