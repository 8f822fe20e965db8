<!-- @component The frame of the pages that need no session: the product's name above one narrow column. -->
<script lang="ts">
  import { page } from '$app/state';
  import type { Snippet } from 'svelte';
  import { t } from '#lib/messages.ts';
  import Brand from './Brand.svelte';
  import LanguageButtons from './LanguageButtons.svelte';
  import SiteLinks from './SiteLinks.svelte';

  let { children }: { children: Snippet } = $props();
</script>

<div class="auth-layout">
  <header><Brand /></header>
  <main>{@render children()}</main>
  <footer>
    <details class="small">
      <summary>{t('language')}: {page.data.languages[page.data.language.tag]?.name}</summary>
      <LanguageButtons />
    </details>
    <SiteLinks />
  </footer>
</div>

<style>
  .auth-layout {
    display: grid;
    grid-template-columns: minmax(0, 25rem);
    place-content: start center;
    gap: 1.5rem;
    min-height: 100dvh;
    padding: clamp(1.5rem, 11vh, 7rem) 1rem 3rem;
    background: radial-gradient(50rem 22rem at 50% 0, var(--accent-soft), transparent) no-repeat;
  }
  header {
    justify-self: center;
  }
  summary {
    margin-inline: auto;
    padding-block: 0.25rem;
  }
  details :global(form) {
    justify-content: center;
    margin-block: 0.5rem;
  }
</style>
