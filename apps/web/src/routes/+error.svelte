<script lang="ts">
  import AuthLayout from '#lib/ui/AuthLayout.svelte';
  import Failure from '#lib/ui/Failure.svelte';
</script>

<AuthLayout><Failure /></AuthLayout>
