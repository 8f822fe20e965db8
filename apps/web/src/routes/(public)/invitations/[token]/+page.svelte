<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Unlink from '@lucide/svelte/icons/unlink';
  import { t } from '#lib/messages.ts';
  import AuthCard from '#lib/ui/AuthCard.svelte';
  import Text from '#lib/ui/Text.svelte';
  import Invitation from './Invitation.svelte';

  let { data } = $props();
</script>

{#if data.invitation}
  <Invitation invitation={data.invitation} signedInAs={data.signedInAs} />
{:else if data.joined}
  {@const org = data.joined}
  <AuthCard title={t('join.done')} icon={CircleCheck}>
    {#snippet lead()}<Text key="join.done.lead" values={{ org }} />{/snippet}
    <div class="buttons">
      <a class="button primary" href="/invitations/continue" data-sveltekit-reload>{t('continue')}</a>
    </div>
  </AuthCard>
{:else}
  <AuthCard title={t('link.dead')} icon={Unlink} tone="warning">
    {#snippet lead()}{t('join.dead')}{/snippet}
    <div class="buttons"><a class="button" href="/account/orgs">{t('join.orgs')}</a></div>
  </AuthCard>
{/if}
