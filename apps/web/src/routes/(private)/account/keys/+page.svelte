<script lang="ts">
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Secret from '#lib/ui/Secret.svelte';
  import ShownOnce from '#lib/ui/ShownOnce.svelte';
  import ApiKeys from './ApiKeys.svelte';

  let { data, form } = $props();
</script>

<PageHeader title={t('keys')} lead={t('keys.lead')} />

<div class="stack">
  {#if form?.newKey}
    {#key form.newKey.id}
      <div class="card padded">
        <ShownOnce warning={t('keys.warning')}><Secret text={form.newKey.key} /></ShownOnce>
      </div>
    {/key}
  {:else if data.keyWasShown}
    <Alert tone="warning">{t('keys.gone')}</Alert>
  {/if}
  <ApiKeys keys={data.keys} role={data.viewer.role} />
</div>
