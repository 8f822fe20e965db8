import { hasControlCharacter, trim } from '@gatehouse/http';
import { LANGUAGES, matchLanguage } from '@gatehouse/messages';
import { normalizeEmail, normalizeName, normalizeUsername, ruled } from '@gatehouse/rules';
import { ORG_ROLES, ROLES } from '@gatehouse/token';
import * as z from 'zod';

export { groupList as groups, groupName as group, label } from '@gatehouse/rules';

export const email = ruled(normalizeEmail);
/** For a form that has one field for an email address and one for a username, and sends both. */
export const emailOrBlank = ruled<string | null>((typed) =>
  typed === '' ? { value: null } : normalizeEmail(typed),
).nullish();
export const name = ruled(normalizeName).nullish();
export const username = ruled(normalizeUsername).nullish();
export const locale = ruled<string | null>((typed) => {
  const value = trim(typed) ? matchLanguage(trim(typed)) : null;
  return value === undefined
    ? { problem: `The locale must be one of ${Object.keys(LANGUAGES).join(', ')}.` }
    : { value };
}).nullish();

// Text first, so that a role of the wrong type is a 400 and an unknown one a 422.
export const role = z
  .string()
  .pipe(z.enum(ROLES, 'The role must be user, manager or admin.'))
  .meta({ enum: [...ROLES] });

export const orgRole = z
  .string()
  .pipe(z.enum(ORG_ROLES, 'The role must be member, admin or owner.'))
  .meta({ enum: [...ORG_ROLES] });

export const metadataPatch = z
  .record(z.string(), z.unknown())
  .describe('A JSON merge patch (RFC 7396): null removes a key.');

export const currentPassword = {
  current_password: z.string().optional().describe('Needed unless the account has no password.'),
};
export const newPassword = { password: z.string(), password_confirmation: z.string() };

/** Text to look for in a list. */
export const searchText = ruled<string>((typed) => {
  const value = trim(typed).normalize('NFC');
  if (hasControlCharacter(value)) return { problem: 'It cannot hold control characters.' };
  return value.length > 254 ? { problem: 'It has 254 characters at most.' } : { value };
});

/** The body of a request for a new secret: how long the previous one stays valid. */
export const overlap = z.object({
  overlap_seconds: z
    .int()
    .min(0, 'It cannot be negative.')
    .max(30 * 86_400, 'It is 30 days at most.')
    .default(86_400),
});

/** A query parameter that a link or a checkbox sets. Read it with `isSet`. */
export const flag = z.string().optional();
export const isSet = (text: string | undefined) => ['true', '1', 'on'].includes(text ?? '');
