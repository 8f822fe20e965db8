import { createPrivateKey } from 'node:crypto';
import { readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { generateKey, pendingMigrations, QUIET_WRANGLER, withClient, wranglerScript } from '@gatehouse/local';
import { parseProviders } from '@gatehouse/rules';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { makePlan } from '../src/deploy/plan.ts';
import { outdatedSecrets, providerProblems } from '../src/deploy/providers.ts';
import { readDeploySettings } from '../src/deploy/settings.ts';
import { startCloudflare } from './cloudflare.ts';
import { AWKWARD, expectRefusal, gatehouse, useFolder, usePostgres } from './command.ts';

const SETTINGS = {
  APP_URL: 'https://auth.example.com',
  MAIL_FROM: 'hello@example.com',
  DATABASE_URL: 'postgres://user:secret@ep-quiet-1.eu-central-1.aws.neon.tech/gatehouse',
};

describe('settings', () => {
  test.each([
    [{ APP_URL: '', MAIL_FROM: ' ' }, 'APP_URL is not set; MAIL_FROM is not set.'],
    [{ SIGNUP: 'no', MAC_KEYS: 'short' }, /MAC_KEYS must be .*; SIGNUP must be open or closed/],
    [{ APP_URL: 'http://auth.example.com' }, 'APP_URL must be https'],
    [{ APP_URL: 'https://auth.example.com:8443' }, 'APP_URL must be https'],
    [{ APP_URL: 'https://192.0.2.1' }, 'APP_URL must be https'],
    [{ APP_URL: 'https://auth.team.workers.dev' }, 'https://gatehouse-web.YOUR-SUBDOMAIN.workers.dev'],
    [{ DATABASE_URL: 'postgres://u:p@localhost/db' }, 'DATABASE_URL names this machine'],
    [{ NEON_HTTP_ENDPOINT: 'http://127.0.0.1:8789/sql' }, 'NEON_HTTP_ENDPOINT names this machine'],
    [{ APP_URL: 'https://$(id);.example.com' }, 'APP_URL must be https'],
    [{ DATABASE_URL: 'postgres://u:p@db.example.com/db' }, 'DATABASE_URL must name a host under neon.tech'],
    [{ DATABASE_URL: 'postgres://u:p@db.neon.tech.example.com/db' }, 'DATABASE_URL must name a host under neon.tech'],
    [{ NEON_HTTP_ENDPOINT: 'http://sql.example.com/sql' }, 'NEON_HTTP_ENDPOINT must be https'],
    [{ BRAND_COLOR: 'teal', TERMS_URL: '/terms' }, /BRAND_COLOR must be .*; TERMS_URL must be/],
    [{ LOGO_URL: 'http://localhost:3000/logo.png' }, 'LOGO_URL names this machine'],
    [{ TERMS_URL: 'http://127.0.0.1:3000/terms' }, 'TERMS_URL names this machine'],
    [{ EXAMPLE_TODOS: 'false' }, 'EXAMPLE_TODOS must be on or off'],
    [{ PROVIDER_SSO_ISSUER: 'http://sso.example.com' }, 'PROVIDER_SSO_ISSUER must be an https address'],
    [{ PROVIDER_SSO_ISSUER: 'http://127.0.0.1:9000' }, 'PROVIDER_SSO_ISSUER names this machine'],
    [{ PROVIDER_APPLE_PRIVATE_KEY: 'AuthKey.p8' }, 'PROVIDER_APPLE_PRIVATE_KEY must be the text of the .p8 file'],
  ])('%j is refused', (change, message) => {
    expect(() => makePlan(readDeploySettings({ ...SETTINGS, ...change }, false).settings)).toThrow(message);
  });

  test('a dry run lets a setting be missing, but not bad', () => {
    expect(readDeploySettings({}, true).missing).toEqual(Object.keys(SETTINGS));
    expect(() => readDeploySettings({ SIGNUP: 'no' }, true)).toThrow('SIGNUP must be');
  });

  test('a bad value that is deployed already is named, unless it is replaced or unset', () => {
    const deployed = { BRAND_COLOR: 'teal' };
    expect(() => makePlan(SETTINGS, { deployed })).toThrow('Of the deployed settings, BRAND_COLOR must be');
    const colorOf = ({ workers }) => workers.at(-1).config.vars.BRAND_COLOR;
    expect(colorOf(makePlan({ ...SETTINGS, BRAND_COLOR: '#088' }, { deployed }))).toBe('#088');
    expect(colorOf(makePlan(SETTINGS, { deployed, unset: ['BRAND_COLOR'] }))).toBe('');
  });

  test('a provider cannot be set up and removed at once', () => {
    const env = { ...SETTINGS, PROVIDER_GOOGLE_CLIENT_ID: 'id' };
    expect(() => readDeploySettings(env, false, { removed: ['google'] })).toThrow('google cannot be removed while');
  });

  test.each([
    ['SIGNUP_DOMAIN', '--unset takes the names of settings'],
    ['MAC_KEYS', 'MAC_KEYS has no default'],
    ['PROVIDER_SSO_ISSUER', 'use --remove-provider'],
    ['SIGNUP', 'SIGNUP cannot be unset while it is set'],
  ])('%s cannot be unset', (name, message) => {
    expect(() => readDeploySettings({ ...SETTINGS, SIGNUP: 'closed' }, false, { unset: [name] })).toThrow(message);
  });

  test('Apple’s key takes over from a ready-made secret, which would otherwise win', () => {
    const [key, deployed] = [{ PROVIDER_APPLE_PRIVATE_KEY: 'M'.repeat(99) }, ['PROVIDER_APPLE_CLIENT_SECRET']];
    expect(outdatedSecrets(key, deployed, [])).toEqual(deployed);
    expect(providerProblems(key, deployed, [])).toEqual(['PROVIDER_APPLE_TEAM_ID is not set']);
  });

  test('on workers.dev, only the web Worker gets a public URL', () => {
    const { workers } = makePlan({ ...SETTINGS, APP_URL: 'https://gatehouse-web.team.workers.dev' });
    expect(workers.map(({ config }) => [config.workers_dev, config.routes])).toEqual([
      [false, undefined],
      [false, undefined],
      [false, undefined],
      [false, undefined],
      [true, undefined],
    ]);
  });
});

// One account goes through these in order.
describe("with the real wrangler and a stand-in for Cloudflare's API", async () => {
  const cwd = useFolder();
  const postgres = usePostgres(cwd);
  const cloudflare = await startCloudflare();
  afterAll(cloudflare.stop);

  const keyFile = join(cwd, '.env.keys.auth.example.com');
  const givenKey = generateKey();
  const pending = () => withClient(postgres.url, pendingMigrations);
  const valuesOf = (name, type) => {
    const bindings = cloudflare.workers.get(`gatehouse-${name}`).bindings.filter((binding) => binding.type === type);
    return Object.fromEntries(bindings.map((binding) => [binding.name, binding.text]));
  };
  function deploy(more, ...args) {
    const database = { DATABASE_URL: postgres.url, NEON_HTTP_ENDPOINT: 'https://sql.example.com/sql' };
    return gatehouse(['deploy', ...args], { cwd, env: { ...cloudflare.env, ...SETTINGS, ...database, ...more } });
  }

  test('a dry run prints the plan, bundles each Worker, and touches nothing', async () => {
    const { status, stdout } = await deploy({}, '--dry-run');
    expect(status).toBe(0);
    expect(stdout).toContain('Deploy gatehouse-web, public at https://auth.example.com.');
    expect(stdout.match(/^Bundled \S+ [\d.]+ KiB/gm)).toHaveLength(5);
    expect(stdout).not.toContain(new URL(postgres.url).password);
    expect(cloudflare.requests).toEqual([]);
    expect(await pending()).toBeGreaterThan(0);
  });

  test('a first deploy sets everything up, with only the front door public', async () => {
    const { status, stdout, stderr } = await deploy({ SIGNUP: 'closed', ENCRYPTION_KEYS: givenKey });
    expect(status, stdout + stderr).toBe(0);
    expect(await pending()).toBe(0);
    expect([...cloudflare.queues.keys()]).toEqual(['gatehouse-mail', 'gatehouse-mail-dead']);
    expect(cloudflare.uploads).toEqual([
      'gatehouse-webauthn',
      'gatehouse-saml',
      'gatehouse-auth',
      'gatehouse-todos',
      'gatehouse-web',
    ]);
    const workers = [...cloudflare.workers.values()];
    expect(workers.map(({ domains }) => domains)).toEqual([[], [], [], [], ['auth.example.com']]);
    for (const { subdomain } of workers) expect(subdomain).toEqual({ enabled: false, previews_enabled: false });

    const secrets = valuesOf('auth', 'secret_text');
    for (const secret of Object.values(secrets)) expect(stdout + stderr).not.toContain(secret);
    expect(new Set(Object.values(secrets)).size).toBe(5);
    expect(secrets).toEqual({
      ...parseEnv(readFileSync(keyFile, 'utf8')),
      ENCRYPTION_KEYS: givenKey,
      DATABASE_URL: postgres.url,
    });
    expect(statSync(keyFile).mode & 0o077).toBe(0);
    expect(valuesOf('todos', 'secret_text')).toEqual({ DATABASE_URL: postgres.url });
    expect(valuesOf('web', 'secret_text')).toEqual({});
    expect(valuesOf('web', 'plain_text')).toEqual({ APP_URL: SETTINGS.APP_URL });
  });

  test('Cloudflare is told to restart busy objects, keep dead letters, and leave queries out of the log', () => {
    const { metadata } = cloudflare.workers.get('gatehouse-auth');
    expect(metadata.code_update_strategy).toEqual({ mode: 'immediate' });
    expect(metadata.compatibility_flags).toContain('global_fetch_strictly_public');
    expect(cloudflare.queues.get('gatehouse-mail-dead').settings.message_retention_period).toBe(14 * 86_400);
    for (const name of ['auth', 'todos', 'web']) {
      const { observability } = cloudflare.workers.get(`gatehouse-${name}`).metadata;
      expect(observability).toMatchObject({ redact_query_string: true, logs: { invocation_logs: false } });
    }
  });

  test('a login with several accounts is told what to set', async () => {
    expectRefusal(await deploy({ CLOUDFLARE_ACCOUNT_ID: undefined }), 'several accounts. Set CLOUDFLARE_ACCOUNT_ID');
  });

  test('a deploy that cannot learn which secrets there are stops there', async () => {
    cloudflare.failing = /secrets$/;
    expectRefusal(await deploy(), 'wrangler secret failed');
    cloudflare.failing = undefined;
    expect(cloudflare.uploads).toHaveLength(5);
  });

  test('a later deploy makes a missing secret, replaces none, and keeps the settings that it was not given', async () => {
    rmSync(keyFile);
    const auth = cloudflare.workers.get('gatehouse-auth');
    auth.bindings = auth.bindings.filter(({ name }) => name !== 'MAC_KEYS');
    const before = valuesOf('auth', 'secret_text');

    const { status, stdout, stderr } = await deploy({ ENCRYPTION_KEYS: generateKey(), PRODUCT_NAME: AWKWARD });
    expect(status, stdout + stderr).toBe(0);
    expect(valuesOf('auth', 'secret_text')).toEqual({ ...before, MAC_KEYS: expect.stringMatching(/^[\w-]{43}$/) });
    expect(valuesOf('auth', 'plain_text')).toMatchObject({ SIGNUP: 'closed', PRODUCT_NAME: AWKWARD });
    expect(cloudflare.workers.get('gatehouse-auth').metadata.code_update_strategy).toEqual({ mode: 'immediate' });
  });

  const providers = () => parseProviders({ ...valuesOf('auth', 'plain_text'), ...valuesOf('auth', 'secret_text') });

  test('a new provider that lacks its secret, or an unknown one to remove, stops the deploy before any change', async () => {
    const uploads = cloudflare.uploads.length;
    const misspelt = { PROVIDER_GOOGLE_CLIENT_ID: 'id', PROVIDER_GOOGLE_SECRET: 'not-to-be-shown' };
    const { status, stdout, stderr } = await deploy(misspelt, '--remove-provider', 'gogle');
    expect(stderr).toContain('warning: PROVIDER_GOOGLE_SECRET is ignored');
    expect(stderr).toContain('error: PROVIDER_GOOGLE_CLIENT_SECRET is not set; there is no provider gogle');
    expect(stdout + stderr).not.toContain('not-to-be-shown');
    expect([status, cloudflare.uploads.length]).toEqual([1, uploads]);
  });

  test('providers reach the API Worker alone, with their secrets as secrets', async () => {
    const given = ['GOOGLE', 'GITHUB', 'SSO'].flatMap((id) => [
      [`PROVIDER_${id}_CLIENT_ID`, 'id'],
      [`PROVIDER_${id}_CLIENT_SECRET`, `first ${AWKWARD}`],
    ]);
    const more = {
      PROVIDER_SSO_ISSUER: 'https://sso.example.com',
      PROVIDER_SSO_NAME: 'Work',
      EMAIL_SIGNIN: 'on',
      SIGNUP_DOMAINS: 'example.com',
    };
    const { status, stdout, stderr } = await deploy({ ...Object.fromEntries(given), ...more });
    expect(status, stdout + stderr).toBe(0);
    expect(stdout).toContain('https://auth.example.com/api/providers/sso/callback');
    expect(stdout + stderr).not.toContain('first Zoë');
    expect(providers().providers.map(({ secret }) => secret)).toEqual(Array(3).fill(`first ${AWKWARD}`));
    expect(valuesOf('auth', 'plain_text')).toMatchObject(more);
    expect(Object.keys(valuesOf('auth', 'plain_text')).join()).not.toContain('SECRET');
    const others = ['webauthn', 'saml', 'todos', 'web'].map(
      (name) => cloudflare.workers.get(`gatehouse-${name}`).bindings,
    );
    expect(JSON.stringify(others)).not.toContain('PROVIDER_');
  });

  test('a provider’s secret is replaced when given and kept when not, and a provider or setting can be taken away', async () => {
    const change = { PROVIDER_SSO_CLIENT_SECRET: 'second', PROVIDER_GOOGLE_CLIENT_ID: 'id' };
    const flags = ['--remove-provider', 'GitHub', '--unset', 'SIGNUP_DOMAINS', 'PROVIDER_SSO_NAME'];
    const { status, stdout, stderr } = await deploy(change, ...flags);
    expect(status, stdout + stderr).toBe(0);
    expect(stdout).toContain('keeps its own PROVIDER_GOOGLE_CLIENT_SECRET');
    expect(providers()).toMatchObject({
      providers: [
        { id: 'google', secret: `first ${AWKWARD}` },
        { id: 'sso', name: 'Sso', secret: 'second', issuer: 'https://sso.example.com' },
      ],
      problems: [],
    });
    expect(valuesOf('auth', 'secret_text')).not.toHaveProperty('PROVIDER_GITHUB_CLIENT_SECRET');
    expect(valuesOf('auth', 'plain_text')).toMatchObject({ EMAIL_SIGNIN: 'on', SIGNUP_DOMAINS: '' });
  });

  test('a deployment of the release gains a key for apps and the new objects, and keeps its own', async () => {
    rmSync(keyFile);
    const released = ['USERS', 'THROTTLES', 'SIGNING_KEYS', 'MAC_KEYS', 'ENCRYPTION_KEYS', 'DATABASE_URL'];
    const auth = cloudflare.workers.get('gatehouse-auth');
    auth.bindings = auth.bindings.filter(({ name }) => released.includes(name));
    const before = valuesOf('auth', 'secret_text');

    const { status, stdout, stderr } = await deploy();
    expect(status, stdout + stderr).toBe(0);
    const { APP_SIGNING_KEYS } = parseEnv(readFileSync(keyFile, 'utf8'));
    expect(valuesOf('auth', 'secret_text')).toEqual({ ...before, APP_SIGNING_KEYS });
    const key = createPrivateKey({ key: Buffer.from(APP_SIGNING_KEYS, 'base64url'), format: 'der', type: 'pkcs8' });
    expect(key.asymmetricKeyDetails.modulusLength).toBe(2048);
    expect(stdout).toContain(`Add the keys in ${realpathSync(keyFile)}`);
    expect(stdout + stderr).not.toContain(APP_SIGNING_KEYS.slice(0, 12));

    // Cloudflare makes a namespace for each class that is declared, and needs every class that has one to stay.
    const { metadata, bindings } = cloudflare.workers.get('gatehouse-auth');
    const classes = bindings.flatMap((binding) => binding.class_name ?? []);
    expect(classes).toEqual(
      expect.arrayContaining(['UserObject', 'ThrottleObject', 'AppObject', 'DeviceCodeObject', 'OrgObject']),
    );
    for (const name of classes)
      expect(metadata.exports[name]).toMatchObject({ type: 'durable-object', storage: 'sqlite' });
  });

  const servicesOf = (name) => cloudflare.workers.get(name).bindings.flatMap(({ service }) => service ?? []);
  async function succeed(more, ...args) {
    const { status, stdout, stderr } = await deploy(more, ...args);
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  }

  test('the example’s Worker goes, stays away unasked, and comes back with the settings in force', async () => {
    const insert = `with ada as (insert into users (email) values ('ada@example.com') returning id)
      insert into todos (user_id, title) select id, 'Kept' from ada`;
    await withClient(postgres.url, (client) => client.query(insert));
    await succeed({ EXAMPLE_TODOS: 'off', ALLOWED_ORIGINS: 'https://app.example.com', BRAND_COLOR: '#0f766e' });
    expect(cloudflare.workers.has('gatehouse-todos')).toBe(false);
    expect(servicesOf('gatehouse-web')).toEqual(['gatehouse-auth']);
    expect(valuesOf('web', 'plain_text')).toMatchObject({ BRAND_COLOR: '#0f766e' });

    expect(await succeed()).not.toContain('todos');
    expect(cloudflare.workers.has('gatehouse-todos')).toBe(false);

    await succeed({}, '--unset', 'EXAMPLE_TODOS', 'BRAND_COLOR');
    expect(servicesOf('gatehouse-web')).toEqual(['gatehouse-auth', 'gatehouse-todos']);
    expect(valuesOf('todos', 'plain_text')).toMatchObject({ ALLOWED_ORIGINS: 'https://app.example.com' });
    expect(valuesOf('web', 'plain_text')).toMatchObject({ BRAND_COLOR: '' });
    const { rows } = await withClient(postgres.url, (client) => client.query('select title from todos'));
    expect(rows).toEqual([{ title: 'Kept' }]);
  }, 360_000);

  const staging = () => ({
    APP_URL: 'https://staging.example.com',
    DATABASE_URL: new URL('/staging', postgres.url).href,
  });

  test('a named deployment takes neither the database nor the URL of the main one', async () => {
    // A copy, as a branch in Neon is.
    const elsewhere = new URL('/template1', postgres.url).href;
    await withClient(elsewhere, (client) => client.query('create database staging template postgres'));
    const uploads = cloudflare.uploads.length;
    for (const [name, value] of Object.entries({ DATABASE_URL: postgres.url, APP_URL: SETTINGS.APP_URL })) {
      const result = await deploy({ ...staging(), [name]: value }, '--name', 'staging');
      expectRefusal(result, `${name} is that of the deployment with no name`);
    }
    expect(cloudflare.uploads).toHaveLength(uploads);
  });

  test('a first deploy of staging that forgets the name does not move the main one', async () => {
    const uploads = cloudflare.uploads.length;
    for (const database of ['/staging', '/template1']) {
      const result = await deploy({ ...staging(), DATABASE_URL: new URL(database, postgres.url).href });
      expectRefusal(result, 'Neither APP_URL nor DATABASE_URL is that of the deployment with no name');
    }
    expect(cloudflare.uploads).toHaveLength(uploads);
  });

  test('a named deployment has Workers, queues and keys of its own, and leaves the main one as it is', async () => {
    const main = structuredClone([[...cloudflare.workers], [...cloudflare.queues]]);
    const stdout = await succeed(staging(), '--name', 'staging');
    expect(stdout).toContain('binds GATEHOUSE to gatehouse-staging-auth');
    expect(stdout).toContain('gatehouse doctor --name staging --after-deploy https://staging.example.com');
    const [workers, queues] = [[...cloudflare.workers], [...cloudflare.queues]];
    expect([workers.slice(0, 5), queues.slice(0, 2)]).toEqual(main);

    const own = [workers.slice(5), queues.slice(2)];
    const names = ['webauthn', 'saml', 'auth', 'todos', 'web', 'mail', 'mail-dead'].map(
      (part) => `gatehouse-staging-${part}`,
    );
    expect(own.flat().map(([name]) => name)).toEqual(names);
    expect(new Set(JSON.stringify(own).match(/gatehouse-[a-z-]+/g))).toEqual(new Set(names));
    const keys = parseEnv(readFileSync(join(cwd, '.env.keys.staging@staging.example.com'), 'utf8'));
    expect(valuesOf('staging-auth', 'secret_text')).toEqual({ ...keys, DATABASE_URL: staging().DATABASE_URL });
    for (const key of Object.values(keys)) expect(JSON.stringify(main)).not.toContain(key);
  });

  test('a deploy that forgets the name is stopped, and told it', async () => {
    const uploads = cloudflare.uploads.length;
    expectRefusal(await deploy(staging()), 'run `gatehouse deploy --name staging`');
    expect(cloudflare.uploads).toHaveLength(uploads);
  });

  const auth = () => cloudflare.workers.get('gatehouse-auth');
  const rollBack = (version) =>
    gatehouse(['rollback', version, '--name', 'gatehouse-auth', '--yes'], {
      cwd,
      env: { ...cloudflare.env, ...QUIET_WRANGLER },
      main: wranglerScript(),
    });
  let earlier;

  test('a rollback between versions with the same classes works, and brings back the old settings', async () => {
    earlier = auth().version;
    await succeed({ PRODUCT_NAME: 'Later' });
    const later = auth().version;
    expect(await rollBack(earlier)).toMatchObject({ status: 0 });
    expect(valuesOf('auth', 'plain_text').PRODUCT_NAME).not.toBe('Later');
    expect(await rollBack(later)).toMatchObject({ status: 0 });
    expect(valuesOf('auth', 'plain_text').PRODUCT_NAME).toBe('Later');
  });

  describe('after a newer release has added a class', () => {
    const WARNING = /lacks \(NewerObject\).* Do not delete them .* destroys their data/;
    beforeAll(() => {
      auth().metadata.exports.NewerObject = { type: 'durable-object', storage: 'sqlite' };
    });

    test('a rollback is refused', async () => {
      const before = structuredClone(auth());
      const { status, stderr } = await rollBack(earlier);
      expect(stderr).toContain('orphaned_provisioned_namespace');
      expect([status, auth()]).toEqual([1, before]);
    });

    test('a deploy that Cloudflare refuses ends with a warning against deleting the class', async () => {
      // The new class has no binding, and another Worker's class is no reason to stop.
      const foreign = { type: 'durable_object_namespace', name: 'OTHER', class_name: 'Other', script_name: 'other' };
      auth().bindings.push(foreign);
      const uploads = cloudflare.uploads.length;
      const { status, stderr } = await deploy();
      expect(stderr).toContain('orphaned_provisioned_namespace');
      expect(stderr.trim().split('\n').at(-1)).toMatch(WARNING);
      expect(stderr).not.toContain('Nothing was changed');
      expect([status, cloudflare.uploads.slice(uploads)]).toEqual([1, ['gatehouse-webauthn', 'gatehouse-saml']]);
    });

    test('a deploy that sees the class in a binding stops before any change', async () => {
      auth().bindings.push({ type: 'durable_object_namespace', name: 'NEWER', class_name: 'NewerObject' });
      const requests = cloudflare.requests.length;
      const result = await deploy();
      expectRefusal(result, 'Nothing was changed.');
      expect(result.stderr).toMatch(WARNING);
      expect(cloudflare.requests.slice(requests).filter((line) => !line.startsWith('GET '))).toEqual([]);
    });
  });
});
