<!-- @component Holds a secret that will not be shown again. It takes the focus, so that it cannot be missed. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { submissionsSettled } from '#lib/forms/submissions.ts';
  import Alert from './Alert.svelte';

  let { warning, children }: { warning: string; children: Snippet } = $props();

  /** It waits for the form, whose dialog gives the focus back to its button as it closes. */
  function takeFocus(element: HTMLElement) {
    void submissionsSettled().then(() => element.focus());
  }
</script>

<!-- svelte-ignore a11y_autofocus -->
<div class="stack" tabindex="-1" autofocus {@attach takeFocus}>
  <Alert tone="warning">{warning}</Alert>
  {@render children()}
</div>

<style>
  div {
    outline: none;
  }
</style>
