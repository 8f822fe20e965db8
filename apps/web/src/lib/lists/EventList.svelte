<script lang="ts">
  import type { AdminEvent, AuditEvent } from '@gatehouse/client';
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import { adminAppPath } from '#lib/apps/labels.ts';
  import { t } from '#lib/messages.ts';
  import Empty from '#lib/ui/Empty.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Time from '#lib/ui/Time.svelte';
  import { keyTag } from '#lib/labels.ts';
  import { describeEvent } from './event-kinds.ts';

  interface Props {
    events: (AuditEvent & Partial<AdminEvent>)[];
    /** Set where the events are of many users. */
    nameUsers?: boolean;
    empty?: string;
  }

  let { events, nameUsers = false, empty }: Props = $props();
</script>

<!-- Only the dashboard gets email addresses. An email address is null once its account is deleted. -->
{#snippet account(id: string | null, email: string | null | undefined)}
  {#if email}<a href="/admin/users/{id}">{email}</a>
  {:else}a deleted account{/if}
{/snippet}

{#if events.length === 0}
  <Empty icon={ScrollText} title={t('activity.none')}>{empty ?? t('activity.none.text')}</Empty>
{:else}
  <ul class="divided">
    {#each events as event (event.id)}
      {@const { name, icon, tone } = describeEvent(event)}
      {@const byAnother = event.actor_id !== null && event.actor_id !== event.user_id}
      {@const keyId = event.details.key_id}
      {@const linkedApp = event.user_email !== undefined && event.type !== 'app_removed' && event.details.client_id}
      {#snippet details()}
        {#if linkedApp}<a class="app" href={adminAppPath(linkedApp)}>
            <bdi>{event.app_name ?? `app ${linkedApp}`}</bdi>
          </a>
        {:else if event.app_name}<span class="app"><bdi>{event.app_name}</bdi></span>{/if}
        {#if event.details.via === 'command'}<span>{t('activity.by_command')}</span>
        {:else if nameUsers}<span>{@render account(event.user_id, event.user_email)}</span>{/if}
        {#if byAnother && event.actor_email === undefined}<span>{t('activity.by_admin')}</span>
        {:else if byAnother}<span>by {@render account(event.actor_id, event.actor_email)}</span>{/if}
        {#if keyId}<span>{t(byAnother ? 'activity.with_key' : 'activity.key', { tag: keyTag(keyId) })}</span>{/if}
        {#if event.ip}<span>{t('activity.ip', { ip: event.ip })}</span>{/if}
      {/snippet}
      <Row
        as="li"
        {icon}
        {tone}
        title={name}
        details={nameUsers || byAnother || keyId || event.ip || linkedApp || event.app_name ? details : undefined}
      >
        <span class="muted small"><Time at={event.created_at} /></span>
      </Row>
    {/each}
  </ul>
{/if}

<style>
  a {
    color: inherit;
  }
  .app {
    margin-inline-end: 0.25rem;
    color: var(--text);
  }
</style>
