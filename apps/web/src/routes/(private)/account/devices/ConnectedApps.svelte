<script lang="ts">
  import type { ConnectedApp } from '@gatehouse/client';
  import Blocks from '@lucide/svelte/icons/blocks';
  import { documentHost, customScopes, userInfoScopes } from '#lib/apps/labels.ts';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import { t } from '#lib/messages.ts';
  import Empty from '#lib/ui/Empty.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';
  import Text from '#lib/ui/Text.svelte';
  import Time from '#lib/ui/Time.svelte';

  let { apps }: { apps: ConnectedApp[] } = $props();

  function describe(app: ConnectedApp): string {
    const [host, facts, own] = [documentHost(app), userInfoScopes(app.scopes), customScopes(app.scopes)];
    const seen = facts.map((fact) => t(`apps.sees.${fact}`));
    const both = (first: string, second: string) => t('apps.sees.both', { first, second });
    const sentences = [
      host && t('apps.host', { host }),
      facts.length > 0 ? t('apps.sees', { facts: seen.reduce(both) }) : t('apps.knows'),
      app.resources.length > 0 && t('apps.resources', { resources: app.resources.join(', ') }),
      own.length > 0 && t('apps.scopes', { scopes: own.join(', ') }),
    ];
    return sentences.filter(Boolean).join(' ');
  }
</script>

<Section id="apps" title={t('apps')} lead={t('apps.lead')}>
  {#if apps.length === 0}
    <Empty icon={Blocks} title={t('apps.none')}>{t('apps.none.text')}</Empty>
  {:else}
    <ul class="divided">
      {#each apps as app (app.client_id)}
        <Row
          as="li"
          icon={Blocks}
          title={app.name}
          badge={app.registered ? undefined : { text: t('apps.unchecked'), tone: 'warning' }}
        >
          {#snippet details()}
            {describe(app)}<br />
            {#each app.org_names ?? [] as org, index (index)}<Text key="apps.org" values={{ org }} /><br />{/each}
            {t('when.connected')}
            <Time at={app.created_at} show="date" /> · {t('when.used')}
            <Time at={app.last_used_at} />
          {/snippet}
          <DialogForm
            action="disconnect_app"
            item={app.client_id}
            opener={t('apps.disconnect')}
            subject={app.name}
            look="compact"
            title={t('apps.disconnect.title')}
            confirm={t('apps.disconnect.confirm')}
            danger
          >
            <p>
              <Text key="apps.disconnect.text" values={{ app: app.name }} />
            </p>
          </DialogForm>
        </Row>
      {/each}
    </ul>
  {/if}
</Section>
