<!--
@component A button that opens a confirmation dialog. Without JavaScript it posts, and the page reloads with the dialog
open.
-->
<script lang="ts">
  import { stripBidiControls } from '@gatehouse/http/text';
  import { page } from '$app/state';
  import { untrack, type Snippet } from 'svelte';
  import { script } from '#lib/browser.svelte.ts';
  import { t } from '#lib/messages.ts';
  import { actionUrl } from './action-url.ts';
  import Form from './Form.svelte';
  import { formId } from './result.ts';

  interface Props {
    action: string;
    item?: string;
    /** As for `Form`. */
    edits?: boolean;
    /** The text of the button that opens the dialog. */
    opener: string;
    /** Added to the button's name for screen readers, when a list has many similar buttons. */
    subject?: string;
    look?: string;
    title: string;
    /** The text of the confirm button. */
    confirm: string;
    danger?: boolean;
    children: Snippet;
    ondone?: () => void;
  }

  let {
    action,
    item,
    edits,
    opener,
    subject,
    look,
    title,
    confirm,
    danger = false,
    children,
    ondone,
  }: Props = $props();

  const id = $props.id();
  const latest = () => page.form ?? page.data.draft;
  const posted = () => latest()?.form === formId(action, item) && Boolean(latest().dialogOpen || latest().error);
  let open = $state(untrack(posted));
  let forgotten = $state.raw<unknown>();
  let dialog = $state<HTMLDialogElement>();

  function ask(event: SubmitEvent) {
    event.preventDefault();
    [open, forgotten] = [true, latest()];
  }

  // Only a script can make a dialog modal, which keeps the focus inside it and lets Escape close it.
  $effect(() => {
    dialog?.removeAttribute('open');
    dialog?.showModal();
    // Never the confirm button, which a second press of Enter would trigger.
    dialog?.querySelector<HTMLElement>('.field input, [formmethod=dialog]')?.focus();
  });

  function done() {
    dialog?.close();
    ondone?.();
  }
</script>

<form method="POST" action={actionUrl(page.url, action)} onsubmit={ask}>
  <input type="hidden" name="ask" value="first" />
  {#if item}<input type="hidden" name="id" value={item} />{/if}
  <button class={['button', look, { danger }]} aria-haspopup="dialog">
    {opener}{#if subject}<span class="visually-hidden">: {stripBidiControls(subject)}</span>{/if}
  </button>
</form>

{#if open}
  <dialog
    open
    tabindex="-1"
    autofocus={!script.ready && !page.form?.fields}
    aria-labelledby={id}
    bind:this={dialog}
    onclose={() => (open = false)}
  >
    <h2 {id}>{title}</h2>
    <Form {action} {item} {edits} {forgotten} ondone={done}>
      {@render children()}
      {#snippet buttons()}
        <button class={['button primary', { danger }]}>{confirm}</button>
        <button class="button" formmethod="dialog">{t('cancel')}</button>
      {/snippet}
    </Form>
  </dialog>
{/if}

<style>
  dialog {
    position: fixed;
    inset: 0;
    z-index: 10;
    width: min(28rem, 100vw - 2rem);
    max-width: none;
    height: fit-content;
    max-height: calc(100dvh - 2rem);
    margin: auto;
    padding: 1.5rem;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    color: var(--text);
    font-size: 0.875rem;
    text-align: start;
    outline: none;
    /* A shadow, since a dialog that is open without JavaScript has no backdrop. */
    box-shadow:
      var(--shadow-high),
      0 0 0 100vmax var(--scrim);
  }
  dialog::backdrop {
    background: none;
  }
  h2 {
    margin-block-end: 0.5rem;
    font-size: 1.0625rem;
  }
  dialog :global(.form > p) {
    color: var(--muted);
  }
  dialog :global(.buttons) {
    flex-direction: row-reverse;
    margin-block-start: 0.25rem;
  }
</style>
