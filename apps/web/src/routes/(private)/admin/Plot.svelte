<!-- @component The lines are an SVG that stretches. The labels are HTML, so they keep their size on a phone. -->
<script lang="ts">
  import { formatNumber } from '#lib/labels.ts';
  import { dayName, gridValues, points, SERIES, type Day } from './chart.ts';

  let { days }: { days: Day[] } = $props();

  const grid = $derived(gridValues(days));
  const top = $derived(grid[0] ?? 1);
</script>

<div class="plot muted" role="img" aria-label="Line chart of sign-ins, sign-ups and failures by day. A table follows.">
  <div class="scale">
    {#each grid as value (value)}<span>{value.toLocaleString('en', { notation: 'compact' })}</span>{/each}
  </div>
  <div class="area">
    <svg viewBox="0 0 {days.length} 100" preserveAspectRatio="none">
      {#each grid as value (value)}<path class="grid" d="M0 {100 - (100 * value) / top}H{days.length}" />{/each}
      <polygon points="0.5,100 {points(days, 'signins', top)} {days.length - 0.5},100" />
      {#each SERIES as { key } (key)}<polyline class="series {key}" points={points(days, key, top)} />{/each}
    </svg>
    {#each days as day, index (day.day)}
      <div class={['day', { late: index >= days.length / 2 }]}>
        {#if (days.length - index) % 7 === 1}<span class="label">{dayName(day)}</span>{/if}
        <div class="tip">
          <strong>{dayName(day)}</strong>
          {#each SERIES as { key, name } (key)}<p>{name} <strong>{formatNumber(day[key])}</strong></p>{/each}
        </div>
      </div>
    {/each}
  </div>
</div>

<style>
  .plot {
    display: flex;
    gap: 0.625rem;
    height: 15rem;
    padding-block: 0.625rem 1.5rem;
    font-size: 0.75rem;
    white-space: nowrap;
  }
  .scale {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    line-height: 0;
    text-align: end;
  }
  .area {
    position: relative;
    display: flex;
    flex: 1;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    overflow: visible;
  }
  .grid {
    stroke: var(--line);
    vector-effect: non-scaling-stroke;
  }
  polygon {
    fill: var(--chart-signins);
    opacity: 0.09;
  }
  .day {
    position: relative;
    flex: 1;
  }
  .day:hover {
    background: linear-gradient(var(--line-input) 0 0) center / 1px 100% no-repeat;
  }
  .label {
    position: absolute;
    inset: calc(100% + 0.5rem) auto auto 50%;
    translate: -50%;
  }
  .tip {
    position: absolute;
    inset: 0.5rem auto auto 100%;
    z-index: 1;
    padding: 0.5rem 0.75rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow-high);
    pointer-events: none;
  }
  .late .tip {
    inset-inline: auto 100%;
  }
  .day:not(:hover) .tip {
    display: none;
  }
  p {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
  }
</style>
