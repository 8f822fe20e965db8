<!-- @component The form above a list. It only changes the URL, so it is the one kind of form that is not a POST. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import type { Snippet } from 'svelte';
  import { t } from '#lib/messages.ts';
  import { withQuery } from '#lib/urls.ts';

  interface Props {
    submit: string;
    active: boolean;
    /** Query parameters that are not filters, and stay in the URL. */
    kept?: Record<string, string | undefined>;
    children: Snippet;
  }

  let { submit, active, kept = {}, children }: Props = $props();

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
  {#each Object.entries(kept) as [name, value] (name)}
    {#if value}<input type="hidden" {name} {value} />{/if}
  {/each}
  {@render children()}
  <button class="button">{submit}</button>
  {#if active}<a class="button quiet" href={withQuery(page.url.pathname, kept)}>{t('filters.clear')}</a>{/if}
</form>

<style>
  form {
    margin-block-end: 1rem;
  }
</style>
