<!-- @component Sign-ins, sign-ups and failures by day: a picture, and the same numbers as a table. -->
<script lang="ts">
  import { formatNumber } from '#lib/labels.ts';
  import { dayName, SERIES, type Day } from './chart.ts';
  import Plot from './Plot.svelte';

  let { days }: { days: Day[] } = $props();
</script>

<section class="card">
  <div class="padded stack">
    <div class="heading">
      <h2>Last {days.length} days</h2>
      <ul class="small">
        {#each SERIES as { key, name } (key)}
          <li>
            <svg width="18" height="4" aria-hidden="true"><path class="series {key}" d="M1 2h16" /></svg>
            <span class="muted">{name}</span>
            <strong>{formatNumber(days.reduce((sum, day) => sum + day[key], 0))}</strong>
          </li>
        {/each}
      </ul>
    </div>
    <Plot {days} />
    <details class="small">
      <summary>Show as a table</summary>
      <table>
        <thead>
          <tr>
            <th scope="col">Day (UTC)</th>{#each SERIES as { key, name } (key)}<th scope="col">{name}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each days.toReversed() as day (day.day)}
            <tr>
              <th scope="row">{dayName(day)}</th>{#each SERIES as { key } (key)}<td>{formatNumber(day[key])}</td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </details>
  </div>
</section>

<style>
  .heading,
  ul,
  li {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    align-items: center;
    gap: 0.375rem;
  }
  ul {
    justify-content: start;
    column-gap: 1.25rem;
  }
  th,
  td {
    padding: 0.375rem 0.25rem;
    font-variant-numeric: tabular-nums;
  }
  /* Each line has a pattern as well as a colour, for readers who cannot tell the colours apart. */
  section :global {
    .series {
      fill: none;
      stroke-width: 2;
      stroke-linecap: round;
      stroke-linejoin: round;
      vector-effect: non-scaling-stroke;
    }
    .signins {
      stroke: var(--chart-signins);
    }
    .signups {
      stroke: var(--chart-signups);
      stroke-dasharray: 6 4;
    }
    .failures {
      stroke: var(--chart-failures);
      stroke-dasharray: 0.5 4;
    }
  }
</style>
