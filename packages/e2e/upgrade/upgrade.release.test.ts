// `npm start` of the release on an empty DATA_DIR, and then `npm start` of the checkout on what it left.
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ADMIN_EMAIL, buildWeb, findFreePorts } from '@gatehouse/local';
import { afterAll, beforeAll, describe } from 'vitest';
import { enableTotp, ROOT, totpCode } from '../src/index.ts';
import { client } from './client.ts';
import { factors, staffSessions } from './factors.ts';
import { links } from './links.ts';
import { middleware } from './middleware.ts';
import { records } from './records.ts';
import { sessions } from './sessions.ts';
import { Installation } from './support/installation.ts';
import { releasedLibraries, unpackRelease } from '../src/programs/release.ts';
import { runFirstHalves } from './support/stories.ts';
import { LIMITS, throttles } from './throttles.ts';

const SETTINGS = {
  ...LIMITS,
  ADMIN_SECOND_FACTOR: 'required',
  // So that no token of the release is refused, or excused, only for its age.
  ACCESS_TTL_SECONDS: 3600,
  REFRESH_GRACE_SECONDS: 0,
};

const folder = mkdtempSync(join(tmpdir(), 'gatehouse-upgrade-'));
const site = new Installation(join(folder, 'data'), await findFreePorts(), SETTINGS);
/** Gains `admin` and `released` once the release runs. */
const world = { site, folder };

/** The first admin, in a session that opens the dashboard. */
async function firstAdmin() {
  const account = { email: ADMIN_EMAIL, password: /, password (\S+)/.exec(site.output)[1] };
  const device = await site.signIn(account);
  const { secret } = await enableTotp({ ...account, device });
  await device.post('/api/signin', { challenge: await site.challenge(account), code: totpCode(secret, 1) }).expect(200);
  return { ...account, device };
}

beforeAll(async () => {
  // Root runs Postgres as another user, who has to get through this folder.
  chmodSync(folder, 0o711);
  const release = join(folder, 'release');
  await unpackRelease(release);
  // Built now, so that the release's challenges do not spend their five minutes waiting for it.
  await buildWeb();
  await site.start(release);
  Object.assign(world, { admin: await firstAdmin(), released: await releasedLibraries(release) });
  await runFirstHalves();
  await site.stop();
  await site.start(ROOT);
}, 1_200_000);

afterAll(async () => {
  await site.stop();
  rmSync(folder, { recursive: true, force: true });
});

// Challenges and counts of attempts lapse within minutes, so these two come first.
describe('second factors', () => factors(world));
describe('throttles', () => throttles(world));
describe('sessions and keys', () => sessions(world));
describe('mailed links', () => links(world));
describe('records', () => records(world));
describe('sessions of staff', () => staffSessions(world));
describe('the released client', () => client(world));
describe('the released middleware', () => middleware(world));
