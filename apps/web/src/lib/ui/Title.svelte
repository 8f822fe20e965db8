<script lang="ts">
  import { page } from '$app/state';

  let { text }: { text: string } = $props();
</script>

<svelte:head><title>{text} · {page.data.site.name}</title></svelte:head>
