import type { Feature } from '../../core/feature.ts';
import { cancelEmailChange, confirmEmail, requestEmailChange } from './object/changes.ts';
import { keepUndoPossible, releaseEmail, undoEmailChange } from './object/undo.ts';
import { confirmationMail, invitationMail } from './shared/confirmation.ts';
import {
  accountRestoredMail,
  emailChangedBackMail,
  emailChangedMail,
  emailChangeMail,
  emailChangeNoticeMail,
  emailChangeUndoneMail,
} from './shared/mail.ts';

/** Confirming an email address, changing it, and undoing a change. */
export const emailAddresses: Feature = {
  dependsOn: ['account'],
  async api({ changes }) {
    const [{ routes }, { linkRoute }] = await Promise.all([import('./routes.ts'), import('./link-route.ts')]);
    return { routes: [...routes, linkRoute([...changes.values()].flatMap(({ links }) => links))] };
  },
  changes: [requestEmailChange, cancelEmailChange, confirmEmail, undoEmailChange, releaseEmail],
  mail: [
    invitationMail,
    confirmationMail,
    emailChangeMail,
    emailChangeNoticeMail,
    emailChangedMail,
    accountRestoredMail,
    emailChangeUndoneMail,
    emailChangedBackMail,
  ],
  guards: [keepUndoPossible],
};

export { findMailboxProof, identifiersOf, noteMailboxProof, type Identifier } from './mailbox-proofs.ts';
export {
  confirmation,
  confirmationMail,
  defineConfirmationMail,
  invitationMail,
  resetLink,
} from './shared/confirmation.ts';
export { domainRefusal } from './shared/domains.ts';
export { takenNotice } from './shared/mail.ts';
export { hadEmail, undoLink } from './shared/undo-link.ts';
export { restoreAccount } from './undo.ts';
