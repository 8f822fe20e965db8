<!-- @component A form that is only a button. -->
<script lang="ts">
  import { stripBidiControls } from '@gatehouse/http/text';
  import type { Snippet } from 'svelte';
  import Form from './Form.svelte';

  interface Props {
    action?: string;
    item?: string;
    /** Added to the button's name for screen readers, when a list has many similar buttons. */
    subject?: string;
    look?: string;
    children: Snippet;
  }

  let { action, item, subject, look, children }: Props = $props();
</script>

<Form {action} {item} class="lone">
  <button class={['button', look]}>
    {@render children()}{#if subject}<span class="visually-hidden">: {stripBidiControls(subject)}</span>{/if}
  </button>
</Form>
