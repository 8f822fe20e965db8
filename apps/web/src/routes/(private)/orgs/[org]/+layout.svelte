<script lang="ts">
  import { hasOrgRole } from '@gatehouse/token';
  import { page } from '$app/state';
  import { t } from '#lib/messages.ts';
  import { orgPath } from '#lib/orgs/paths.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Tabs from '#lib/ui/Tabs.svelte';
  import Text from '#lib/ui/Text.svelte';
  import SsoNeeded from '#lib/sso/SsoNeeded.svelte';

  let { data, children } = $props();

  const PAGES = [
    { path: '', label: 'members', role: 'member' },
    { path: '/invitations', label: 'invite', role: 'admin' },
    { path: '/events', label: 'log', role: 'admin' },
    { path: '/sso', label: 'org.sso', role: 'owner' },
    { path: '/settings', label: 'settings', role: 'owner' },
  ] as const;

  const links = $derived(
    PAGES.filter(({ role }) => hasOrgRole(data.role, role)).map(({ path, label }) => ({
      href: orgPath(data.org.slug, path, page.url),
      text: t(label),
      current: path === /\](\/\w+|)/.exec(page.route.id ?? '')?.[1],
    })),
  );
  const values = $derived({ product: data.site.name });
</script>

<PageHeader title={data.org.name} part={links.find(({ current }) => current)?.text} />

{#if data.org.suspended || data.role !== data.ownRole}
  <div class="notes stack">
    {#if data.org.suspended}
      <Alert tone="warning">
        <strong>{t('org.suspended')}</strong><br /><Text key="org.suspended.text" {values} />
      </Alert>
    {/if}
    {#if data.role !== data.ownRole}<Alert tone="accent"><Text key="org.as_admin" {values} /></Alert>{/if}
  </div>
{/if}

{#if page.form?.code === 'sso_required'}<div class="notes stack"><SsoNeeded /></div>{/if}

{#if links.length > 1}<Tabs label={t('org.nav')} {links} />{/if}

{@render children()}

<style>
  .notes {
    margin-block-end: 1.5rem;
  }
</style>
