<!--
@component Links to the site's terms, privacy policy and support. They open in a new tab, so that form input is not
lost.
-->
<script lang="ts">
  import { page } from '$app/state';
  import { t } from '#lib/messages.ts';

  const { terms, privacy, support } = $derived(page.data.brand);
</script>

{#if terms || privacy || support}
  <p class="small">
    {#if terms}<a href={terms} target="_blank">{t('terms')}</a>{/if}
    {#if privacy}<a href={privacy} target="_blank">{t('privacy')}</a>{/if}
    {#if support}<a href={support}>{t('support')}</a>{/if}
  </p>
{/if}

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 1.25rem;
  }
  a {
    padding-block: 0.25rem;
    color: var(--muted);
  }
</style>
