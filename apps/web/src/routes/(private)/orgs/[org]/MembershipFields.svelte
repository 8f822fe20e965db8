<!-- @component The role and groups of a member or an invitation. Nobody can give a role above their own. -->
<script lang="ts">
  import { hasOrgRole, ORG_ROLES, type OrgRole } from '@gatehouse/token';
  import Field from '#lib/forms/Field.svelte';
  import { t } from '#lib/messages.ts';

  let { highest, role = 'member', groups = [] }: { highest: OrgRole; role?: OrgRole; groups?: string[] } = $props();

  const options = $derived(
    Object.fromEntries(
      ORG_ROLES.filter((each) => hasOrgRole(highest, each)).map((each) => [each, t(`org.role.${each}`)]),
    ),
  );
</script>

<Field label={t('org.field.role')} name="role" value={role} {options} hint={t('org.field.role.hint')} />
<Field
  label={t('org.field.groups')}
  name="groups"
  value={groups.join(', ')}
  autocomplete="off"
  autocapitalize="none"
  hint={t('org.field.groups.hint')}
  optional
/>
