<!-- @component Holds a secret that will not be shown again. It takes the focus, so that it cannot be missed. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Alert from './Alert.svelte';

  let { warning, children }: { warning: string; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_autofocus -->
<div class="stack" tabindex="-1" autofocus>
  <Alert tone="warning">{warning}</Alert>
  {@render children()}
</div>

<style>
  div {
    outline: none;
  }
</style>
