<!--
@component With JavaScript, a submitted title leaves the field at once and joins a queue, so that the next one can be
typed while it is being saved.
-->
<script lang="ts">
  import { page } from '$app/state';
  import { tick } from 'svelte';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { setText } from '#lib/forms/typed.ts';
  import { t } from '#lib/messages.ts';

  let form = $state<HTMLFormElement>();
  let queue = $state<string[]>([]);
  let failed = $state(false);
  let resuming = false;
  // It changes only after a success, so a retry of a request whose reply was lost adds nothing.
  let idempotencyKey = $state(page.form?.values?.idempotency_key ?? page.data.rendering);

  const input = () => form?.elements.namedItem('title') as HTMLInputElement;

  function enqueue(data: FormData, pending: boolean) {
    if (!resuming) {
      if (input().value.trim() || (!pending && queue.length === 0)) queue.push(input().value);
      setText(input(), '');
    }
    failed = false;
    data.set('title', queue[0] ?? '');
  }

  function resume() {
    resuming = true;
    if (queue.length > 0) form?.requestSubmit();
    resuming = false;
  }

  function saved() {
    queue.shift();
    idempotencyKey = page.data.rendering;
    void tick().then(resume);
  }

  function refused() {
    if (queue.length === 1 && !input().value) setText(input(), queue.pop() ?? '');
    failed = queue.length > 0;
  }
</script>

<div class="padded stack">
  <Form action="add" class="form one-line" bind:element={form} onsubmit={enqueue} ondone={saved} onrefused={refused}>
    <input type="hidden" name="idempotency_key" value={idempotencyKey} />
    <Field label={t('todos.new')} name="title" autocomplete="off" placeholder={t('todos.placeholder')} />
    {#snippet buttons()}<button class="button primary">{t('todos.add')}</button>{/snippet}
  </Form>
  {#each queue as title, index (index)}
    <div class="buttons">
      <p class="muted">{t(failed ? 'todos.unsaved' : 'todos.saving')} <bdi>{title}</bdi></p>
      {#if failed && index === 0}
        <button class="button compact" onclick={resume}>{t('try_again')}</button>
        <button class="button compact" onclick={() => queue.shift()}>{t('cancel')}</button>
      {/if}
    </div>
  {/each}
</div>
