<!-- @component The next step for a member whose organisation requires a second factor. Each leads back to `next`. -->
<script lang="ts">
  import type { User } from '@gatehouse/token';
  import { signInAgainPath, withNext } from '#lib/destination.ts';
  import { t } from '#lib/messages.ts';

  let { viewer, next }: { viewer: User; next: string } = $props();

  const hasFactor = $derived(viewer.totp || viewer.passkeys > 0);
</script>

<p>{hasFactor ? t('org.factor.sign_in.text') : t('org.factor.set_up.text')}</p>
<div class="buttons">
  {#if hasFactor}<a class="button primary" href={signInAgainPath(next, 'factor')}>{t('org.factor.sign_in')}</a>{/if}
  {#if !viewer.totp}
    <a class={['button', { primary: !hasFactor }]} href={withNext('/account/authenticator', next)}>
      {t('org.factor.set_up')}
    </a>
  {/if}
</div>
