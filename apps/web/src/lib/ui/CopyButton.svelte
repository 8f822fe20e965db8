<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Copy from '@lucide/svelte/icons/copy';
  import { script } from '#lib/browser.svelte.ts';
  import { t } from '#lib/messages.ts';

  /** `subject` is added to the button's name for screen readers, when a page has many similar buttons. */
  let { text, label, subject }: { text: string; label?: string; subject?: string } = $props();

  let outcome = $state<'done' | 'failed'>();

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      outcome = 'done';
    } catch {
      outcome = 'failed';
    }
    setTimeout(() => (outcome = undefined), 3000);
  }
</script>

{#if script.ready}
  <button type="button" class="button compact" onclick={copy}>
    {#if outcome === 'done'}<Check />{:else}<Copy />{/if}
    <span aria-live="polite">{outcome ? t(`copy.${outcome}`) : (label ?? t('copy'))}</span>{#if subject}<span
        class="visually-hidden"
      >
        : {subject}
      </span>{/if}
  </button>
{/if}
