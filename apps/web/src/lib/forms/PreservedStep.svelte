<!--
@component Keeps a step that exists only as a form's result. The language picker posts these values back to the page.
-->
<script lang="ts">
  let { values }: { values: Record<string, string | undefined> } = $props();
</script>

{#each Object.entries({ ...values, step: 'kept' }) as [name, value] (name)}
  <input type="hidden" form="languages" {name} {value} />
{/each}
