<script lang="ts">
  import type { App } from '@gatehouse/client';
  import Blocks from '@lucide/svelte/icons/blocks';
  import { adminAppPath, describeRedirect } from '#lib/apps/labels.ts';
  import Pager from '#lib/lists/Pager.svelte';
  import Empty from '#lib/ui/Empty.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Time from '#lib/ui/Time.svelte';
  import { count } from '#lib/labels.ts';

  let { data } = $props();

  function badgeOf({ groups, trusted }: App) {
    if (groups.length > 0 && groups.every((name) => data.emptyGroups.includes(name)))
      return { text: 'Nobody is in its groups', tone: 'warning' };
    return trusted ? { text: 'Trusted', tone: 'accent' } : undefined;
  }
</script>

<PageHeader title="Apps" lead="Sites and programs that sign their users in here, newest first.">
  <a class="button primary" href="/admin/apps/new">Register an app</a>
</PageHeader>

<div class="card">
  {#if data.apps.items.length === 0}
    <Empty icon={Blocks} title="No apps yet">Register one to get the settings that it needs.</Empty>
  {:else}
    <ul class="divided">
      {#each data.apps.items as app (app.client_id)}
        {@const places = [...new Set(app.redirect_uris.map(describeRedirect)), ...(app.device ? ['device flow'] : [])]}
        {@const limit = app.groups.length > 0 ? [`for ${count(app.groups.length, 'group')}`] : []}
        <Row as="li" icon={Blocks} title={app.name} badge={badgeOf(app)}>
          {#snippet details()}
            {[app.confidential ? 'Confidential' : 'Public', ...places, ...limit].join(' · ')} · registered
            <Time at={app.created_at} show="date" />
          {/snippet}
          <a class="button compact" href={adminAppPath(app.client_id)}>
            Manage<span class="visually-hidden">: {app.name}</span>
          </a>
        </Row>
      {/each}
    </ul>
  {/if}
  <Pager next={data.apps.next} />
</div>
