<!--
@component Keeps links such as `/account#keys` working. The server never sees a fragment, so without JavaScript it
reveals a link to the section's page.
-->
<script lang="ts">
  import { afterNavigate, goto } from '$app/navigation';
  import { t } from '#lib/messages.ts';

  const MOVED = [
    { id: 'password', path: '/account/security', label: 'field.password' },
    { id: 'authenticator', path: '/account/security', label: 'totp' },
    { id: 'passkeys', path: '/account/security', label: 'passkeys' },
    { id: 'identities', path: '/account/security', label: 'identities' },
    { id: 'devices', path: '/account/devices', label: 'devices' },
    { id: 'apps', path: '/account/devices', label: 'apps' },
    { id: 'keys', path: '/account/keys', label: 'keys' },
    { id: 'activity', path: '/account/activity', label: 'activity' },
  ] as const;

  function follow() {
    const moved = MOVED.find(({ id }) => location.hash === `#${id}`);
    if (moved) void goto(moved.path + location.hash, { replace: true });
  }

  afterNavigate(follow);
</script>

<svelte:window onhashchange={follow} />

{#each MOVED as { id, path, label } (id)}
  <p {id} class="card padded">{t('moved')} <a href="{path}#{id}">{t(label)}</a></p>
{/each}

<style>
  p {
    margin-block-end: 1.5rem;
  }
  p:not(:target) {
    display: none;
  }
</style>
