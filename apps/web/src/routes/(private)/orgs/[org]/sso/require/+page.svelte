<script lang="ts">
  import UserRound from '@lucide/svelte/icons/user-round';
  import { page } from '$app/state';
  import Form from '#lib/forms/Form.svelte';
  import Pager from '#lib/lists/Pager.svelte';
  import { t } from '#lib/messages.ts';
  import { clientIdOf, orgPath } from '#lib/orgs/paths.ts';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';
  import { withQuery } from '#lib/urls.ts';

  let { data } = $props();

  const { org, lockedOut, viewer } = $derived(data);
</script>

<Section id="locked_out" title={t('sso.locked_out')} lead={t('sso.locked_out.lead')}>
  {#if lockedOut.items.length === 0}
    <p class="padded">{t('sso.locked_out.none')}</p>
  {:else}
    <ul class="divided">
      {#each lockedOut.items as { user_id, email, role } (user_id)}
        <Row
          as="li"
          icon={UserRound}
          title={email}
          href={withQuery(orgPath(org.slug), { q: email, client_id: clientIdOf(page.url) })}
          badge={user_id === viewer.id ? { text: t('members.you'), tone: 'warning' } : undefined}
        >
          {#snippet details()}{t(`org.role.${role}`)}{/snippet}
        </Row>
      {/each}
    </ul>
  {/if}
  <Pager next={lockedOut.next} />
</Section>

<Section id="confirm" title={t('sso.require')} lead={t('sso.policy.lead')}>
  <Form class="form padded">
    <p>{t('sso.require.text')}</p>
    {#snippet buttons()}
      <button class="button primary">{t('settings.require.confirm')}</button>
      <a class="button" href={orgPath(org.slug, '/sso', page.url)}>{t('cancel')}</a>
    {/snippet}
  </Form>
</Section>
