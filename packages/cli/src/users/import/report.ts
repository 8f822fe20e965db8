import { parseHash } from '@gatehouse/rules';
import { hasSecondFactor, SECOND_FACTOR_NEEDS, type PortableUser } from '../export/format.ts';
import { figure } from '../counting.ts';
import { columnKey, printable, quoteText } from '../tables/table.ts';
import { PRIVILEGE_KEYS } from './columns.ts';
import type { TableSummary, UserFile } from './read.ts';
import type { Entry, Problem } from './rows.ts';
import type { Comparison } from './store.ts';

const MAX_NAMED = 20;
const MAX_PROBLEMS = 200;
const SAMPLE_USERS = 10;
const NO_RECOVERY_CODES =
  'Their authenticator apps go on working. They have no recovery codes until they make new ones.';

/** A line that counts and names some rows, or no line if there are none. */
function listing(label: string, names: string[]): string[] {
  if (names.length === 0) return [];
  const more = names.length > MAX_NAMED ? '; …' : '';
  return [`${label}: ${figure(names.length)} (${names.slice(0, MAX_NAMED).join('; ')}${more})`];
}

const places = (entries: Entry[]) => entries.map(({ place }) => place);
const emails = (entries: Entry[]) => entries.map(({ user }) => user.email);

/** What was understood of a file. It shows who gets a privileged role, and holds no hash. */
export function describeFile(file: UserFile): string[] {
  const where = (test: (user: PortableUser) => boolean) => file.entries.filter(({ user }) => test(user));
  const withFactor = where(hasSecondFactor).length;
  const isOurs = file.tables.some(({ layout }) => layout.version.length > 0);
  return [
    ...file.descriptions,
    // The files of one export give the same lines, so duplicates are removed.
    ...new Set(file.tables.flatMap(describeTable)),
    ...(file.ignoredPaths.length > 0 ? [`Ignored as asked: ${printable(file.ignoredPaths.join(', '))}`] : []),
    `Users: ${figure(file.entries.length)}`,
    ...describePasswords(file.entries),
    ...listing('Admins', emails(where(({ role }) => role === 'admin'))),
    ...listing('Managers', emails(where(({ role }) => role === 'manager'))),
    ...describeGroups(file.entries),
    ...listing('Disabled', places(where(({ disabled }) => disabled))),
    ...listing('Address not confirmed', places(where((user) => !user.confirmed_at))),
    ...listing('No password, so they need a reset', places(where(needsReset))),
    ...describePasswordless(file.entries),
    ...[...file.notes].flatMap(([note, at]) => listing(note, at)),
    ...(withFactor
      ? [`With a second factor: ${figure(withFactor)}. ${isOurs ? SECOND_FACTOR_NEEDS : NO_RECOVERY_CODES}`]
      : []),
    ...listing('Left out as deleted', file.leftOut.deleted),
    ...listing('Left out as anonymous', file.leftOut.anonymous),
    ...listing('Left out as service accounts', file.leftOut.service),
    ...listing('Left out for want of an address', file.leftOut.withoutEmail),
  ];
}

function describeTable({ system, warnings, columns, layout, understood }: TableSummary): string[] {
  const heads = understood.flatMap((path) => [path, path.replace(/\..*/, '')]).map(columnKey);
  const read = new Set([...Object.values(layout).flat(), ...heads]);
  const lacks = (field: 'id' | 'createdAt', text: string) =>
    columns.size > 0 && layout[field].length === 0 ? [text] : [];
  const line = (label: string, test: (key: string) => boolean) => {
    const names = [...columns].filter(([key]) => test(key)).map(([, name]) => printable(name));
    return names.length > 0 ? [`${label}: ${names.join(', ')}`] : [];
  };
  return [
    ...(system ? [`Taken for an export of ${system}.`] : []),
    ...warnings,
    ...line('Columns read', (key) => read.has(key)),
    ...line('Columns ignored', (key) => !read.has(key)),
    ...line(
      'Only a column named role gives a role, so these give none',
      (key) => PRIVILEGE_KEYS.includes(key) && !read.has(key),
    ),
    ...lacks('id', 'No column was read as the old id. If one holds it, add --column NAME=id.'),
    ...lacks('createdAt', 'No column was read as the time of sign-up. If one holds it, add --column NAME=created_at.'),
  ];
}

function describeGroups(entries: Entry[]): string[] {
  const sizes = new Map<string, number>();
  for (const { user } of entries) for (const group of user.groups) sizes.set(group, (sizes.get(group) ?? 0) + 1);
  const privileged = [...sizes.keys()].filter((group) => /(^|[:_.-])(admin|superuser)/.test(group));
  const hint = (group: string) => `The group ${group} gives no power here. For admins, add --role ${group}=admin.`;
  const isUnasked = (group: string) => entries.some(({ user }) => user.role === 'user' && user.groups.includes(group));
  return [
    ...listing(
      'Groups',
      [...sizes].map(([group, size]) => `${group}: ${figure(size)}`),
    ),
    ...privileged.slice(0, MAX_NAMED).filter(isUnasked).map(hint),
  ];
}

function schemeOf({ password_hash: hash }: PortableUser): string | undefined {
  return hash ? parseHash(hash).value?.scheme.replace('phc-', '') : undefined;
}

function describePasswords(entries: Entry[]): string[] {
  const groups = [...Map.groupBy(entries, ({ user }) => schemeOf(user))].filter(([scheme]) => scheme);
  const counts = groups.map(([scheme, group]) => `${figure(group.length)} ${scheme}`);
  return counts.length > 0 ? [`Passwords: ${counts.join(', ')}`] : [];
}

function needsReset(user: PortableUser): boolean {
  return !user.password_hash && !user.used_mailed_code && user.identities.length + user.passkeys.length === 0;
}

/** These sign-in methods work only under settings, which the file does not hold. */
function describePasswordless(entries: Entry[]): string[] {
  const identities = entries.flatMap(({ user }) => user.identities);
  const groups = Map.groupBy(identities, ({ provider, issuer }) => printable(`${provider} (${issuer})`));
  const counts = [...groups].map(([provider, group]) => `${figure(group.length)} at ${provider}`);
  const byMail = entries.filter(({ user }) => user.used_mailed_code && !user.password_hash);
  return [
    ...(counts.length > 0 ? [`Identities, which need the same providers here: ${counts.join(', ')}`] : []),
    ...listing('No password, and sign in by mailed code, which needs EMAIL_SIGNIN=on', places(byMail)),
  ];
}

/** The first users, as they would be stored. */
export function describeSample(entries: Entry[]): string[] {
  return entries.slice(0, SAMPLE_USERS).map(({ place, user, hasSourceUuid }) => {
    const facts = [
      user.email,
      user.name && quoteText(user.name),
      user.username && `username ${user.username}`,
      hasSourceUuid && `id ${user.id}`,
      user.external_id && `external id ${quoteText(user.external_id)}`,
      user.role,
      ...user.groups.map((group) => `in ${group}`),
      user.disabled && 'disabled',
      schemeOf(user) ?? 'no password',
      user.totp_secret && 'authenticator app',
      ...user.identities.map(({ provider }) => `linked to ${printable(provider)}`),
      `created ${user.created_at}`,
      user.confirmed_at ? `confirmed ${user.confirmed_at}` : 'not confirmed',
    ];
    return `  ${place}: ${facts.filter(Boolean).join(', ')}`;
  });
}

export function describeComparison({ matched, sharingExternalId }: Comparison): string[] {
  return [
    ...listing('Already here, and left as they are', places([...matched.present, ...matched.presentAndEnabled])),
    ...listing(
      'Disabled in the file but not here, so disable them in the dashboard',
      emails(matched.presentAndEnabled),
    ),
    ...listing('Admins here already, who keep their present id, password and second factor', emails(matched.adminHere)),
    ...listing('Left out because they were deleted from this Gatehouse', places(matched.deletedHere)),
    ...listing('New, though an account with another address has the same external id', places(sharingExternalId)),
  ];
}

export function conflictsOf({ matched }: Comparison): Problem[] {
  const taken = (place: string, what: string) => ({ place, text: `${what} already belongs to another account here.` });
  return [
    ...matched.emailTaken.map(({ place, user }) => taken(place, `The address ${user.email}`)),
    ...matched.usernameTaken.map(({ place, user }) => taken(place, `The username ${user.username}`)),
    ...matched.identityTaken.map(({ place, user }) => taken(place, `An identity of ${user.email}`)),
  ];
}

export function describeProblems(problems: Problem[]): string[] {
  const lines = problems.slice(0, MAX_PROBLEMS).map(({ place, text }) => `${place}: ${text}`);
  const more = problems.length - lines.length;
  return more > 0 ? [...lines, `… and ${figure(more)} more.`] : lines;
}
