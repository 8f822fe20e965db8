<script lang="ts">
  import type { Identity } from '@gatehouse/client';
  import Link from '@lucide/svelte/icons/link';
  import { page } from '$app/state';
  import type { Snippet } from 'svelte';
  import { t } from '#lib/messages.ts';
  import Row from '#lib/ui/Row.svelte';
  import Time from '#lib/ui/Time.svelte';
  import { ssoSlugOf } from '#lib/sso/paths.ts';

  let { identity, children }: { identity: Identity; children?: Snippet } = $props();

  const offered = $derived(
    ssoSlugOf(identity.provider) ?? page.data.site.providers?.some(({ id }) => id === identity.provider),
  );
</script>

<Row
  as="li"
  icon={Link}
  title={identity.provider_name}
  badge={offered ? undefined : { text: t('identities.gone'), tone: 'warning' }}
  {children}
>
  {#snippet details()}
    <bdi>{identity.email ?? t('identities.no_address')}</bdi> · {t('when.linked')}
    <Time at={identity.created_at} show="date" />
  {/snippet}
</Row>
