<script lang="ts">
  import ListTodo from '@lucide/svelte/icons/list-todo';
  import ActionButton from '#lib/forms/ActionButton.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import Empty from '#lib/ui/Empty.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Time from '#lib/ui/Time.svelte';

  let { data } = $props();
</script>

<PageHeader title="Todos" lead="Your own list. Admins can read it too." />

<div class="card">
  <div class="padded">
    <Form action="add" class="form one-line">
      <Field label="New todo" name="title" autocomplete="off" placeholder="What needs doing?" />
      {#snippet buttons()}<button class="button primary">Add</button>{/snippet}
    </Form>
  </div>
  {#if data.todos.length === 0}
    <Empty icon={ListTodo} title="Nothing to do">Add your first todo above.</Empty>
  {:else}
    <ul class="divided">
      {#each data.todos as { id, title, created_at } (id)}
        <Row as="li" {title}>
          {#snippet details()}Added <Time at={created_at} />{/snippet}
          <DialogForm
            action="edit"
            item={id}
            opener="Edit"
            subject={title}
            look="compact"
            title="Edit todo"
            confirm="Save"
          >
            <Field label="Title" name="title" value={title} autocomplete="off" />
          </DialogForm>
          <ActionButton action="delete" item={id} subject={title} look="compact danger">Delete</ActionButton>
        </Row>
      {/each}
    </ul>
  {/if}
</div>
