<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import GroupsField from '#lib/groups/GroupsField.svelte';
  import Filters from '#lib/lists/Filters.svelte';
  import FilterSelect from '#lib/lists/FilterSelect.svelte';
  import Pager from '#lib/lists/Pager.svelte';
  import Empty from '#lib/ui/Empty.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import { hasOtherMethods } from '#lib/sign-in-methods/methods.ts';
  import { formatNumber, GROUPS_HINT, ROLE_HINT, ROLE_NAMES, STATUS_NAMES } from '#lib/labels.ts';
  import UserTable from './UserTable.svelte';

  let { data } = $props();

  const { role, group, status } = $derived(data.filters);
  const groupNames = $derived(
    Object.fromEntries([
      // The filter may name one that is empty by now, or that is not on the first page of groups.
      ...(group ? [[group, group]] : []),
      ...data.groups.map(({ name, count }) => [name, `${name} (${formatNumber(count)})`]),
    ]),
  );
  const languages = $derived({
    '': 'Not known: write in English',
    ...Object.fromEntries(Object.entries(data.languages).map(([tag, { name }]) => [tag, name])),
  });
  const searched = $derived(data.filters.q ?? '');
  let typed = $derived(searched);
</script>

<PageHeader title="Users" lead="Everybody with an account, newest first.">
  {#if data.viewer.role === 'admin'}
    <DialogForm action="invite" opener="Invite user" look="primary" title="Invite a user" confirm="Send invitation">
      <p>
        They get a mail with a link to choose a password{hasOtherMethods(data.site)
          ? ', or to accept by another way in'
          : ''}.
      </p>
      <Field label="Email" name="email" type="email" autocomplete="off" />
      <Field label="Name" name="name" autocomplete="off" optional />
      <Field label="Role" name="role" options={ROLE_NAMES} value="user" hint={ROLE_HINT} />
      <Field label="Language" name="locale" options={languages} hint="Of the invitation, and of their pages." />
      <GroupsField known={data.groups} hint={GROUPS_HINT} />
    </DialogForm>
  {/if}
</PageHeader>

<Filters submit="Search" active={Boolean(searched || role || group || status)}>
  <input
    type="search"
    name="q"
    aria-label="Search users"
    placeholder="Search by email, name or username"
    maxlength="200"
    bind:value={typed}
  />
  <FilterSelect label="Filter by role" name="role" value={role} any="All roles" options={ROLE_NAMES} />
  {#if group || data.groups.length > 0}<FilterSelect
      label="Filter by group"
      name="group"
      value={group}
      any="Any group"
      options={groupNames}
    />{/if}
  <FilterSelect label="Filter by status" name="status" value={status} any="Any status" options={STATUS_NAMES} />
</Filters>

{#if searched.includes('@')}
  <p class="muted small">A whole email address also finds an account that changed from it in the last seven days.</p>
{/if}

<div class="card">
  {#if data.users.items.length === 0}
    <Empty icon={SearchX} title="No users found">
      Check the spelling, or <a href="/admin/users">show everybody</a>.
    </Empty>
  {:else}
    <UserTable users={data.users.items} />
  {/if}
  <Pager next={data.users.next} />
</div>

<style>
  input {
    flex: 1 1 16rem;
    width: auto;
  }
  .small {
    margin-block-end: 1rem;
  }
</style>
