<script lang="ts">
  import CurrentPassword from '#lib/forms/CurrentPassword.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';
  import Text from '#lib/ui/Text.svelte';

  let { data } = $props();

  const { name, require_second_factor: isRequired } = $derived(data.org);
  const toggle = $derived(isRequired ? 'relax' : 'require');
</script>

<Section id="name" title={t('field.name')} lead={t('settings.name.lead')}>
  <Form action="rename" edits class="form padded">
    <Field label={t('settings.name')} name="name" value={name} autocomplete="organization" />
    {#snippet buttons()}<button class="button">{t('save')}</button>{/snippet}
  </Form>
</Section>

<Section id="second_factor" title={t('totp')} lead={t('settings.second_factor.lead')}>
  <Row title={isRequired ? t('settings.required') : t('settings.optional')}>
    {#key toggle}
      <DialogForm
        action={toggle}
        opener={t(`settings.${toggle}`)}
        look="compact"
        title={t(`settings.${toggle}.title`)}
        confirm={t(`settings.${toggle}.confirm`)}
      >
        <p>{t(`settings.${toggle}.text`)}</p>
      </DialogForm>
    {/key}
  </Row>
</Section>

<!-- A Gatehouse admin who is not an owner has nothing to hand over, and makes an owner in the list of members. -->
{#if data.ownRole === 'owner'}
  <Section id="owner" title={t('settings.owner')} lead={t('settings.owner.lead')}>
    <Row title={t('settings.transfer.title')}>
      <DialogForm
        action="transfer"
        opener={t('settings.transfer')}
        look="compact"
        title={t('settings.transfer.title')}
        confirm={t('settings.transfer.title')}
        danger
      >
        <p>{t('settings.transfer.text')}</p>
        <Field label={t('settings.transfer.email')} name="email" type="email" autocomplete="off" />
      </DialogForm>
    </Row>
  </Section>
{/if}

<Section id="delete" title={t('settings.delete')} lead={t('settings.delete.lead')}>
  <Row title={name}>
    <DialogForm
      action="delete"
      opener={t('settings.delete')}
      look="compact"
      title={t('settings.delete.title')}
      confirm={t('settings.delete.confirm')}
      danger
    >
      <p><Text key="settings.delete.text" values={{ org: name }} /></p>
      <CurrentPassword />
    </DialogForm>
  </Row>
</Section>
