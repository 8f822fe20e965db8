<script lang="ts">
  import { hasOrgRole } from '@gatehouse/token';
  import Mail from '@lucide/svelte/icons/mail';
  import ActionButton from '#lib/forms/ActionButton.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import Pager from '#lib/lists/Pager.svelte';
  import { t } from '#lib/messages.ts';
  import GroupNames from '#lib/orgs/GroupNames.svelte';
  import Alert from '#lib/ui/Alert.svelte';
  import Empty from '#lib/ui/Empty.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';
  import Text from '#lib/ui/Text.svelte';
  import Time from '#lib/ui/Time.svelte';
  import MembershipFields from '../MembershipFields.svelte';
  import { MAX_AT_ONCE } from './addresses.ts';

  let { data, form } = $props();

  const sent = $derived(form?.results?.filter(({ problem }) => !problem) ?? []);
  const failed = $derived(form?.results?.filter(({ problem }) => problem) ?? []);
</script>

{#snippet results(list: typeof sent)}
  <ul>
    {#each list as { email, problem } (email)}<li>
        <strong><bdi>{email}</bdi></strong>: {problem ?? t('invite.sent')}
      </li>{/each}
  </ul>
{/snippet}

<Section id="invite" title={t('invite.new')} lead={t('invite.new.lead')}>
  <Form action="invite" class="form padded">
    {#if sent.length > 0}<Alert tone="success">{@render results(sent)}</Alert>{/if}
    {#if form?.results}
      <Alert tone="danger">
        <p>{t('invite.unsent')}</p>
        {#if failed.length > 0}{@render results(failed)}{/if}
      </Alert>
    {/if}
    <Field label={t('invite.emails')} name="emails" lines={4} hint={t('invite.emails.hint', { limit: MAX_AT_ONCE })} />
    <div class="pair"><MembershipFields highest={data.role} /></div>
    {#snippet buttons()}<button class="button primary">{t('invite.send')}</button>{/snippet}
  </Form>
</Section>

<Section id="open" title={t('invite.open')} lead={t('invite.open.lead')}>
  {#if data.invitations.items.length === 0}
    <Empty icon={Mail} title={t('invite.none')}>{t('invite.none.text')}</Empty>
  {:else}
    <ul class="divided">
      {#each data.invitations.items as { id, email, role, groups, expires_at } (id)}
        <Row as="li" icon={Mail} title={email}>
          {#snippet details()}
            {t(`org.role.${role}`)} · {t('when.expires')}
            <Time at={expires_at} show="date" /><GroupNames {groups} />
          {/snippet}
          {#if hasOrgRole(data.role, role)}
            <ActionButton action="resend" item={id} subject={email} look="compact">{t('invite.resend')}</ActionButton>
            <DialogForm
              action="revoke"
              item={id}
              opener={t('invite.revoke')}
              subject={email}
              look="compact"
              title={t('invite.revoke.title')}
              confirm={t('invite.revoke.confirm')}
              danger
            >
              <p><Text key="invite.revoke.text" values={{ email }} /></p>
            </DialogForm>
          {/if}
        </Row>
      {/each}
    </ul>
  {/if}
  <Pager next={data.invitations.next} />
</Section>
