import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { openUserFiles } from '../../src/users/import/read.ts';

/** Well formed, and the hash of nothing. */
export const BCRYPT = `$2a$10$${'a'.repeat(53)}`;
export const SCRYPT = `${'b'.repeat(32)}:${'c'.repeat(128)}`;

export const lines = (...rows) => `${rows.join('\n')}\n`;

/** Saves `content` under a name that says nothing of its format. */
export function saved(content) {
  const folder = mkdtempSync(join(tmpdir(), 'gatehouse-users-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, randomUUID());
  writeFileSync(path, content);
  return path;
}

export const env = { ENCRYPTION_KEYS: 'k'.repeat(42) + 'A' };

export const readUserFiles = async (paths, options?) => (await openUserFiles(paths, options)).finish();

export const readAll = (contents, options?) => readUserFiles(contents.map(saved), { env, ...options });

export const read = (content, options?) => readAll([content], options);

/** The users of a file that has no problem. */
export async function usersIn(content, options?) {
  const { entries, problems, blockers } = await read(content, options);
  expect([...problems, ...blockers]).toEqual([]);
  return entries.map(({ user }) => user);
}

export async function problemsIn(content, options?) {
  return (await read(content, options)).problems.map(({ place, text }) => `${place}: ${text}`);
}

/** A CSV file of one user, who has an email address and these cells. */
export function oneRow(cells) {
  const row = { email: 'ada@example.com', ...cells };
  const quoted = Object.values(row).map((cell) => `"${String(cell).replaceAll('"', '""')}"`);
  return lines(Object.keys(row).join(), quoted.join());
}

export const userWith = async (cells, options?) => (await usersIn(oneRow(cells), options))[0];
