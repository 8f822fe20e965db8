<script lang="ts">
  import type { Reply } from '@gatehouse/client/internal';
  import Globe from '@lucide/svelte/icons/globe';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';
  import Text from '#lib/ui/Text.svelte';
  import Copyable from './Copyable.svelte';

  let { domains, isAdmin }: { domains: Reply<'GET /orgs/{org}/domains'>; isAdmin: boolean } = $props();
</script>

<Section id="domains" title={t('sso.domains')} lead={t('sso.domains.lead')}>
  <div class="divided">
    {#each domains as { domain, verified, lapsed, record } (domain)}
      {@const status = verified ? 'verified' : lapsed ? 'lapsed' : 'pending'}
      <div>
        <Row
          icon={Globe}
          title={domain}
          badge={{ text: t(`sso.domain.${status}`), tone: verified ? 'success' : 'warning' }}
        >
          <DialogForm
            action="remove_domain"
            item={domain}
            opener={t('members.remove')}
            subject={domain}
            look="compact"
            title={t('sso.domain.remove')}
            confirm={t('sso.domain.remove')}
            danger
          >
            <p><Text key="sso.domain.remove.text" values={{ domain }} /></p>
          </DialogForm>
        </Row>
        {#if !verified}
          <Form action="verify_domain" item={domain} class="form padded">
            <p class="small">{t(lapsed ? 'sso.domain.lapsed.text' : 'sso.domain.pending.text')}</p>
            <Copyable label={t('sso.record.name')} text={record.name} />
            <Copyable label={t('sso.record.value')} text={record.value} />
            {#snippet buttons()}
              <button class="button primary">{t('sso.domain.check')}</button>
              {#if isAdmin}<button class="button" name="as_admin" value="on">{t('sso.domain.mark')}</button>{/if}
            {/snippet}
          </Form>
        {/if}
      </div>
    {/each}
    <Form action="add_domain" class="form padded">
      <Field
        label={t('sso.domain')}
        name="domain"
        dir="ltr"
        autocomplete="off"
        autocapitalize="none"
        hint={t('sso.domain.hint')}
      />
      {#snippet buttons()}<button class="button">{t('sso.domain.add')}</button>{/snippet}
    </Form>
  </div>
</Section>
