<!-- @component A labelled input, select (with `options`) or text area (with `lines`), with its hint and its error. -->
<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import { page } from '$app/state';
  import { untrack, type Snippet } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { script } from '#lib/browser.svelte.ts';
  import { t } from '#lib/messages.ts';
  import { getForm } from './context.ts';
  import { originalName } from './original.ts';

  interface Props extends HTMLInputAttributes {
    label: string;
    name: string;
    value?: string | null;
    hint?: string;
    optional?: boolean;
    /** A text for each value. */
    options?: Record<string, string>;
    /** The number of rows of a text area. */
    lines?: number;
    /** Shown at the end of the label's line. */
    aside?: Snippet;
    /** Shown under the control. It receives the control's text and a function that replaces it. */
    offers?: Snippet<[text: string, replace: (text: string) => void]>;
  }

  let {
    label,
    name,
    type = 'text',
    value,
    hint,
    optional = false,
    options,
    lines,
    aside,
    offers,
    ...input
  }: Props = $props();

  const id = $props.id();
  const form = getForm();
  const problem = $derived(form.result?.fields?.[name]);
  const described = $derived({
    'aria-invalid': problem ? true : undefined,
    'aria-describedby': problem || hint ? `${id}-note` : undefined,
  });
  // A phone must not capitalise or correct these, and a spell checker must not be sent a password that is shown.
  const verbatim = $derived(
    lines || type !== 'text' || ['email', 'username', 'code', 'user_code'].includes(name)
      ? ({ dir: 'ltr', autocapitalize: 'none', autocorrect: 'off', spellcheck: false } as const)
      : ({ dir: 'auto' } as const),
  );
  const inSentence = $derived(page.data.language.tag === 'en' ? label.toLowerCase() : label);

  const fromServer = () => form.result?.values?.[name] ?? value ?? '';
  let text = $state(untrack(fromServer));
  const originalFromServer = () => form.result?.values?.[originalName(name)] ?? value ?? '';
  // Not derived: when the page's data is refreshed, the text stays as it is, and so must what it is compared with.
  let original = $state(untrack(originalFromServer));
  let shown = $state(false);
  untrack(() => form.fieldNames.push(name));

  // The next password that is typed here must be hidden, and password managers save only hidden ones.
  $effect(() => {
    if (form.pending) shown = false;
  });

  $effect(() => {
    const sent = form.sent?.get(name);
    untrack(() => {
      original = originalFromServer();
      // Text that was typed while the submission was in progress is kept.
      if (sent === text) text = fromServer();
    });
  });
</script>

{#if form.edits}<input type="hidden" name={originalName(name)} value={original} />{/if}
<div class="field">
  <div class="heading">
    <label for={id}>{label}</label>
    {#if optional}<span class="muted small" aria-hidden="true">{t('field.optional')}</span>{/if}
  </div>
  <div class="control">
    {#if options}
      <select {id} {name} {...described} bind:value={text}>
        {#each Object.entries(options) as [option, words] (option)}<option value={option}>{words}</option>{/each}
      </select>
    {:else if lines}
      <!-- svelte-ignore a11y_autofocus -->
      <textarea
        {id}
        {name}
        rows={lines}
        autofocus={Boolean(problem) && !script.ready}
        {...verbatim}
        {...described}
        bind:value={text}></textarea>
    {:else}
      <!-- Without JavaScript the page reloads, and autofocus scrolls it back to the error. -->
      <!-- svelte-ignore a11y_autofocus -->
      <input
        {id}
        {name}
        type={shown ? 'text' : type}
        class={{ revealable: type === 'password' }}
        required={!optional}
        autofocus={Boolean(problem) && !script.ready}
        {...verbatim}
        {...described}
        {...input}
        bind:value={text}
      />
    {/if}
    {#if type === 'password' && script.ready}
      <button type="button" class="button quiet icon" onclick={() => (shown = !shown)}>
        {#if shown}<EyeOff />{:else}<Eye />{/if}
        <span class="visually-hidden">{t(shown ? 'field.hide' : 'field.show', { label: inSentence })}</span>
      </button>
    {/if}
  </div>
  {@render offers?.(text, (next) => {
    text = next;
    document.getElementById(id)?.focus();
  })}
  {#if aside}<div class="aside small">{@render aside()}</div>{/if}
  {#if problem}
    <p id="{id}-note" class="problem small" role="alert">{problem}</p>
  {:else if hint}
    <p id="{id}-note" class="muted small">{hint}</p>
  {/if}
</div>

<style>
  .field {
    position: relative;
    display: grid;
    gap: 0.375rem;
    align-content: start;
    min-width: 0;
  }
  .heading {
    display: flex;
    justify-content: space-between;
    align-items: baseline;
  }
  .control {
    position: relative;
  }
  .revealable {
    padding-inline-end: 2.5rem;
  }
  /* A password runs left to right in every language, so this is on the right. */
  .control button {
    position: absolute;
    inset: 50% 0.1875rem auto auto;
    translate: 0 -50%;
  }
  /* It follows the input in the markup, so that Tab goes from one field straight to the next. */
  .aside {
    position: absolute;
    inset-block-start: 0;
    inset-inline-end: 0;
  }
  .problem {
    color: var(--danger);
  }
</style>
