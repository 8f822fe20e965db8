<!-- @component Posts the form that it is in with `by_mail`, which asks for a code in place of a password. -->
<script lang="ts">
  import { page } from '$app/state';
  import { t } from '#lib/messages.ts';
  import { lastUsed } from './methods.ts';
</script>

{#if page.data.site.email_signin === 'on'}
  <button class="button sign-in-method" name="by_mail" value="on" title={lastUsed('mailed_code')}>
    {t('way.mail')}
  </button>
{/if}
