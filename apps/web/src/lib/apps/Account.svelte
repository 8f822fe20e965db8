<!-- @component The account that an app is about to get access to, and a link to switch accounts. -->
<script lang="ts">
  import type { User } from '@gatehouse/token';
  import { signInAgainPath } from '#lib/destination.ts';
  import { t } from '#lib/messages.ts';
  import Person from '#lib/ui/Person.svelte';

  let { viewer, next }: { viewer: User; next?: string } = $props();
</script>

<div class="account">
  <Person user={viewer} />
  {#if next}<a class="small" href={signInAgainPath(next, 'account')}>{t('switch_account')}</a>{/if}
</div>

<style>
  .account {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    align-items: center;
    gap: 0.25rem 0.75rem;
    padding: 0.625rem 0.75rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
</style>
