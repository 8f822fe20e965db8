<!-- @component Says where a secret went, after a reload of the page that showed it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Alert from '#lib/ui/Alert.svelte';

  let { children }: { children?: Snippet } = $props();
</script>

<div class="padded">
  <Alert tone="warning">
    {@render children?.()} A secret is shown only once. If you did not copy it, replace it.
  </Alert>
</div>
