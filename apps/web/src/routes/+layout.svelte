<script lang="ts">
  import { onMount } from 'svelte';
  import { script } from '#lib/browser.svelte.ts';
  import '#lib/styles/index.css';

  let { children } = $props();

  onMount(() => void (script.ready = true));
</script>

{@render children()}
