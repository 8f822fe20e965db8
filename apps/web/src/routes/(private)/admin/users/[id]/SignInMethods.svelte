<script lang="ts">
  import type { Identity } from '@gatehouse/client';
  import type { User } from '@gatehouse/token';
  import Fingerprint from '@lucide/svelte/icons/fingerprint-pattern';
  import Lock from '@lucide/svelte/icons/lock';
  import Mail from '@lucide/svelte/icons/mail';
  import Smartphone from '@lucide/svelte/icons/smartphone';
  import { page } from '$app/state';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';
  import IdentityRow from '#lib/sign-in-methods/IdentityRow.svelte';

  let { user, identities }: { user: User; identities: Identity[] } = $props();

  const badge = (has: boolean, text: string, otherwise = 'None') =>
    has ? { text, tone: 'success' } : { text: otherwise };
</script>

<Section id="ways" title="Ways in" lead="What this account can sign in with.">
  <ul class="divided">
    <Row as="li" icon={Lock} title="Password" badge={badge(user.has_password !== false, 'Set')} />
    <Row as="li" icon={Fingerprint} title="Passkeys" badge={badge(user.passkeys > 0, String(user.passkeys))} />
    {#each identities as identity (identity.id)}<IdentityRow {identity} />{/each}
    {#if page.data.site.email_signin === 'on'}
      <Row as="li" icon={Mail} title="Mailed code">{#snippet details()}To {user.email}{/snippet}</Row>
    {/if}
    <Row as="li" icon={Smartphone} title="Authenticator app" badge={badge(user.totp, 'On', 'Off')}>
      {#snippet details()}A second step after every way but a passkey.{/snippet}
    </Row>
  </ul>
</Section>
