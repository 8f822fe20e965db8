<script lang="ts">
  import { ORG_ROLES } from '@gatehouse/token';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { page } from '$app/state';
  import Filters from '#lib/lists/Filters.svelte';
  import FilterSelect from '#lib/lists/FilterSelect.svelte';
  import Pager from '#lib/lists/Pager.svelte';
  import { t } from '#lib/messages.ts';
  import { clientIdOf } from '#lib/orgs/paths.ts';
  import Empty from '#lib/ui/Empty.svelte';
  import MemberRow from './MemberRow.svelte';

  let { data } = $props();

  const roleNames = $derived(Object.fromEntries(ORG_ROLES.map((role) => [role, t(`org.role.${role}`)])));
  const searched = $derived(data.filters.q ?? '');
  let typed = $derived(searched);
</script>

<h2 class="visually-hidden">{t('members')}</h2>

<Filters
  submit={t('members.search')}
  active={Boolean(searched || data.filters.role)}
  kept={{ client_id: clientIdOf(page.url) }}
>
  <input
    type="search"
    name="q"
    aria-label={t('members.search.label')}
    placeholder={t('members.search.label')}
    maxlength="200"
    bind:value={typed}
  />
  <FilterSelect
    label={t('members.role')}
    name="role"
    value={data.filters.role}
    any={t('members.role.any')}
    options={roleNames}
  />
</Filters>

<div class="card">
  {#if data.members.items.length === 0}
    <Empty icon={SearchX} title={t('members.none')}>{t('members.none.text')}</Empty>
  {:else}
    <ul class="divided">
      {#each data.members.items as member (member.user_id)}
        <MemberRow {member} viewerRole={data.role} isViewer={member.user_id === data.viewer.id} />
      {/each}
    </ul>
  {/if}
  <Pager next={data.members.next} />
</div>

<style>
  input {
    flex: 1 1 14rem;
    width: auto;
  }
</style>
