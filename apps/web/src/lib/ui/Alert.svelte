<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import type { Snippet } from 'svelte';
  import { script } from '#lib/browser.svelte.ts';

  let { tone, children }: { tone: 'accent' | 'success' | 'warning' | 'danger'; children: Snippet } = $props();

  const Icon = $derived({ accent: Info, success: CircleCheck, warning: CircleAlert, danger: CircleAlert }[tone]);
</script>

<!-- Without JavaScript the page reloads, and autofocus scrolls it back to the error. -->
<div
  class="alert small"
  data-tone={tone}
  role={tone === 'danger' ? 'alert' : 'status'}
  {...tone === 'danger' && !script.ready ? { tabindex: -1, autofocus: true } : {}}
>
  <Icon />
  <div>{@render children()}</div>
</div>

<style>
  .alert {
    display: flex;
    gap: 0.5rem;
    padding: 0.625rem 0.75rem;
    border-radius: var(--radius);
    background: var(--tone-soft);
    color: var(--tone);
  }
  .alert :global(svg) {
    margin-block-start: 0.125rem;
  }
  .alert :global(:is(a, strong)) {
    color: inherit;
  }
</style>
