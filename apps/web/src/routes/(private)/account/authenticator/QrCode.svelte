<script lang="ts">
  import { encode } from 'uqr';

  let { text, label }: { text: string; label: string } = $props();

  const { size, data } = $derived(encode(text, { ecc: 'M', border: 4 }));
  const squares = $derived(data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join(''));
</script>

<!-- Black on white in both themes: some scanners cannot read an inverted code. -->
<svg role="img" aria-label={label} viewBox="0 0 {size} {size}" shape-rendering="crispEdges">
  <rect width={size} height={size} fill="#fff" />
  <path d={squares} fill="#000" />
</svg>

<style>
  svg {
    justify-self: center;
    width: 14rem;
    max-width: 100%;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
</style>
