<!-- @component What an app asks for, in plain words. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Clock from '@lucide/svelte/icons/clock';
  import type { AskedAccess } from '@gatehouse/client';
  import { t } from '#lib/messages.ts';
  import Text from '#lib/ui/Text.svelte';
  import { customScopes, userInfoScopes } from './labels.ts';

  let { access }: { access: AskedAccess } = $props();

  const own = $derived(customScopes(access.scopes));
</script>

<div class="asked">
  <h2>{t('asked.title')}</h2>
  <ul>
    <li><Check /><span>{t('asked.account')}</span></li>
    {#each userInfoScopes(access.scopes) as fact (fact)}<li><Check /><span>{t(`asked.${fact}`)}</span></li>{/each}
    {#if access.org_name}<li><Check /><span><Text key="asked.org" values={{ org: access.org_name }} /></span></li>{/if}
    {#if access.resource}<li>
        <Check /><span><Text key="asked.resource" values={{ resource: access.resource }} /></span>
      </li>{/if}
    {#each own as scope (scope)}<li><Check /><span><Text key="asked.scope" values={{ scope }} /></span></li>{/each}
    <li>
      <Clock />
      <span>
        {#if access.lasting}
          <Text key="asked.lasting" />
        {:else}
          {t('asked.passing')}
        {/if}
      </span>
    </li>
  </ul>
</div>

<style>
  .asked,
  ul {
    display: grid;
    gap: 0.5rem;
  }
  h2 {
    font-size: inherit;
  }
  li {
    display: flex;
    gap: 0.5rem;
  }
  li :global(svg) {
    margin-block-start: 0.15rem;
    color: var(--muted);
  }
</style>
