import type { LinkedIdentity, UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import type { Settings } from '@gatehouse/rules';
import { defineMail } from '../../platform/mail/jobs.ts';
import { wordsFor } from '../../platform/mail/words.ts';
import type { Steps } from './change.ts';
import { changeNotice } from './notices.ts';

const MAX_IDENTITIES = 20;

/** Whom a provider has just vouched for. */
export type ProvedIdentity = Omit<LinkedIdentity, 'id' | 'createdAt'>;

export const newIdentity = (proved: ProvedIdentity): LinkedIdentity => ({
  ...proved,
  id: crypto.randomUUID(),
  createdAt: new Date().toISOString(),
});

export function findIdentity({ identities }: UserRow, { issuer, subject }: ProvedIdentity): LinkedIdentity | undefined {
  return identities.find((each) => each.issuer === issuer && each.subject === subject);
}

/** The settings may have lost a provider whose identities are still linked. */
export const providerName = ({ providers }: Settings, id: string) =>
  providers.find((each) => each.id === id)?.name ?? id;

/** It leaves out the identity's address, which is whatever a stranger told their provider. */
export const identityLinkedMail = defineMail<{ provider: string }>('identity_linked', ({ settings }, job) => {
  const t = wordsFor(job);
  const provider = providerName(settings, job.provider);
  return changeNotice(t, settings, t('linked.heading', { provider }), t('linked.text', { provider }));
});

/** What linking an identity does, unless it is linked already. */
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
