import type { LinkedIdentity, UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import type { Settings } from '@gatehouse/rules';
import type { Steps } from '../../../core/shared/change.ts';
import { SSO_PREFIX, type ProvedIdentity } from '../../../core/shared/gate.ts';
import { changeNotice } from '../../../core/shared/notices.ts';
import { defineMail } from '../../../platform/mail/jobs.ts';

const MAX_IDENTITIES = 20;

export const newIdentity = (identity: ProvedIdentity): LinkedIdentity => ({
  ...identity,
  id: identity.id ?? crypto.randomUUID(),
  createdAt: new Date().toISOString(),
});

export function findIdentity({ identities }: UserRow, { issuer, subject }: ProvedIdentity): LinkedIdentity | undefined {
  return identities.find((each) => each.issuer === issuer && each.subject === subject);
}

/**
 * Falls back to the id, since a provider may have been removed from the settings while its identities are still linked.
 */
export function providerName({ providers }: Settings, id: string): string {
  if (id.startsWith(SSO_PREFIX)) return `SSO (${id.slice(SSO_PREFIX.length)})`;
  return providers.find((each) => each.id === id)?.name ?? id;
}

/** It omits the identity's email address, which is whatever a stranger told their provider. */
export const identityLinkedMail = defineMail<{ provider: string }>('identity_linked', ({ settings }, job) => (t) => {
  const provider = providerName(settings, job.provider);
  return changeNotice(t, settings, t('linked.heading', { provider }), t('linked.text', { provider }));
});

/** The steps that link an identity, unless it is already linked. */
export function linking(row: UserRow, identity: ProvedIdentity | null | undefined): Partial<Steps> {
  if (!identity || findIdentity(row, identity)) return {};
  if (row.identities.length >= MAX_IDENTITIES)
    throw new ApiError('limit_reached', errorMessage('identity.limit', { limit: MAX_IDENTITIES }));
  const { provider } = identity;
  return {
    set: { identities: [...row.identities, newIdentity(identity)] },
    events: [{ type: 'identity_linked', details: { provider } }],
    mail: [identityLinkedMail.to(row.email, { provider })],
  };
}
