<!-- @component This is a link, because the Content Security Policy would block a form's redirect to another site. -->
<script lang="ts">
  import { withQuery } from '#lib/urls.ts';

  interface Props {
    url: string;
    query: Record<string, string | undefined>;
    text: string;
    title?: string;
    primary?: boolean;
  }

  let { url, query, text, title, primary }: Props = $props();
</script>

{#each ['', 'true'] as remember_me (remember_me)}
  <a
    class={['button sign-in-method', remember_me ? 'remembering' : 'forgetting', { primary }]}
    href={withQuery(url, { ...query, remember_me })}
    {title}
    rel="external nofollow"
  >
    {text}
  </a>
{/each}

<style>
  /* There are two links, and CSS shows the one that matches "Remember me". That needs no JavaScript. */
  :global(main:has([name='remember_me']:checked)) .forgetting,
  :global(main:not(:has([name='remember_me']:checked))) .remembering {
    display: none;
  }
</style>
