<script lang="ts">
  import type { AdminEvent, AuditEvent } from '@gatehouse/client';
  import { stripBidiControls } from '@gatehouse/http/text';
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
{#snippet account(id: string | null, email: string | null | undefined, filter: 'user_id' | 'actor_id')}
  {#if email}<a href="/admin/users/{id}">{email}</a>
  {:else}<a href="/admin/events?{filter}={id}">deleted account {id?.slice(0, 8)}</a>{/if}
{/snippet}

{#if events.length === 0}
  <Empty icon={ScrollText} title={t('activity.none')}>{empty ?? t('activity.none.text')}</Empty>
{:else}
  <ul class="divided">
    {#each events as event (event.id)}
      {@const { name, icon, tone } = describeEvent(event)}
      {@const byAnother = event.actor_id !== null && event.actor_id !== event.user_id}
      {@const keyId = event.details.key_id}
      {@const linkedApp = event.user_email !== undefined && !event.app_removed && event.details.client_id}
      {@const unnamedApp =
        event.user_email !== undefined && event.details.client_id && `app ${event.details.client_id}`}
      {@const appName = event.app_name ? stripBidiControls(event.app_name) : unnamedApp}
      {#snippet details()}
        {#if linkedApp}<a class="app" href={adminAppPath(linkedApp)}>
            <bdi>{appName}</bdi>
          </a>
        {:else if appName}<span class="app"><bdi>{appName}</bdi></span>{/if}
        {#if event.details.via === 'command'}<span>{t('activity.by_command')}</span>
        {:else if nameUsers}<span>{@render account(event.user_id, event.user_email, 'user_id')}</span>{/if}
        {#if byAnother && event.actor_email === undefined}<span>{t('activity.by_admin')}</span>
        {:else if byAnother}<span>by {@render account(event.actor_id, event.actor_email, 'actor_id')}</span>{/if}
        {#if keyId}<span>{t(byAnother ? 'activity.with_key' : 'activity.key', { tag: keyTag(keyId) })}</span>{/if}
        {#if event.ip}<span>{t('activity.ip', { ip: event.ip })}</span>{/if}
      {/snippet}
      <Row
        as="li"
        {icon}
        {tone}
        title={name}
        details={nameUsers || byAnother || keyId || event.ip || appName ? details : undefined}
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
