<script lang="ts">
  import Failure from '#lib/ui/Failure.svelte';
</script>

<Failure />
