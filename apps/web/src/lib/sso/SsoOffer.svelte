<!-- @component Offers single sign-on if an email address is at a domain that has it. -->
<script lang="ts">
  import type { Reply } from '@gatehouse/client/internal';
  import { page } from '$app/state';
  import { nextPath } from '#lib/destination.ts';
  import { t } from '#lib/messages.ts';
  import MethodLink from '#lib/sign-in-methods/MethodLink.svelte';
  import type { ApiPath } from '#lib/urls.ts';

  /** `typed` is only what the user has entered, so that showing a page looks nothing up. */
  let { typed, offered = $bindable() }: { typed?: string; offered?: boolean } = $props();

  const PAUSE_MS = 300;
  let found = $state<string | null>();
  const url = $derived(found === undefined ? page.data.ssoUrl : found);

  async function lookUp(email: string): Promise<string | null> {
    if (!/.@.+\../.test(email)) return null;
    const response = await fetch('/api/signin/sso' satisfies ApiPath<'POST'>, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ email }),
    });
    return ((await response.json()) as Reply<'POST /signin/sso'>).url ?? null;
  }

  $effect(() => {
    const email = typed;
    if (email === undefined) return;
    const timer = setTimeout(async () => {
      const result = await lookUp(email).catch(() => null);
      if (email === typed) [found, offered] = [result, result !== null];
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  });
</script>

{#if url}
  <div class="stack" role="status">
    <MethodLink {url} query={{ next: nextPath(page.url), anew: page.data.anew }} text={t('way.sso')} primary />
  </div>
{/if}
