<script lang="ts">
  import Secret from '#lib/ui/Secret.svelte';

  let { label, text }: { label: string; text: string } = $props();
</script>

<div>
  <p class="muted small">{label}</p>
  <Secret {text} subject={label} />
</div>
