import { generateKeyPairSync } from 'node:crypto';
import { globSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect } from '@gatehouse/db';
import { parseProviders } from '@gatehouse/rules';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { unstable_getVarsForDev } from 'wrangler';
import {
  findFreePorts,
  findStackLocation,
  generateKey,
  generateKeys,
  secretTexts,
  startGateway,
  startPostgres,
  withClient,
} from '../src/index.ts';
import { writeDevConfigs } from '../src/workers/dev-config.ts';
import { presentLine } from '../src/workers/output.ts';

const dir = mkdtempSync(join(tmpdir(), 'gatehouse-settings-'));
const port = await findFreePorts();
const postgres = await startPostgres({ dir: join(dir, 'postgres'), port, password: generateKey() });
afterAll(async () => {
  await postgres.stop();
  rmSync(dir, { recursive: true });
});

/** The secrets as wrangler reads them for the API Worker. */
function throughDevVars(settings) {
  writeDevConfigs(findStackLocation({ DATA_DIR: dir }), settings);
  const read = unstable_getVarsForDev(join(dir, 'workers/auth/wrangler.json'), undefined, {}, undefined, true);
  return Object.fromEntries(Object.entries(read).map(([name, { value }]) => [name, value]));
}

test.each([`it's`, '"$HOME"`id`', 'back\\n\\', 'pässwörd猫', 'a:b@c', '100%', 'a%23b%2Fc'])(
  'a database password written as %s takes a Worker’s query to Postgres',
  async (written) => {
    const [user, keys] = [`u${crypto.randomUUID().slice(0, 8)}`, generateKeys()];
    const password = written.replace('%23', '#').replace('%2F', '/');
    await withClient(postgres.url, (client) =>
      client.query(`create user ${user} password ${client.escapeLiteral(password)}`),
    );
    const DATABASE_URL = `postgres://${user}:${written}@127.0.0.1:${port}/postgres`;
    const gateway = await startGateway({ port: 0, databaseUrl: DATABASE_URL });
    onTestFinished(gateway.stop);

    const read = throughDevVars({ DATABASE_URL, ...keys });
    expect(read).toMatchObject(keys);
    const db = await connect({ url: read.DATABASE_URL, endpoint: gateway.endpoint, timeoutMs: 20_000 });
    expect((await db.execute('select current_user')).rows).toEqual([{ current_user: user }]);
  },
);

test('a list of keys may span lines', () => {
  const settings = { SIGNING_KEYS: `${generateKey()},\n${generateKey()}`, MAC_KEYS: generateKey() };
  expect(throughDevVars(settings)).toEqual(settings);
});

test('a database password is hidden in the output in both its spellings', () => {
  const DATABASE_URL = 'postgres://user:long%23password@localhost/db';
  expect(secretTexts({ DATABASE_URL })).toEqual(['long%23password', 'long#password']);
});

const GOOGLE = { PROVIDER_GOOGLE_CLIENT_ID: 'our-client' };
const P8 = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ type: 'pkcs8', format: 'pem' });

test.each([`it's`, `'a' #"b" \`c\``, '"quoted"', '$HOME ${A} \\$', 'back\\n\\', '100% %27', 'a\r\nB=猫', 'data:,100%'])(
  'a provider’s secret written as %j reaches the API Worker as it is',
  (secret) => {
    const read = throughDevVars({ ...GOOGLE, PROVIDER_GOOGLE_CLIENT_SECRET: secret });
    expect(parseProviders({ ...GOOGLE, ...read }).providers).toMatchObject([{ secret }]);
  },
);

test('Apple’s key arrives whole, and no provider’s setting is written where it does not belong', () => {
  const plain = { PROVIDER_APPLE_CLIENT_ID: 'our-client', PROVIDER_APPLE_TEAM_ID: 'T', PROVIDER_APPLE_KEY_ID: 'K' };
  const read = throughDevVars({ ...plain, PROVIDER_APPLE_PRIVATE_KEY: P8 });
  const privateKey = P8.split('\n').slice(1, -2).join('');
  expect(parseProviders({ ...plain, ...read }).providers).toMatchObject([{ secret: { privateKey } }]);

  const holding = (text) =>
    globSync(['*/wrangler.json', '*/.dev.vars'], { cwd: join(dir, 'workers') }).filter((file) =>
      readFileSync(join(dir, 'workers', file), 'utf8').includes(text),
    );
  expect(holding('PRIVATE_KEY')).toEqual(['auth/.dev.vars']);
  expect(holding('our-client')).toEqual(['auth/wrangler.json']);
});

test('a provider’s secret is hidden in the output, in JSON and forms too, and a key line by line', () => {
  const secret = 'a "long" secret/1';
  const secrets = secretTexts({ ...GOOGLE, PROVIDER_GOOGLE_CLIENT_SECRET: secret, PROVIDER_APPLE_PRIVATE_KEY: P8 });
  const line = [secret, JSON.stringify(secret), new URLSearchParams({ secret }), P8.split('\n')[2], 'our-client'];
  expect(presentLine(line.join(' '), secrets)).toBe('[hidden] "[hidden]" secret=[hidden] [hidden] our-client');
});
