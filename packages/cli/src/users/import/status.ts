import type { Parsed } from '@gatehouse/rules';
import { keyword, readFlag, type Cells } from './cells.ts';
import { readTime, type DateOrder } from './times.ts';

export type AccountStatus = 'active' | 'disabled' | 'deleted';

const STATUS_WORDS: [AccountStatus, string[]][] = [
  ['active', ['active', 'enabled', 'approved', 'confirmed', 'verified', 'unconfirmed', 'unverified', 'invited']],
  ['disabled', ['disabled', 'banned', 'blocked', 'suspended', 'locked', 'deactivated', 'archived', 'inactive']],
  ['deleted', ['deleted', 'discarded', 'removed']],
];

/** Whether the old system would let this user in. One column that blocks the user is enough. */
export function readAccountStatus(cells: Cells, now: Date, order?: DateOrder): AccountStatus {
  const isSet = (text: string) => readFlagOrTime(text, order);
  const isAhead = (text: string): Parsed<boolean> => {
    if (keyword(text) === 'infinity') return { value: true };
    const time = readTime(text, order);
    return time.problem === undefined ? { value: time.value !== null && time.value > now } : time;
  };
  // `state` may as well be part of a postal address, so there an unknown word says nothing.
  const statuses = [...cells.all('status', readStatus), ...cells.all('state', (text) => ({ value: statusOf(text) }))];
  if (statuses.includes('deleted') || cells.all('deleted', isSet).some(Boolean)) return 'deleted';

  // Better Auth leaves `banned` on after a ban has run out, until the user next signs in.
  const banEnd = cells.first('banExpires', (text) => readTime(text, order));
  const ends = cells.all('blockedFrom', (text) =>
    keyword(text) === 'infinity' ? { value: null } : readTime(text, order),
  );
  if (ends.some((end) => end && end > now)) cells.notes.push('Were to be disabled later, and are not here');
  const blocked = [
    ends.some((end) => end && end <= now),
    statuses.includes('disabled'),
    ...cells.all('blocked', (text, key) =>
      key === 'banned' && banEnd && banEnd <= now ? { value: false } : isSet(text),
    ),
    ...cells.all('blockedUntil', isAhead),
    cells.all('allowed', readFlag).includes(false),
  ];
  return blocked.some(Boolean) ? 'disabled' : 'active';
}

/** Some tables record that a thing happened, and others when. */
export function readFlagOrTime(text: string, order?: DateOrder): Parsed<boolean | Date | null> {
  const flag = readFlag(text);
  if (flag.problem === undefined) return flag;
  return /\d/.test(text) ? readTime(text, order) : { problem: 'Write true, false or a time.' };
}

function statusOf(text: string): AccountStatus | undefined {
  return STATUS_WORDS.find(([, words]) => words.includes(keyword(text)))?.[0];
}

function readStatus(text: string): Parsed<AccountStatus> {
  const value = statusOf(text);
  if (value) return { value };
  return {
    problem:
      "It is not clear whether this user may sign in. Write active, disabled or deleted, or say which it means, as in --column 'status[=VALUE]=disabled'.",
  };
}
