<script lang="ts">
  import ListTodo from '@lucide/svelte/icons/list-todo';
  import Pager from '#lib/lists/Pager.svelte';
  import Empty from '#lib/ui/Empty.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Time from '#lib/ui/Time.svelte';

  let { data } = $props();
</script>

<PageHeader
  title="Todos"
  lead="The list of {data.user.email}, oldest first. Only they can change it."
  back={{ href: `/admin/users/${data.user.id}`, text: data.user.name ?? data.user.email }}
/>

<div class="card">
  {#if data.todos.items.length === 0}
    <Empty icon={ListTodo} title="No todos">This user has not added any.</Empty>
  {:else}
    <ul class="divided">
      {#each data.todos.items as { id, title, created_at } (id)}
        <Row as="li" {title}><span class="muted small"><Time at={created_at} /></span></Row>
      {/each}
    </ul>
  {/if}
  <Pager next={data.todos.next} />
</div>
