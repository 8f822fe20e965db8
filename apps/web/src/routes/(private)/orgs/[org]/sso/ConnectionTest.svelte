<script lang="ts">
  import { stripBidiControls } from '@gatehouse/http/text';
  import { script } from '#lib/browser.svelte.ts';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import Section from '#lib/ui/Section.svelte';
  import Time from '#lib/ui/Time.svelte';
  import type { Connection } from './connection.ts';

  /** `externalUrl` is the identity provider's URL, once a test has started. */
  let { connection, externalUrl }: { connection?: Connection; externalUrl?: string } = $props();

  const test = $derived(connection?.last_test);
  const sent = $derived(
    [
      { name: t('sso.test.found'), value: test?.found },
      { name: t('sso.test.subject'), value: test?.subject },
      { name: t('field.email'), value: test?.email },
      { name: t('field.name'), value: test?.name },
      ...(test?.claims ?? []),
    ].filter(({ value }) => value),
  );
</script>

<!-- The Content Security Policy would block a form's redirect to the identity provider, so the page navigates there. -->
<svelte:head>
  {#if externalUrl && !script.ready}<meta http-equiv="refresh" content="0; url={externalUrl}" />{/if}
</svelte:head>

<Section id="test" title={t('sso.test')} lead={t('sso.test.lead')}>
  {#if !connection}
    <p class="padded muted">{t('sso.unsaved')}</p>
  {:else}
    <Form action="test" class="form padded" ondone={() => externalUrl && location.assign(externalUrl)}>
      {#if test}
        <Alert tone={test.problem ? 'warning' : 'success'}>
          <strong>{t(test.problem ? 'sso.test.failed' : 'sso.test.passed')}</strong>
          <Time at={test.created_at} />
          {#if test.problem}<br />{t(`sso.problem.${test.problem}`)}{/if}
        </Alert>
      {:else}
        <p class="muted">{t('sso.test.none')}</p>
      {/if}
      <!-- This is a stranger's text. It has a box of its own, so that it cannot pass for our words. -->
      {#if sent.length > 0}
        <h3 class="small">{t('sso.test.sent')}</h3>
        <dl class="card small" translate="no">
          {#each sent as { name, value }, index (index)}
            <div>
              <dt class="muted"><bdi>{name}</bdi></dt>
              <dd><code><bdi>{stripBidiControls(value ?? '')}</bdi></code></dd>
            </div>
          {/each}
        </dl>
      {/if}
      {#snippet buttons()}
        <button class="button">{t('sso.test.run')}</button>
        {#if externalUrl}<a class="button" href={externalUrl} rel="external">{t('continue')}</a>{/if}
      {/snippet}
    </Form>
  {/if}
</Section>

<style>
  dl {
    margin: 0;
    overflow-wrap: anywhere;
  }
  div {
    padding: 0.5rem 0.75rem;
  }
  dd {
    margin: 0;
  }
</style>
