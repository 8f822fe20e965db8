<script lang="ts">
  import { page } from '$app/state';
  import { t } from '#lib/messages.ts';
  import Tabs from '#lib/ui/Tabs.svelte';
  import { ACCOUNT_PAGES } from './pages.ts';

  let { data, children } = $props();

  const path = $derived(page.url.pathname === '/account/authenticator' ? '/account/security' : page.url.pathname);
  const current = $derived(ACCOUNT_PAGES.findLast(({ href }) => `${path}/`.startsWith(`${href}/`)));
  const showsOrgs = $derived(data.hasOrgs || data.site.org_creation === 'open' || path === '/account/orgs');
  const pages = $derived(ACCOUNT_PAGES.filter(({ href }) => href !== '/account/orgs' || showsOrgs));
</script>

<Tabs
  label={t('account')}
  links={pages.map((each) => ({ href: each.href, text: t(each.label), current: each === current }))}
/>

{@render children()}
