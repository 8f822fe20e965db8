<!-- @component A message with tags: `<b>`, `<bdi>`, `<code>`, or an `<a>` that leads to `href`. Its values stay text. -->
<script lang="ts" generics="Key extends keyof Messages">
  import { stripBidiControls } from '@gatehouse/http/text';
  import { formatParts, type ValuesOf } from '@gatehouse/messages/format';
  import { page } from '$app/state';
  import { messageOf, type Messages } from '#lib/messages.ts';

  let { key, values, href }: { key: Key; values?: ValuesOf<Messages[Key]>[0]; href?: string } = $props();

  const TAGS = Object.fromEntries(
    ['a', 'b', 'bdi', 'code'].map((tag) => [
      tag,
      (inner: unknown[]) => ({ tag, text: stripBidiControls(inner.join('')) }),
    ]),
  );
  const parts = $derived(
    formatParts<{ tag: string; text: string }>(messageOf(key), page.data.language.tag, { ...values, ...TAGS }),
  );
</script>

<!-- prettier-ignore -->
{#each parts as part, index (index)}{#if typeof part === 'string'}{part}{:else if part.tag === 'a'}<a {href}>{part.text}</a>{:else if part.tag === 'b'}<strong dir="auto">{part.text}</strong>{:else if part.tag === 'code'}<code>{part.text}</code>{:else}<bdi>{part.text}</bdi>{/if}{/each}
