<script lang="ts">
  import ListTodo from '@lucide/svelte/icons/list-todo';
  import ActionButton from '#lib/forms/ActionButton.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import { t } from '#lib/messages.ts';
  import Empty from '#lib/ui/Empty.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Time from '#lib/ui/Time.svelte';
  import AddTodo from './AddTodo.svelte';

  let { data } = $props();
</script>

<PageHeader title={t('todos')} lead={t('todos.lead')} />

<div class="card">
  <AddTodo />
  {#if data.todos.length === 0}
    <Empty icon={ListTodo} title={t('todos.none')}>{t('todos.none.text')}</Empty>
  {:else}
    <ul class="divided">
      {#each data.todos as { id, title, created_at } (id)}
        <Row as="li" {title}>
          {#snippet details()}{t('when.added')} <Time at={created_at} />{/snippet}
          <DialogForm
            action="edit"
            edits
            item={id}
            opener={t('todos.edit')}
            subject={title}
            look="compact"
            title={t('todos.edit.title')}
            confirm={t('save')}
          >
            <Field label={t('todos.title')} name="title" value={title} autocomplete="off" />
          </DialogForm>
          <ActionButton action="delete" item={id} subject={title} look="compact danger">
            {t('todos.delete')}
          </ActionButton>
        </Row>
      {/each}
    </ul>
  {/if}
</div>
