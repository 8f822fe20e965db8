<!-- @component A plain form, since the whole page has to reload in the other language. -->
<script lang="ts">
  import { page } from '$app/state';
  import { onMount } from 'svelte';
  import { readTyped, restoreTyped } from '#lib/forms/typed.ts';
  import { samePage } from '#lib/urls.ts';

  let { section }: { section?: string } = $props();

  const STORAGE_KEY = 'typed1';

  const saveTyped = () => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(readTyped()));

  onMount(() => {
    try {
      restoreTyped(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}'));
      sessionStorage.removeItem(STORAGE_KEY);
    } catch {
      // The browser blocks storage.
    }
  });
</script>

<form
  id="languages"
  class="buttons"
  method="POST"
  action="/language{section ? `#${section}` : ''}"
  onsubmit={saveTyped}
>
  <!-- An error page must not echo any part of a URL that it has rejected. -->
  {#if !page.error}<input type="hidden" name="back" value={samePage(page.url)} />{/if}
  {#each Object.entries(page.data.languages) as [tag, { name }] (tag)}
    <button class="button compact" name="language" value={tag} lang={tag} aria-current={tag === page.data.language.tag}>
      {name}
    </button>
  {/each}
</form>

<style>
  [aria-current='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
