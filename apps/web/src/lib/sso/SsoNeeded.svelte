<!-- @component For a member whom an organisation refuses until they sign in through its connection. -->
<script lang="ts">
  import { page } from '$app/state';
  import { t } from '#lib/messages.ts';
  import Alert from '#lib/ui/Alert.svelte';
  import { samePage } from '#lib/urls.ts';
  import { ssoStartPath } from './paths.ts';

  const href = $derived(ssoStartPath(page.params.org ?? '', { next: samePage(page.url) }));
</script>

<Alert tone="warning">{t('org.sso.text')}</Alert>
<div class="buttons"><a class="button primary" {href} rel="external nofollow">{t('way.sso')}</a></div>
