<!-- @component A form that is only a button. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Form from './Form.svelte';

  interface Props {
    action?: string;
    item?: string;
    /** Completes the button's name for a screen reader where a list has many alike. */
    subject?: string;
    look?: string;
    children: Snippet;
  }

  let { action, item, subject, look, children }: Props = $props();
</script>

<Form {action} {item} class="lone">
  <button class={['button', look]}>
    {@render children()}{#if subject}<span class="unseen">: {subject}</span>{/if}
  </button>
</Form>
