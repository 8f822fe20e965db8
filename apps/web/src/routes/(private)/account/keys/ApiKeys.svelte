<script lang="ts">
  import type { ApiKey } from '@gatehouse/client';
  import { hasRole, ROLES, type Role } from '@gatehouse/token';
  import KeyRound from '@lucide/svelte/icons/key-round';
  import CurrentPassword from '#lib/forms/CurrentPassword.svelte';
  import DialogForm from '#lib/forms/DialogForm.svelte';
  import Field from '#lib/forms/Field.svelte';
  import { t } from '#lib/messages.ts';
  import Empty from '#lib/ui/Empty.svelte';
  import Row from '#lib/ui/Row.svelte';
  import Text from '#lib/ui/Text.svelte';
  import Time from '#lib/ui/Time.svelte';
  import { keyTag } from '#lib/labels.ts';
  import Usage from '../Usage.svelte';

  let { keys, role }: { keys: ApiKey[]; role: Role } = $props();

  const LIFETIMES = {
    ...Object.fromEntries([7, 30, 90].map((count) => [count, t('keys.expires.days', { count })])),
    365: t('keys.expires.year'),
    never: t('keys.expires.never'),
  };

  const roles = $derived(ROLES.filter((each) => hasRole(role, each)));
</script>

<section id="keys" class="card">
  {#if keys.length === 0}
    <Empty icon={KeyRound} title={t('keys.none')}>
      <Text key="keys.none.text" />
    </Empty>
  {:else}
    <ul class="divided">
      {#each keys as key (key.id)}
        {@const expired = key.expires_at !== null && Date.parse(key.expires_at) < Date.now()}
        <Row
          as="li"
          icon={KeyRound}
          title={key.name}
          badge={expired ? { text: t('keys.expired'), tone: 'warning' } : undefined}
        >
          {#snippet details()}
            {t('keys.tag', { tag: keyTag(key.id) })} ·
            {#if roles.length > 1}{t('keys.role', {
                role: t(`role.${key.role && roles.includes(key.role) ? key.role : role}`),
              })} ·{/if}
            <Usage of={key} />
            {#if key.expires_at && !expired}· {t('when.expires')} <Time at={key.expires_at} show="date" />{/if}
          {/snippet}
          <DialogForm
            action="revoke_key"
            item={key.id}
            opener={t('keys.revoke')}
            subject={key.name}
            look="compact"
            title={t('keys.revoke.title')}
            confirm={t('keys.revoke.confirm')}
            danger
          >
            <p><Text key="keys.revoke.text" values={{ name: key.name }} /></p>
          </DialogForm>
        </Row>
      {/each}
    </ul>
  {/if}
  <div class="foot">
    <DialogForm
      action="create_key"
      opener={t('keys.create')}
      look="compact"
      title={t('keys.create.title')}
      confirm={t('keys.create.confirm')}
    >
      <Field label={t('keys.name')} name="name" autocomplete="off" hint={t('keys.name.hint')} />
      <Field label={t('keys.expires')} name="days" options={LIFETIMES} value="90" />
      {#if roles.length > 1}
        <Field
          label={t('keys.acts_as')}
          name="role"
          options={Object.fromEntries(roles.map((each) => [each, t(`role.${each}`)]))}
          value="user"
          hint={t('keys.acts_as.hint')}
        />
      {/if}
      <CurrentPassword />
    </DialogForm>
  </div>
</section>
