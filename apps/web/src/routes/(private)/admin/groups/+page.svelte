<script lang="ts">
  import Tag from '@lucide/svelte/icons/tag';
  import Pager from '#lib/lists/Pager.svelte';
  import Empty from '#lib/ui/Empty.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Row from '#lib/ui/Row.svelte';
  import { withQuery } from '#lib/urls.ts';
  import { count } from '#lib/labels.ts';

  let { data } = $props();
</script>

<PageHeader title="Groups" lead="Names that admins give to users. Your apps decide what they allow." />

<div class="card">
  {#if data.groups.items.length === 0}
    <Empty icon={Tag} title="No groups yet">
      A group is listed once an admin has put somebody in it, on that user’s page.
    </Empty>
  {:else}
    <ul class="divided">
      {#each data.groups.items as group (group.name)}
        <Row as="li" icon={Tag} title={group.name}>
          {#snippet details()}{count(group.count, 'member')}{/snippet}
          <a class="button compact" href={withQuery('/admin/users', { group: group.name })}>
            Members<span class="visually-hidden">: {group.name}</span>
          </a>
        </Row>
      {/each}
    </ul>
  {/if}
  <Pager next={data.groups.next} />
</div>
