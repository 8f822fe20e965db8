<script lang="ts">
  import type { User } from '@gatehouse/token';
  import CurrentPassword from '#lib/forms/CurrentPassword.svelte';
  import Form from '#lib/forms/Form.svelte';
  import NewPassword from '#lib/forms/NewPassword.svelte';
  import { t } from '#lib/messages.ts';
  import Section from '#lib/ui/Section.svelte';

  let { viewer, needsReauthentication }: { viewer: User; needsReauthentication?: boolean } = $props();

  const first = $derived(viewer.has_password === false);
</script>

<Section id="password" title={t('field.password')} lead={t(first ? 'password.lead.first' : 'password.lead')}>
  <Form action="password" class="form padded">
    {#if first}<p class="muted">{t('password.none')}</p>{/if}
    <CurrentPassword section="password" />
    <!-- A password is not saved during reauthentication, so it is asked for afterwards. -->
    {#if !needsReauthentication}<div class="pair"><NewPassword /></div>{/if}
    {#snippet buttons()}<button class="button">{first ? t('password.set') : t('password.change')}</button>{/snippet}
  </Form>
</Section>
