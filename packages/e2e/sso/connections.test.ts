// Setting a connection up. No request leaves the machine: `internet` answers every fetch of the Worker's.
import { generateKeyPair } from 'jose';
import { describe, expect, test } from 'vitest';
import { editStored, MockProvider, newEmail, newKey, openCallback, useSystem } from '../src/index.ts';
import { SsoOrg } from './support/sso-org.ts';

const providers = new Map();
const fetched = [];
const system = useSystem({
  settings: { APP_URL: 'https://auth.example.com' },
  internet(request) {
    fetched.push(request.url);
    return providers.get(new URL(request.url).origin)?.answer(request) ?? new Response(null, { status: 404 });
  },
});

function newProvider(url = `https://idp-${crypto.randomUUID()}.example.com`) {
  providers.set(new URL(url).origin, new MockProvider(url));
  return providers.get(new URL(url).origin);
}

/** The Worker is reached on loopback, whatever its APP_URL. */
const onLoopback = (url) => url.replace('https://auth.example.com', system.url);

async function runTest(org, claims) {
  const { device } = org.owner;
  const { url } = (await device.post(`${org.path}/sso/tests`, {}).expect(200)).json;
  const { path } = await openCallback(device, onLoopback(await org.provider.approve(url, claims)));
  expect(path).toBe(`/orgs/${org.slug}/sso`);
  return (await device.get(`${org.path}/sso`).expect(200)).json.last_test;
}

describe.concurrent('a connection', () => {
  test('needs the password, starts disabled, shows no secret, and is mailed to the other owners', async () => {
    const [org, provider] = [await SsoOrg.withDomain(system), newProvider()];
    const other = await org.member('owner');
    await org.owner.device.get(`${org.path}/sso`).expect(404);
    await org.connect(provider, { current_password: 'not the password' }).expect(422);
    const issuer = `${provider.url}/.well-known/openid-configuration`;
    const { json, text } = await org.connect(provider, { issuer, enabled: undefined }).expect(200);
    expect(json).toMatchObject({ type: 'oidc', enabled: false, issuer: provider.url, client_id: provider.clientId });
    expect(await org.start(system.device())).toContain('problem=not_offered');
    await system.mail.take(other.email, /connection was changed/);
    expect((await org.events())[0]).toMatchObject({ type: 'sso_changed', details: { change: 'created' } });

    const stored = [];
    await editStored(system, 'OrgObject', org.id, (value) => stored.push(value));
    const everything = JSON.stringify([text, stored, system.log, system.proxy.statements]);
    expect([everything.includes(provider.clientId), everything.includes(provider.secret)]).toEqual([true, false]);
    await org.connect(newProvider(), { client_id: provider.clientId, client_secret: undefined }).expect(422);
  });

  test('is tested while disabled, which signs nobody in and shows what the IdP sent', async () => {
    const org = await SsoOrg.connected(system, newProvider(), { enabled: false, email_claim: 'upn' });
    const claims = { sub: 'one', upn: org.newEmail(), email: newEmail(), name: 'Ann', groups: ['a', 'b'] };
    const result = await runTest(org, claims);
    expect(result).toMatchObject({ problem: null, subject: 'one', email: claims.upn, name: 'Ann' });
    expect(result.claims).toContainEqual({ name: 'groups', value: '["a","b"]' });
    expect((await org.owner.device.get('/api/me')).json.id).toBe(org.owner.id);
    expect(await system.sql('select from users where email = $1', claims.upn)).toEqual([]);
    expect((await org.connect(org.provider, { enabled: false })).json.last_test).toBeNull();
  });

  test.for([
    ['secret', (org) => org.connect(org.provider, { client_secret: 'wrong' }).then(() => ({}))],
    ['certificate', async ({ provider }) => void (provider.signingKey = (await generateKeyPair('RS256')).privateKey)],
    ['no_email', () => ({ email: undefined })],
    ['domain', () => ({ email: newEmail() })],
  ])('that fails its test names the cause %s, there and in the log', async ([problem, breakIt]) => {
    const org = await SsoOrg.connected(system, newProvider(), { enabled: false });
    expect((await runTest(org, { ...org.newClaims(), ...(await breakIt(org)) })).problem).toBe(problem);
    expect((await org.events())[0]).toMatchObject({ type: 'sso_tested', details: { problem } });
  });

  test('to Google needs a verified domain in hd', async () => {
    const org = await SsoOrg.connected(system, newProvider('https://accounts.google.com'));
    const problemWith = async (hd) => (await runTest(org, { ...org.newClaims(), email_verified: true, hd })).problem;
    expect([await problemWith(undefined), await problemWith('example.org'), await problemWith(org.domain)]).toEqual([
      'hosted_domain',
      'hosted_domain',
      null,
    ]);
  });

  test('to Microsoft needs one tenant’s issuer', async () => {
    const org = await SsoOrg.withDomain(system);
    const connect = (tenant) => org.connect(newProvider(`https://login.microsoftonline.com/${tenant}/v2.0`));
    for (const tenant of ['common', 'Organizations', 'consumers', '9188040d-6c67-4c5b-b112-36a304b66dad'])
      expect((await connect(tenant).expect(422)).json.error).toMatch(/own tenant/);
    await connect(crypto.randomUUID()).expect(200);
  });
});

describe.concurrent('an owner’s URL', () => {
  const NOT_PUBLIC = [
    'http://guarded.example.com',
    'https://guarded.example.com:8443',
    'https://user:pass@guarded.example.com',
    'https://guarded.internal',
    'https://guarded',
    'https://192.0.2.1/guarded',
    'https://[2001:db8::1]/guarded',
    'http://localhost/guarded',
    'https://auth.example.com/guarded',
  ];
  const guardedFetches = () => fetched.filter((url) => url.includes('guarded'));

  test('is never fetched unless it is public', async () => {
    const org = await SsoOrg.connected(system, newProvider());
    for (const url of NOT_PUBLIC) {
      await org.connect(org.provider, { issuer: url }).expect(422);
      await org.putConnection({ type: 'saml', metadata_url: url }).expect(422);
    }
    expect(fetched.some((url) => url.startsWith(org.provider.url))).toBe(true);
    expect(guardedFetches()).toEqual([]);
  });

  test.for([
    ['token_endpoint', 'unreachable'],
    ['jwks_uri', 'unreachable'],
    ['userinfo_endpoint', 'no_email'],
  ])('cannot lead to a private one through its %s, even later', async ([endpoint, problem]) => {
    const org = await SsoOrg.connected(system, newProvider());
    org.provider.metadata = { [endpoint]: 'https://guarded.internal/' };
    expect((await runTest(org, { sub: 'one' })).problem).toBe(problem);
    expect(guardedFetches()).toEqual([]);
  });

  test('cannot lead to one by a redirect', async () => {
    const [org, provider] = [await SsoOrg.withDomain(system), newProvider()];
    provider.answer = async () => Response.redirect('https://guarded.internal/');
    await org.connect(provider).expect(422);
    await org.putConnection({ type: 'saml', metadata_url: provider.url }).expect(422);
    expect(fetched.filter((url) => url.startsWith(provider.url))).toHaveLength(2);
    expect(guardedFetches()).toEqual([]);
  });
});

test('a client secret moves to the newest key when it is used', async () => {
  const org = await SsoOrg.connected(system, newProvider());
  const newest = newKey();
  for (const ENCRYPTION_KEYS of [`${newest},${system.settings.ENCRYPTION_KEYS}`, newest]) {
    await system.restart({ ENCRYPTION_KEYS });
    expect((await runTest(org, org.newClaims())).problem).toBeNull();
  }
});
