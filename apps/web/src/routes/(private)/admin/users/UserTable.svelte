<script lang="ts">
  import type { User } from '@gatehouse/token';
  import Person from '#lib/ui/Person.svelte';
  import Time from '#lib/ui/Time.svelte';
  import { ROLE_NAMES } from '#lib/labels.ts';
  import { factorsOf } from './status.ts';
  import StatusBadges from './StatusBadges.svelte';

  let { users }: { users: User[] } = $props();
</script>

<table>
  <thead>
    <tr>
      {#each ['User', 'Role', 'Status', 'Second factor', 'Joined'] as column (column)}<th scope="col">
          {column}
        </th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each users as user (user.id)}
      {@const factors = factorsOf(user)}
      <tr>
        <th scope="row"><Person {user} href="/admin/users/{user.id}" /></th>
        <td>
          <span class="badge" data-tone={user.role === 'user' ? undefined : 'accent'}>{ROLE_NAMES[user.role]}</span>
        </td>
        <td><StatusBadges {user} /></td>
        <td class={['small', { 'muted minor': !factors }]}>{factors || 'None'}</td>
        <td class="muted small minor"><Time at={user.created_at} show="date" /></td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  td {
    white-space: nowrap;
  }
  @media (width >= 66rem) {
    /* The first column takes what the others leave, however long a name is. */
    tbody th {
      width: 100%;
      max-width: 0;
    }
  }
  @media (width < 66rem) {
    table,
    tbody {
      display: block;
    }
    thead,
    .minor {
      display: none;
    }
    tr {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 0.25rem 0.375rem;
      padding: 0.75rem 1rem 0.75rem 3.625rem;
    }
    tr:first-child {
      border: 0;
    }
    th,
    td {
      padding: 0;
    }
    th {
      flex: 1 1 20rem;
      min-width: 0;
      margin-inline-start: -2.625rem;
    }
  }
</style>
