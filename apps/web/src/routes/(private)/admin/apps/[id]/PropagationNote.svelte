<!-- @component Explains why changing an app is slow: the API replies once every cached copy has expired. -->
<script lang="ts">
  import { getForm } from '#lib/forms/context.ts';

  const form = getForm();
</script>

<p class="muted small" aria-live="polite">
  {form.pending ? 'Waiting until this holds everywhere…' : 'This takes about five seconds if the app is in use.'}
</p>
