import type { UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { keepingSignInMethod, onlyPassword, removedSignInMethods } from '../../../core/object/sign-in-methods.ts';
import { combineSteps, defineChange, type Authority, type Steps } from '../../../core/shared/change.ts';
import { isInvited, isSsoIdentity, type ProvedIdentity } from '../../../core/shared/gate.ts';
import { confirmation } from '../../email-addresses/index.ts';
import { findIdentity, linking } from '../../identities/index.ts';
import { accountClaimedMail, identityUnlinkedMail } from '../shared/mail.ts';

const orNothing = (steps: Steps) => (Object.keys(steps.set).length > 0 ? steps : undefined);

/**
 * Anybody can sign up with somebody else's email address, so everything that they set up is removed, as in a reset.
 * TOTP stays.
 */
export function claimingMailbox(row: UserRow, { sessionId }: Authority): Partial<Steps> {
  if (row.confirmedAt) return {};
  // A user who is signed in to the account has shown that it is their own.
  if (sessionId) return { set: confirmation(row).set, events: [{ type: 'email_confirmed' }] };
  return {
    set: { ...confirmation(row).set, ...onlyPassword(null) },
    events: [{ type: isInvited(row) ? 'email_confirmed' : 'account_claimed', details: removedSignInMethods(row) }],
    mail: isInvited(row) ? [] : [accountClaimedMail.to(row.email)],
  };
}

/** Somebody has proved that they own this email address: by a mailed code, or through a provider. */
export const proveMailbox = defineChange(
  'proveMailbox',
  (
    row,
    { email, identity, locale }: { email: string; identity?: ProvedIdentity; locale?: string },
    _settings,
    authority,
  ) => {
    if (row.email !== email) throw new ApiError('invalid_challenge');
    if (row.disabled) throw new ApiError('account_disabled');
    const claim = claimingMailbox(row, authority);
    const claimed = { ...row, ...claim.set };
    const steps = combineSteps(
      claim,
      // Accepting an invitation is a sign-up, so it sets the user's language. A stranger's choice is replaced too.
      locale && (isInvited(row) ? !row.locale : claim.set?.securityStamp) ? { set: { locale } } : {},
      // With TOTP on, the identity is linked only together with the second factor.
      row.totpSecret ? {} : linking(claimed, identity),
      identity || claimed.usedMailedCode ? {} : { set: { usedMailedCode: true } },
    );
    return orNothing(steps) && { ...steps, usernameIfFree: claim.set && confirmation(row).usernameIfFree };
  },
);

/** Checks that the identity of a sign-in is still linked, and updates its displayed details. */
export const useIdentity = defineChange('useIdentity', (row, identity: ProvedIdentity) => {
  const linked = findIdentity(row, identity);
  if (!linked) throw new ApiError('invalid_challenge');
  const { provider } = identity;
  // Apple may send the email address only the first time.
  const email = identity.email ?? linked.email;
  if (linked.email === email && linked.provider === provider) return undefined;
  return {
    set: { identities: row.identities.map((each) => (each === linked ? { ...linked, provider, email } : each)) },
  };
});

export const linkIdentity = defineChange(
  'linkIdentity',
  (row, { gaveCode, ...identity }: ProvedIdentity & { gaveCode?: boolean }) => {
    // TOTP was turned on while the user was at the provider. A flow that the previous release began does not say.
    if (row.totpSecret && gaveCode === false) throw new ApiError('invalid_challenge');
    return orNothing(combineSteps(linking(row, identity)));
  },
);

export const unlinkIdentity = defineChange('unlinkIdentity', (row, id: string, settings) => {
  const linked = row.identities.find((each) => each.id === id);
  if (!linked) throw new ApiError('not_found');
  // The next sign-in would link it again. And it is the record of whose sessions to end, on a promotion for example.
  if (isSsoIdentity(linked)) throw new ApiError('forbidden', errorMessage('sso.managed'));
  const { provider } = linked;
  return {
    set: keepingSignInMethod(settings, row, { identities: row.identities.filter((each) => each !== linked) }),
    events: [{ type: 'identity_unlinked', details: { provider } }],
    mail: [identityUnlinkedMail.to(row.email, { provider })],
  };
});
