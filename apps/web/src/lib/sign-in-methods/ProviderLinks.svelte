<!-- @component These are links, because the Content Security Policy would block a form's redirect to the provider. -->
<script lang="ts">
  import type { Provider } from '@gatehouse/client';
  import type { Query } from '@gatehouse/client/internal';
  import { t } from '#lib/messages.ts';
  import { withQuery, type ApiPath } from '#lib/urls.ts';
  import { lastUsed } from './methods.ts';

  interface Props {
    providers?: Provider[];
    query: Query<'GET /providers/{provider}/start'>;
  }

  let { providers = [], query }: Props = $props();
</script>

{#each providers as { id, name } (id)}
  {#each ['', 'true'] as remember_me (remember_me)}
    <a
      class="button sign-in-method {remember_me ? 'remembering' : 'forgetting'}"
      href={withQuery(`/api/providers/${id}/start` satisfies ApiPath<'GET'>, { ...query, remember_me })}
      title={lastUsed(`provider.${id}`)}
      rel="external nofollow"
    >
      {t('way.provider', { provider: name })}
    </a>
  {/each}
{/each}

<style>
  /* Each provider has two links, and CSS shows the one that matches "Remember me". That needs no JavaScript. */
  :global(main:has([name='remember_me']:checked)) .forgetting,
  :global(main:not(:has([name='remember_me']:checked))) .remembering {
    display: none;
  }
</style>
