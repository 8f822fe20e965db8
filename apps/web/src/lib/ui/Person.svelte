<!-- @component A user's initial, name and email address on two lines, each truncated if it is too long. -->
<script lang="ts">
  import { stripBidiControls } from '@gatehouse/http/text';
  import type { User } from '@gatehouse/token';

  let { user, href }: { user: User; href?: string } = $props();

  const TONES = ['accent', 'success', 'warning'];
  const name = $derived(stripBidiControls(user.name ?? ''));
  const initial = $derived(/[\p{L}\p{N}]/u.exec(name || user.email)?.[0].toUpperCase() ?? '?');
  const tone = $derived(TONES[parseInt(user.id.slice(-2), 16) % TONES.length]);
</script>

<div class="person">
  <span class="tile" data-tone={tone} aria-hidden="true">{initial}</span>
  <svelte:element this={href ? 'a' : 'div'} {href} class="lines">
    {#if name}<strong dir="auto" title={name}>{name}</strong>{/if}
    <span class={name ? 'muted small' : 'alone'} dir="ltr" title={user.email}>{user.email}</span>
  </svelte:element>
</div>

<style>
  .person {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    min-width: 0;
  }
  .tile {
    border-radius: 50%;
    font-size: 0.8125rem;
    font-weight: 600;
  }
  .lines {
    display: grid;
    place-content: center start;
    justify-items: start;
    min-height: 2.25rem;
    color: inherit;
    line-height: 1.35;
    text-decoration: none;
  }
  .lines > * {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  a:hover > :first-child {
    text-decoration: underline;
  }
  .alone {
    font-weight: 500;
  }
</style>
