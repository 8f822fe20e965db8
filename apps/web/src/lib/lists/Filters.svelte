<!-- @component The form above a list. It only changes the URL, so it is the one kind of form that is not a POST. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import type { Snippet } from 'svelte';
  import { withQuery } from '#lib/urls.ts';

  let { submit, active, children }: { submit: string; active: boolean; children: Snippet } = $props();

  function apply(event: Event & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    const filters = Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>;
    void goto(withQuery(page.url.pathname, filters), { reset: false });
  }
</script>

<form
  role="search"
  class="buttons"
  onsubmit={apply}
  onchange={(event) => event.target instanceof HTMLSelectElement && apply(event)}
>
  {@render children()}
  <button class="button">{submit}</button>
  {#if active}<a class="button quiet" href={page.url.pathname}>Clear</a>{/if}
</form>

<style>
  form {
    margin-block-end: 1rem;
  }
</style>
