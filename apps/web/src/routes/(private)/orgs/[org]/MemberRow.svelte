<script lang="ts">
  import type { Reply } from '@gatehouse/client/internal';
  import { hasOrgRole, type OrgRole } from '@gatehouse/token';
  import UserRound from '@lucide/svelte/icons/user-round';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import { t } from '#lib/messages.ts';
  import GroupNames from '#lib/orgs/GroupNames.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Text from '#lib/ui/Text.svelte';
  import MembershipFields from './MembershipFields.svelte';
  import Field from '#lib/forms/Field.svelte';

  interface Props {
    member: Reply<'GET /orgs/{org}/members'>[number];
    viewerRole: OrgRole;
    isViewer: boolean;
  }

  let { member, viewerRole, isViewer }: Props = $props();

  const { user_id, email, name, role, groups, second_factor, sso_exempt } = $derived(member);
  const mayChange = $derived(hasOrgRole(viewerRole, 'admin') && hasOrgRole(viewerRole, role));
</script>

{#snippet controls()}
  <DialogForm
    action="edit"
    edits
    item={user_id}
    opener={t('members.edit')}
    subject={email}
    look="compact"
    title={t('members.edit.title')}
    confirm={t('save')}
  >
    <p><Text key="members.edit.text" values={{ email }} /></p>
    <MembershipFields highest={viewerRole} {role} {groups} />
    {#if viewerRole === 'owner'}
      <Field
        label={t('org.sso')}
        name="sso_exempt"
        value={String(sso_exempt)}
        options={{ false: t('activity.sso.exempt.false'), true: t('activity.sso.exempt.true') }}
        hint={t('members.exempt.hint')}
      />
    {/if}
  </DialogForm>
  {#if !isViewer}
    <DialogForm
      action="remove"
      item={user_id}
      opener={t('members.remove')}
      subject={email}
      look="compact"
      title={t('members.remove.title')}
      confirm={t('members.remove.confirm')}
      danger
    >
      <p><Text key="members.remove.text" values={{ email }} /></p>
    </DialogForm>
  {/if}
{/snippet}

<Row
  as="li"
  icon={UserRound}
  title={name ?? email}
  badge={isViewer ? { text: t('members.you'), tone: 'accent' } : undefined}
  children={mayChange ? controls : undefined}
>
  {#snippet details()}
    {#if name}<bdi>{email}</bdi><br />{/if}
    {t(`org.role.${role}`)}
    {#if second_factor !== undefined}· {second_factor ? t('members.second_factor') : t('members.no_second_factor')}{/if}
    {#if sso_exempt}<span class="badge">{t('activity.sso.exempt.true')}</span>{/if}
    <GroupNames {groups} />
  {/snippet}
</Row>
