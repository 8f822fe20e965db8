<script lang="ts">
  import { page } from '$app/state';
  import { t } from '#lib/messages.ts';
  import { ACCOUNT_PAGES } from './pages.ts';

  let { children } = $props();

  const path = $derived(page.url.pathname === '/account/authenticator' ? '/account/security' : page.url.pathname);
  const current = $derived(ACCOUNT_PAGES.findLast(({ href }) => `${path}/`.startsWith(`${href}/`)));
</script>

<nav class="buttons" aria-label={t('account')}>
  {#each ACCOUNT_PAGES as link (link.href)}
    <a class="button compact" href={link.href} aria-current={link === current ? 'page' : undefined}>{t(link.label)}</a>
  {/each}
</nav>

{@render children()}

<style>
  nav {
    margin-block-end: 1.5rem;
  }
  a[aria-current] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
