<script lang="ts">
  import type { Provider } from '@gatehouse/client';
  import type { Query } from '@gatehouse/client/internal';
  import { t } from '#lib/messages.ts';
  import type { ApiPath } from '#lib/urls.ts';
  import { lastUsed } from './methods.ts';
  import MethodLink from './MethodLink.svelte';

  interface Props {
    providers?: Provider[];
    query: Query<'GET /providers/{provider}/start'>;
  }

  let { providers = [], query }: Props = $props();
</script>

{#each providers as { id, name } (id)}
  <MethodLink
    url={`/api/providers/${id}/start` satisfies ApiPath<'GET'>}
    {query}
    text={t('way.provider', { provider: name })}
    title={lastUsed(`provider.${id}`)}
  />
{/each}
