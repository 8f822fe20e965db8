// The pages' translations. The root layout loads the messages that a page may need, in one language: see
// server/messages.ts.
import { page } from '$app/state';
import type { account, apps, common, entrance, example, invitations, orgs, sso, ssoFailure } from '@gatehouse/messages';
import { formatParts, type Translate } from '@gatehouse/messages/format';

export type Messages = (typeof common &
  typeof entrance &
  typeof apps &
  typeof account &
  typeof example &
  typeof orgs &
  typeof sso &
  typeof ssoFailure &
  typeof invitations)['en'];

/** During a navigation, a component of the old page may ask for a message that the new page was not sent. */
export const messageOf = (key: keyof Messages) => page.data.messages[key] ?? key;

export const t: Translate<Messages> = (key, ...[values]) =>
  formatParts(messageOf(key), page.data.language.tag, values).join('');

/** Checks a key that is built from data, such as an event's type. */
export const isMessage = <Key extends string>(key: Key): key is Extract<keyof Messages, Key> =>
  Object.hasOwn(page.data.messages, key);

export const either = (choices: string[]) => choices.reduce((first, second) => t('either', { first, second }));
