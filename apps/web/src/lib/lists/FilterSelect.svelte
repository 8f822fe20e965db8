<script lang="ts">
  interface Props {
    label: string;
    name: string;
    value: string | undefined;
    /** The label of the option that applies no filter. */
    any: string;
    options: Record<string, string>;
  }

  let { label, name, value, any, options }: Props = $props();
</script>

<select {name} aria-label={label} value={value ?? ''}>
  <option value="">{any}</option>
  {#each Object.entries(options) as [option, words] (option)}<option value={option}>{words}</option>{/each}
</select>

<style>
  select {
    width: auto;
    max-width: 16rem;
    text-overflow: ellipsis;
  }
  @media (width < 30rem) {
    select {
      flex: 1 1 6rem;
      min-width: 0;
      padding-inline: 0.625rem 1.625rem;
    }
  }
</style>
