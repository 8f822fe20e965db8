<!-- @component A sidebar on a wide screen, and a bar with tabs on a narrow one. -->
<script lang="ts">
  import { hasRole, type User } from '@gatehouse/token';
  import Blocks from '@lucide/svelte/icons/blocks';
  import Building from '@lucide/svelte/icons/building';
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import ListTodo from '@lucide/svelte/icons/list-todo';
  import LogOut from '@lucide/svelte/icons/log-out';
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import Tag from '@lucide/svelte/icons/tag';
  import UserRound from '@lucide/svelte/icons/user-round';
  import UsersRound from '@lucide/svelte/icons/users-round';
  import Webhook from '@lucide/svelte/icons/webhook';
  import { page } from '$app/state';
  import { withNext, nextPath } from '#lib/destination.ts';
  import ActionButton from '#lib/forms/ActionButton.svelte';
  import { t } from '#lib/messages.ts';
  import Brand from '#lib/ui/Brand.svelte';
  import Person from '#lib/ui/Person.svelte';
  import { samePage } from '#lib/urls.ts';

  let { viewer }: { viewer: User } = $props();

  // The dashboard is in English, and so are the links to it.
  const all = $derived([
    { group: 'Dashboard', href: '/admin', text: 'Overview', icon: ChartLine, role: 'manager' },
    { group: 'Dashboard', href: '/admin/users', text: 'Users', icon: UsersRound, role: 'manager' },
    { group: 'Dashboard', href: '/admin/groups', text: 'Groups', icon: Tag, role: 'manager' },
    { group: 'Dashboard', href: '/admin/orgs', text: 'Organisations', icon: Building, role: 'manager' },
    { group: 'Dashboard', href: '/admin/apps', text: 'Apps', icon: Blocks, role: 'admin' },
    { group: 'Dashboard', href: '/admin/webhooks', text: 'Webhooks', icon: Webhook, role: 'admin' },
    { group: 'Dashboard', href: '/admin/events', text: 'Events', icon: ScrollText, role: 'admin' },
    { group: t('menu.personal'), href: '/account', text: t('account'), icon: UserRound, role: 'user' },
    { group: t('menu.personal'), href: '/todos', text: t('todos'), icon: ListTodo, role: 'user' },
  ] as const);

  const links = $derived(
    all.filter(({ role, href }) => hasRole(viewer.role, role) && (href !== '/todos' || page.data.hasExample)),
  );
  const current = $derived(links.findLast(({ href }) => `${page.url.pathname}/`.startsWith(`${href}/`)));
  // A user who signs out on a 403 page, or with a `next`, is switching accounts in order to reach that page.
  const next = $derived(page.status === 403 && page.error ? samePage(page.url) : nextPath(page.url));
</script>

<header>
  <div class="brand"><Brand /></div>
  <nav aria-label={t('menu')}>
    {#each links as link, index (link.href)}
      {@const lang = link.role === 'user' ? undefined : 'en'}
      {#if link.group !== links[index - 1]?.group}<p class="muted" {lang}>{link.group}</p>{/if}
      <a href={link.href} {lang} aria-current={link === current ? 'page' : undefined}><link.icon />{link.text}</a>
    {/each}
  </nav>
  <div class="viewer">
    <div class="who"><Person user={viewer} /></div>
    <ActionButton action={withNext('/signout', next)} look="quiet"><LogOut />{t('sign_out')}</ActionButton>
  </div>
</header>

<style>
  header {
    display: grid;
    background: var(--surface);
  }
  nav {
    display: flex;
  }
  a {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    color: var(--muted);
    font-weight: 500;
    text-decoration: none;
    white-space: nowrap;
  }
  a:hover,
  a[aria-current] {
    color: var(--text);
  }

  @media (width < 56rem) {
    header {
      grid-template-columns: minmax(0, 1fr) auto;
      align-items: center;
      padding: 0.75rem clamp(1rem, 4vw, 2.5rem) 0;
      border-block-end: 1px solid var(--line);
    }
    nav {
      grid-area: 2 / span 2;
      flex-wrap: wrap;
      gap: 0 clamp(0.5rem, 3vw, 1.5rem);
      font-size: clamp(0.8125rem, 3.5vw, 0.875rem);
    }
    a {
      padding-block: 0.75rem 0.625rem;
      border-block-end: 2px solid transparent;
    }
    a[aria-current] {
      border-color: var(--accent);
    }
    p,
    .who,
    a :global(svg) {
      display: none;
    }
  }

  @media (width >= 56rem) {
    header {
      position: sticky;
      top: 0;
      grid-row: span 2;
      grid-template: auto 1fr auto / minmax(0, 1fr);
      height: 100dvh;
      overflow-y: auto;
      border-inline-end: 1px solid var(--line);
    }
    .brand {
      padding: 1.25rem 1.25rem 0.25rem;
    }
    nav {
      flex-direction: column;
      gap: 0.125rem;
      padding-inline: 0.75rem;
    }
    p {
      padding: 1.25rem 0.625rem 0.25rem;
      font-size: 0.75rem;
    }
    a {
      padding: 0.4375rem 0.625rem;
      border-radius: var(--radius);
    }
    a:hover {
      background: var(--sunken);
    }
    a[aria-current] {
      background: var(--accent-soft);
      color: var(--accent);
    }
    .viewer {
      padding: 0.75rem;
      border-block-start: 1px solid var(--line);
    }
    .who {
      padding: 0.25rem 0.25rem 0.5rem;
    }
  }
</style>
