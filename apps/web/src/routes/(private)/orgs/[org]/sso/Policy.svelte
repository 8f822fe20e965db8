<script lang="ts">
  import type { Reply } from '@gatehouse/client/internal';
  import { page } from '$app/state';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import { orgPath } from '#lib/orgs/paths.ts';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';

  let { org, isEnabled }: { org: Reply<'GET /orgs/{org}'>; isEnabled: boolean } = $props();
</script>

<Section id="require" title={t('sso.policy')} lead={t('sso.policy.lead')}>
  <div class="divided">
    <Row title={t(org.require_sso ? 'sso.required' : 'settings.optional')}>
      {#if org.require_sso}
        <DialogForm
          action="relax"
          opener={t('settings.relax')}
          look="compact"
          title={t('settings.relax')}
          confirm={t('settings.relax.confirm')}
        >
          <p>{t('settings.relax.text')}</p>
        </DialogForm>
      {:else if isEnabled}
        <a class="button compact" href={orgPath(org.slug, '/sso/require', page.url)}>{t('settings.require')}</a>
      {/if}
    </Row>
    <Form action="policy" edits class="form padded">
      <Field
        label={t('sso.hours')}
        name="sso_session_hours"
        value={String(org.sso_session_hours)}
        inputmode="numeric"
        hint={t('sso.hours.hint')}
      />
      <Field
        label={t('sso.auto_join')}
        name="auto_join"
        value={String(org.auto_join)}
        options={{ true: t('sso.auto_join.on'), false: t('sso.auto_join.off') }}
      />
      {#snippet buttons()}<button class="button">{t('save')}</button>{/snippet}
    </Form>
  </div>
</Section>
