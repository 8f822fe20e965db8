<script lang="ts">
  import type { User } from '@gatehouse/token';
  import Mail from '@lucide/svelte/icons/mail';
  import ActionButton from '#lib/forms/ActionButton.svelte';
  import CurrentPassword from '#lib/forms/CurrentPassword.svelte';
  import Field from '#lib/forms/Field.svelte';
  import Form from '#lib/forms/Form.svelte';
  import { t } from '#lib/messages.ts';
  import Row from '#lib/ui/Row.svelte';
  import Section from '#lib/ui/Section.svelte';

  let { viewer }: { viewer: User } = $props();
</script>

<Section id="email" title={t('email')} lead={t('email.lead')}>
  <Row
    icon={Mail}
    title={viewer.email}
    badge={viewer.confirmed
      ? { text: t('email.confirmed'), tone: 'success' }
      : { text: t('email.unconfirmed'), tone: 'warning' }}
  >
    {#if !viewer.confirmed}<ActionButton action="resend_confirmation" look="compact">
        {t('email.resend')}
      </ActionButton>{/if}
  </Row>
  {#if viewer.pending_email}
    <Row icon={Mail} title={viewer.pending_email} badge={{ text: t('email.waiting'), tone: 'warning' }}>
      {#snippet details()}{t('email.waiting.details')}{/snippet}
      <ActionButton action="cancel_email" item={viewer.pending_email} look="compact">{t('email.cancel')}</ActionButton>
    </Row>
  {/if}
  <Form action="email" class="form padded">
    <div class="pair">
      <Field label={t('email.new')} name="email" type="email" autocomplete="email" />
      {#if viewer.has_password !== false}<CurrentPassword />{/if}
    </div>
    {#if viewer.has_password === false}<CurrentPassword section="email" />{/if}
    {#snippet buttons()}<button class="button">{t('email.change')}</button>{/snippet}
  </Form>
</Section>
