<script lang="ts">
  import { refreshAll } from '$app/navigation';
  import { page } from '$app/state';
  import { onMount } from 'svelte';
  import { signInPath } from '#lib/destination.ts';
  import { submissionsSettled } from '#lib/forms/submissions.ts';
  import { watchSession } from '#lib/live.ts';
  import { t } from '#lib/messages.ts';
  import SiteLinks from '#lib/ui/SiteLinks.svelte';
  import Toast from '#lib/ui/Toast.svelte';
  import Menu from './Menu.svelte';

  let { data, children } = $props();

  onMount(() => {
    let here = true;
    // This tab's own form may have caused the event, which can arrive before the form's response. The form's redirect
    // takes priority.
    const afterOwnForms = (react: () => unknown) => void submissionsSettled().then(() => here && react());
    const stop = watchSession({
      // A full page load, so that nothing private stays in this tab's memory.
      ended: (reason = 'over') => afterOwnForms(() => location.replace(signInPath(page.url, reason))),
      changed: () => afterOwnForms(refreshAll),
      found: ({ id, role }) => (id !== data.viewer.id || role !== data.viewer.role) && afterOwnForms(refreshAll),
    });
    return () => {
      here = false;
      stop();
    };
  });
</script>

<a class="skip button" href="#content">{t('skip')}</a>
<div class="shell">
  <Menu viewer={data.viewer} />
  <main id="content">
    <!-- Nothing typed on one user's page may stay in the same form on another's. -->
    {#key data.viewer.id + page.url.pathname}{@render children()}{/key}
    <Toast />
  </main>
  <footer><SiteLinks /></footer>
</div>

<style>
  .skip {
    position: absolute;
    inset-block-start: 0.5rem;
    inset-inline-start: 0.5rem;
    z-index: 5;
  }
  .skip:not(:focus) {
    translate: 0 -4rem;
  }
  main {
    width: 100%;
    max-width: 68rem;
    margin-inline: auto;
    padding: clamp(1.5rem, 4vw, 2.5rem) clamp(1rem, 4vw, 2.5rem) 3.5rem;
  }
  footer {
    grid-column: 2;
    padding: 0 1rem 1.5rem;
  }
  @media (width >= 56rem) {
    .shell {
      display: grid;
      grid-template: 1fr auto / 15rem minmax(0, 1fr);
      box-shadow:
        inset calc(15rem - 1px) 0 var(--surface),
        inset 15rem 0 var(--line);
    }
    .shell:dir(rtl) {
      box-shadow:
        inset calc(1px - 15rem) 0 var(--surface),
        inset -15rem 0 var(--line);
    }
  }
</style>
