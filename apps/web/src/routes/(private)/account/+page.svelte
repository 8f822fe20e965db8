<script lang="ts">
  import CurrentPassword from '#lib/forms/CurrentPassword.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import LanguageButtons from '#lib/ui/LanguageButtons.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';
  import Text from '#lib/ui/Text.svelte';
  import Time from '#lib/ui/Time.svelte';
  import Email from './Email.svelte';
  import MovedSections from './MovedSections.svelte';

  let { data } = $props();

  const viewer = $derived(data.viewer);
</script>

<PageHeader title={t('account')}>
  {#snippet lead()}
    <bdi>{viewer.email}</bdi> · {t(`role.${viewer.role}`)} · {t('when.joined')}
    <Time at={viewer.created_at} show="date" />
  {/snippet}
</PageHeader>

<MovedSections />

{#if !viewer.confirmed}
  <div class="intro">
    <Alert tone="accent"><Text key="email.please_confirm" values={{ email: viewer.email }} /></Alert>
  </div>
{/if}

<Section id="profile" title={t('profile')} lead={t('profile.lead')}>
  <Form action="profile" edits class="form padded">
    <div class="pair">
      <Field label={t('field.name')} name="name" value={viewer.name} autocomplete="name" optional />
      <Field label={t('profile.username')} name="username" value={viewer.username} autocomplete="nickname" optional />
    </div>
    {#snippet buttons()}<button class="button">{t('profile.save')}</button>{/snippet}
  </Form>
</Section>

<Section id="language" title={t('language')} lead={t('language.lead')}>
  <div class="padded"><LanguageButtons section="language" /></div>
</Section>

<Email {viewer} />

<Section id="export" title={t('export')} lead={t('export.lead')}>
  <Row title={t('export.row')}>
    <a class="button compact" href="/account/export" data-sveltekit-reload>{t('export.download')}</a>
  </Row>
</Section>

<Section id="delete" title={t('delete')} lead={t('delete.lead')}>
  <Row title={t('delete.row')}>
    {#snippet details()}{t('delete.details')}{/snippet}
    <DialogForm
      action="delete_account"
      opener={t('delete')}
      look="compact"
      title={t('delete.title')}
      confirm={t('delete.confirm')}
      danger
    >
      <p>
        <Text key="delete.text" values={{ email: viewer.email }} />
      </p>
      <CurrentPassword />
    </DialogForm>
  </Row>
</Section>

<style>
  .intro {
    margin-block-end: 1.5rem;
  }
</style>
