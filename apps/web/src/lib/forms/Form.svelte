<!-- @component A POST form that works as plain HTML, and without a page load where JavaScript runs. -->
<script lang="ts">
  import { applyAction, enhance, type SubmitFunction } from '$app/forms';
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { tick, type Snippet } from 'svelte';
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import { actionUrl } from './action-url.ts';
  import { setForm } from './context.ts';
  import { formId, type FormResult } from './result.ts';
  import { beginSubmission } from './submissions.ts';

  interface Props {
    /** The name of the page's action, or the path of another page. */
    action?: string;
    /** The list item that the form is for. It is posted as `id`. */
    item?: string;
    /** The form edits stored values, and its action uses `readChanges`. */
    edits?: boolean;
    class?: string;
    element?: HTMLFormElement;
    children?: Snippet;
    buttons?: Snippet;
    /** The result of an earlier submission, which the form is not to show. */
    forgotten?: unknown;
    /** Runs in the browser on each submit, and may change the data. Nothing is sent while another is `pending`. */
    onsubmit?: (data: FormData, pending: boolean) => void;
    /** Runs in the browser once the action has succeeded. */
    ondone?: () => void;
    onrefused?: () => void;
  }

  let {
    action,
    item,
    edits = false,
    class: className = 'form',
    element = $bindable(),
    children,
    buttons,
    forgotten,
    onsubmit,
    ondone,
    onrefused,
  }: Props = $props();

  let pending = $state(false);
  let unreachable = $state(false);
  let sent = $state.raw<FormData>();
  const fieldNames: string[] = [];
  const result = $derived.by(() => {
    const latest: FormResult | undefined = page.form ?? page.data.draft;
    return latest?.form === formId(action, item) && latest !== forgotten ? latest : undefined;
  });

  setForm({
    get result() {
      return result;
    },
    get sent() {
      return sent;
    },
    get pending() {
      return pending;
    },
    get edits() {
      return edits;
    },
    fieldNames,
  });

  function generalError(): string | undefined {
    if (unreachable) return t('form.unreachable');
    const fieldErrors = Object.entries(result?.fields ?? {});
    return fieldErrors.length > 0 ? fieldErrors.find(([name]) => !fieldNames.includes(name))?.[1] : result?.error;
  }

  const submit: SubmitFunction = ({ action: { hash }, cancel, formData }) => {
    onsubmit?.(formData, pending);
    if (pending) return cancel();
    [pending, unreachable] = [true, false];
    const endSubmission = beginSubmission();
    return async ({ result: outcome, update }) => {
      try {
        // An error page would throw away what was typed.
        if (outcome.type === 'error') return void (unreachable = true);
        if (outcome.type !== 'redirect') await update({ reset: false });
        else if (new URL(outcome.location, location.href).pathname !== page.url.pathname)
          await applyAction({ ...outcome, location: outcome.location + (outcome.location.includes('#') ? '' : hash) });
        else await goto(outcome.location, { replace: true, reset: false, refreshAll: true });
        sent = formData;
        if (outcome.type !== 'failure') return ondone?.();
        await tick();
        element?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
      } finally {
        pending = false;
        endSubmission();
        if (outcome.type === 'failure' || outcome.type === 'error') onrefused?.();
      }
    };
  };
</script>

<!-- `novalidate`: the API validates every value, and its messages are shown beside the fields. -->
<form
  method="POST"
  action={actionUrl(page.url, action)}
  class={className}
  aria-busy={pending}
  novalidate
  use:enhance={submit}
  bind:this={element}
>
  <input type="hidden" name="rendering" value={page.data.rendering} />
  {#if item}<input type="hidden" name="id" value={item} />{/if}
  {@render children?.()}
  {#if generalError()}<Alert tone="danger">{generalError()}</Alert>{/if}
  {#if buttons}<div class="buttons">{@render buttons()}</div>{/if}
</form>
