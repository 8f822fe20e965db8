<script lang="ts">
  import EventList from '#lib/lists/EventList.svelte';
  import Alert from '#lib/ui/Alert.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import { count, formatNumber } from '#lib/labels.ts';
  import Chart from './Chart.svelte';

  let { data } = $props();

  const stats = $derived(data.stats);
  const PERCENT = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 2 });
  const share = (part: number) => `${PERCENT.format(part / Math.max(stats.users, 1))} of users`;
  const totals = $derived([
    {
      name: 'Users',
      value: stats.users,
      note: `${count(stats.admins, 'admin')}, ${count(stats.managers, 'manager')}`,
      href: '/admin/users',
    },
    { name: 'Second factor', value: stats.second_factor, note: share(stats.second_factor) },
    {
      name: 'Unconfirmed',
      value: stats.unconfirmed,
      note: share(stats.unconfirmed),
      href: '/admin/users?status=unconfirmed',
    },
    { name: 'Disabled', value: stats.disabled, note: share(stats.disabled), href: '/admin/users?status=disabled' },
  ]);
</script>

<PageHeader title="Overview" lead="Who has an account, and how signing in is going." />

<div class="stack">
  {#if data.hasOwnerlessOrgs}
    <Alert tone="warning">There are <a href="/admin/orgs?status=ownerless">organisations with no owner</a>.</Alert>
  {/if}

  <ul class="totals">
    {#each totals as { name, value, note, href } (name)}
      <li class="card">
        <svelte:element this={href ? 'a' : 'div'} {href} class="total">
          <span class="muted small">{name}</span>
          <strong>{formatNumber(value)}</strong>
          <span class="muted small">{note}</span>
        </svelte:element>
      </li>
    {/each}
  </ul>

  <Chart days={stats.days} />

  {#if data.events}
    <section class="card">
      <div class="foot">
        <h2>Latest events</h2>
        <a class="button compact" href="/admin/events">All events</a>
      </div>
      <EventList events={data.events} nameUsers />
    </section>
  {/if}
</div>

<style>
  .totals {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 1rem;
  }
  .total {
    display: grid;
    padding: 1rem clamp(0.875rem, 3vw, 1.25rem);
    text-decoration: none;
  }
  li:has(a:hover) {
    border-color: var(--line-input);
  }
  strong {
    font-size: 1.75rem;
    font-weight: 600;
    letter-spacing: -0.02em;
  }
  @media (width >= 44rem) {
    .totals {
      grid-template-columns: repeat(4, minmax(0, 1fr));
    }
  }
</style>
