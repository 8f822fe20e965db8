<script lang="ts">
  import { EVENT_KINDS, eventName } from '#lib/lists/event-kinds.ts';
  import EventList from '#lib/lists/EventList.svelte';
  import Filters from '#lib/lists/Filters.svelte';
  import FilterSelect from '#lib/lists/FilterSelect.svelte';
  import Pager from '#lib/lists/Pager.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';

  let { data } = $props();

  const TYPES = Object.fromEntries(Object.keys(EVENT_KINDS).map((type) => [type, eventName(type)]));
  const { type, user_id, actor_id, since, until } = $derived(data.filters);
  const filtered = $derived(Boolean(type ?? user_id ?? since ?? until ?? data.actor));
</script>

<PageHeader title="Events" lead="The audit log: every sign-in and every change to an account, newest first." />

<Filters submit="Filter" active={filtered}>
  <FilterSelect label="Type" name="type" value={type} any="All types" options={TYPES} />
  {#if user_id}
    <FilterSelect
      label="User"
      name="user_id"
      value={user_id}
      any="All users"
      options={{ [user_id]: data.userEmail ?? `Deleted account ${user_id.slice(0, 8)}` }}
    />
  {/if}
  <label class="actor muted small">
    Done by <input type="search" name="actor_id" placeholder="Email or user ID" maxlength="254" value={data.actor} />
  </label>
  <label class="muted small">From (UTC) <input type="date" name="since" value={since ?? ''} /></label>
  <label class="muted small">To (UTC) <input type="date" name="until" value={until ?? ''} /></label>
</Filters>

{#if user_id && !actor_id}
  <p class="muted small">
    This is what happened to the account <code>{user_id}</code>. See also
    <a href="/admin/events?actor_id={user_id}">what it did</a>.
  </p>
{/if}

<div class="card">
  {#if data.events}
    <EventList events={data.events.items} nameUsers empty={filtered ? 'Nothing matches these filters.' : undefined} />
    <Pager next={data.events.next} />
  {:else}
    <EventList events={[]} empty="No account has that email address. For a deleted account, give its user ID." />
  {/if}
</div>

<style>
  input {
    width: auto;
  }
  .actor {
    flex: 1 1 24rem;
  }
  .actor input {
    flex: 1;
    min-width: 0;
  }
  label {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    white-space: nowrap;
  }
  p {
    margin-block-end: 1rem;
  }
</style>
