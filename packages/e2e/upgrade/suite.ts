import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ADMIN_EMAIL, buildWeb, findFreePorts } from '@gatehouse/local';
import { afterAll, beforeAll, describe } from 'vitest';
import { enableTotp, ROOT, totpCode } from '../src/index.ts';
import { releasedLibraries, unpackRelease, type Release } from '../src/programs/release.ts';
import { client } from './client.ts';
import { factors, staffSessions } from './factors.ts';
import { links } from './links.ts';
import { middleware } from './middleware.ts';
import { LIMITS, rateLimits } from './rate-limits.ts';
import { records } from './records.ts';
import { sessions } from './sessions.ts';
import { runFirstHalves } from './support/across-upgrade.ts';
import { Installation } from './support/installation.ts';

const SETTINGS = {
  ...LIMITS,
  ADMIN_SECOND_FACTOR: 'required',
  // Tokens from the release must not expire during the test, and a grace period must not hide a reused one.
  ACCESS_TTL_SECONDS: 3600,
  REFRESH_GRACE_SECONDS: 0,
};

/** The first admin, in a session that opens the dashboard. */
async function firstAdmin(site) {
  const account = { email: ADMIN_EMAIL, password: /, password (\S+)/.exec(site.output)[1] };
  const device = await site.signIn(account);
  const { secret } = await enableTotp({ ...account, device });
  await device.post('/api/signin', { challenge: await site.challenge(account), code: totpCode(secret, 1) }).expect(200);
  return { ...account, device };
}

/** Before this file's tests, runs the release's `npm start` on an empty DATA_DIR, and then the checkout's on the same one. */
export async function useUpgrade(release: Release, settings: object = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'gatehouse-upgrade-'));
  const site = new Installation(join(folder, 'data'), await findFreePorts(), { ...SETTINGS, ...settings });
  const world = { release, site, folder, released: undefined };

  beforeAll(async () => {
    // Root runs Postgres as another user, who has to get through this folder.
    chmodSync(folder, 0o711);
    const checkout = join(folder, 'release');
    await unpackRelease(release, checkout);
    // Built first, so that the release's five-minute challenges do not expire during the build.
    await buildWeb();
    await site.start(checkout);
    site.admin = await firstAdmin(site);
    world.released = await releasedLibraries(checkout);
    await runFirstHalves();
    await site.stop();
    await site.start(ROOT);
  }, 1_200_000);

  afterAll(async () => {
    await site.stop();
    rmSync(folder, { recursive: true, force: true });
  });
  return world;
}

/** The tests of what every release has. */
export function describeCommonFeatures(world) {
  // Challenges and rate limit counters expire within minutes, so these two come first.
  describe('second factors', () => factors(world));
  describe('rate limits', () => rateLimits(world));
  describe('sessions and keys', () => sessions(world));
  describe('mailed links', () => links(world));
  describe('records', () => records(world));
  describe('sessions of staff', () => staffSessions(world));
  describe('the released client', () => client(world));
  describe('the released middleware', () => middleware(world));
}
