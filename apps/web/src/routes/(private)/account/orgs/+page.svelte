<script lang="ts">
  import Building from '@lucide/svelte/icons/building';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import { t } from '#lib/messages.ts';
  import GroupNames from '#lib/orgs/GroupNames.svelte';
  import { orgPath } from '#lib/orgs/paths.ts';
  import Empty from '#lib/ui/Empty.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Text from '#lib/ui/Text.svelte';

  let { data } = $props();

  const mayCreate = $derived(data.site.org_creation === 'open' || data.viewer.role === 'admin');
</script>

<PageHeader title={t('orgs')} lead={t('orgs.lead')}>
  {#if mayCreate}
    <DialogForm
      action="create"
      opener={t('orgs.create')}
      look="primary"
      title={t('orgs.create')}
      confirm={t('orgs.create.confirm')}
    >
      <p>{t('orgs.create.text')}</p>
      <Field label={t('settings.name')} name="name" autocomplete="organization" />
      <Field
        label={t('orgs.slug')}
        name="slug"
        autocomplete="off"
        autocapitalize="none"
        hint={t('orgs.slug.hint')}
        optional
      />
    </DialogForm>
  {/if}
</PageHeader>

<div class="card">
  {#if data.orgs.length === 0}
    <Empty icon={Building} title={t('orgs.none')}>{t('orgs.none.text')}</Empty>
  {:else}
    <ul class="divided">
      {#each data.orgs as { id, slug, name, role, groups, suspended } (id)}
        <Row
          as="li"
          icon={Building}
          title={name}
          href={orgPath(slug)}
          badge={suspended && { text: t('orgs.suspended'), tone: 'warning' }}
        >
          {#snippet details()}{t(`org.role.${role}`)} · <bdi>{slug}</bdi><GroupNames {groups} />{/snippet}
          <DialogForm
            action="leave"
            item={id}
            opener={t('orgs.leave')}
            subject={name}
            look="compact"
            title={t('orgs.leave.title')}
            confirm={t('orgs.leave.confirm')}
            danger
          >
            <p><Text key="orgs.leave.text" values={{ org: name }} /></p>
          </DialogForm>
        </Row>
      {/each}
    </ul>
  {/if}
</div>
