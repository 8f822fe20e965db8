import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BENCH } from './bundles.ts';
import { addUsers, passwordCall, send, signIn, type Browser } from './users.ts';
import type { Testbed } from './testbed.ts';

/** Signs `count` new users in to Gatehouse and to Better Auth. */
export async function signInToBoth({ database, urlOf }: Testbed, count: number) {
  const [auth, peer, peerCached] = [await urlOf('gatehouse-auth'), await urlOf('peer'), await urlOf('peer-cached')];
  const people = await addUsers(database, count);
  await database.query(readFileSync(join(BENCH, 'peer/tables.sql'), 'utf8'));
  const [browsers, theirs]: [Browser[], string[]] = [[], []];
  for (const person of people) {
    browsers.push(await signIn(auth, person));
    const signUp = passwordCall('/api/auth/sign-up/email', { email: person.email, name: 'Some Body' });
    theirs.push((await send(peer, signUp)).cookie);
  }
  const withCache = async (Cookie: string) =>
    `${Cookie}; ${(await send(peerCached, { path: '/api/auth/get-session', headers: { Cookie } })).cookie}`;
  return {
    people,
    browsers,
    ours: browsers.map(({ Cookie }) => Cookie),
    theirs,
    /** Called before each round. Otherwise the cookie cache would expire during the benchmark. */
    theirsWithCache: () => Promise.all(theirs.map(withCache)),
  };
}
