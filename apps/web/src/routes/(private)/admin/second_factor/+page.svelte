<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import LogIn from '@lucide/svelte/icons/log-in';
  import Mail from '@lucide/svelte/icons/mail';
  import Smartphone from '@lucide/svelte/icons/smartphone';
  import { page } from '$app/state';
  import type { Component } from 'svelte';
  import { withNext } from '#lib/destination.ts';
  import ActionButton from '#lib/forms/ActionButton.svelte';
  import PageHeader from '#lib/ui/PageHeader.svelte';
  import Row from '#lib/ui/Row.svelte';
  import { samePage } from '#lib/urls.ts';

  let { data } = $props();

  const { confirmed, totp, email } = $derived(data.viewer);
  const progress = (done: boolean, icon: Component) =>
    done ? { icon: Check, tone: 'success', badge: { text: 'Done', tone: 'success' } } : { icon };
</script>

<PageHeader
  title="The dashboard needs a second factor"
  lead="On this site, one factor alone does not open other people’s accounts."
/>

<ol class="card">
  <Row as="li" title="Confirm your email address" {...progress(confirmed, Mail)}>
    {#snippet details()}{email}{/snippet}
    {#if !confirmed}<ActionButton action="resend_confirmation" look="primary">Send me a link</ActionButton>{/if}
  </Row>
  <Row as="li" title="Set up an authenticator app" {...progress(totp, Smartphone)}>
    {#snippet details()}Scan a QR code and save your recovery codes.{/snippet}
    {#if confirmed && !totp}
      <a class="button primary" href={withNext('/account/authenticator', samePage(page.url))}>Set up</a>
    {/if}
  </Row>
  <Row as="li" title="Sign in with it" icon={LogIn}>
    {#snippet details()}Use the app’s next code, or a passkey. You come straight back.{/snippet}
    {#if totp}<ActionButton action="sign_in_again" look="primary">Sign in again</ActionButton>{/if}
  </Row>
</ol>

<style>
  ol {
    max-width: 42rem;
  }
</style>
