<script lang="ts">
  import Building from '@lucide/svelte/icons/building';
  import SearchX from '@lucide/svelte/icons/search-x';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import Filters from '#lib/lists/Filters.svelte';
  import FilterSelect from '#lib/lists/FilterSelect.svelte';
  import Pager from '#lib/lists/Pager.svelte';
  import Empty from '#lib/ui/Empty.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Time from '#lib/ui/Time.svelte';
  import { ORG_STATUS_NAMES } from './labels.ts';
  import OrgRow from './OrgRow.svelte';

  let { data } = $props();

  const filtered = $derived(Boolean(data.filters.q || data.filters.status));
  let typed = $derived(data.filters.q ?? '');
</script>

<PageHeader title="Organisations" lead="Customers that manage their own members, newest first.">
  {#if data.viewer.role === 'admin'}
    <DialogForm
      action="create"
      opener="Create organisation"
      look="primary"
      title="Create an organisation"
      confirm="Create"
    >
      <p>It starts with no members. You add its owner next.</p>
      <Field label="Name" name="name" autocomplete="off" />
      <Field
        label="Slug"
        name="slug"
        autocomplete="off"
        optional
        hint="Its name in URLs, like acme. It never changes. By default it is made from the name."
      />
    </DialogForm>
  {/if}
</PageHeader>

<Filters submit="Search" active={filtered}>
  <input
    type="search"
    name="q"
    aria-label="Search organisations"
    placeholder="Search by name, slug or ID"
    maxlength="200"
    bind:value={typed}
  />
  <FilterSelect
    label="Filter by status"
    name="status"
    value={data.filters.status}
    any="Any status"
    options={ORG_STATUS_NAMES}
  />
</Filters>

<div class="card">
  {#if data.orgs.items.length > 0}
    <ul class="divided">
      {#each data.orgs.items as org (org.id)}
        <OrgRow {org}>created <Time at={org.created_at} show="date" /></OrgRow>
      {/each}
    </ul>
  {:else if filtered}
    <Empty icon={SearchX} title="No organisations found">
      Nothing matches. <a href="/admin/orgs">Show them all</a>.
    </Empty>
  {:else}
    <Empty icon={Building} title="No organisations yet">An admin can create one for each customer.</Empty>
  {/if}
  <Pager next={data.orgs.next} />
</div>

<style>
  input {
    flex: 1 1 16rem;
    width: auto;
  }
</style>
