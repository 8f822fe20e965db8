import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient, memoryTokens } from '@gatehouse/client';
import { Validator } from '@seriousme/openapi-schema-validator';
import { createLocalJWKSet, jwtVerify } from 'jose';
import { beforeAll, expect, test, vi } from 'vitest';
import { loadRoutes } from '../../../scripts/api-types/load-routes.ts';
import {
  Authenticator,
  CALLBACK,
  enableTotp,
  MockProvider,
  newEmail,
  newPassword,
  OAuthApp,
  ROOT,
  totpCode,
  twice,
  useSystem,
} from '../src/index.ts';
import { bundle, example, withPorts } from '../src/programs/examples.ts';
import { breaches, isCallTo, operationsOf } from '../src/scenarios/contract.ts';
import { MockResolver } from '../sso/support/dns.ts';
import { newDomain } from '../sso/support/sso-org.ts';

const provider = await MockProvider.start();
const resolver = await MockResolver.start();
const system = useSystem({
  shape: 'site',
  settings: { EMAIL_SIGNIN: 'on', DNS_RESOLVER_URL: resolver.url, ...provider.settings('acme') },
});
const exchanges = [];
let document;

beforeAll(async () => {
  document = await newClient().openApi();
});

/** A client whose every exchange is kept, to be checked against the document. */
function newClient(options = {}) {
  async function recordingFetch(url, init) {
    const response = await fetch(url, init);
    const [body, reply] = [init.body, await response.clone().text()].map((text) =>
      text ? JSON.parse(text) : undefined,
    );
    exchanges.push({ method: init.method, url: new URL(url), body, status: response.status, reply });
    return response;
  }
  return createClient({ url: system.url, fetch: recordingFetch, ...options });
}

async function signedIn(columns = {}, options = {}) {
  const { id, email, password } = await system.account(columns);
  const client = newClient(options);
  await client.signIn({ email, password });
  return { id, email, client, proof: { current_password: password } };
}

const failure = (call) => call.catch((error) => error);

async function useAccount() {
  const [client, email, first, second] = [newClient(), newEmail(), newPassword(), newPassword()];
  expect(await client.signUp({ email, ...twice(first), name: 'Ada' })).toEqual({ signedIn: true });
  await client.confirmations.request({ email });
  const confirmation = await system.mail.takeLink(email, 'confirmations');
  await client.confirmations.check(confirmation);
  await client.links.get(confirmation);
  await client.confirmations.complete(confirmation);
  expect(await client.me.update({ name: null, username: 'ada' })).toMatchObject({ name: null, confirmed: true });
  await client.me.changePassword({ current_password: first, ...twice(second) });
  await client.me.changeEmail({ current_password: second, email: newEmail() });
  await client.me.cancelEmailChange();
  expect(await client.refresh()).toBe(true);

  await client.passwordResets.request({ email });
  const reset = await system.mail.takeLink(email, 'password_resets');
  await client.passwordResets.check(reset);
  await client.passwordResets.complete(reset, twice(first));
  await client.signIn({ username: 'ada', password: first });
  expect((await client.me.export()).user.username).toBe('ada');
  const newest = await client.me.events({ limit: 1 });
  expect((await client.me.events({ cursor: newest.next })).items).not.toContainEqual(newest.items[0]);
  await client.me.delete({ current_password: first });
}

async function useSessionsAndKeys() {
  const [client, email, password] = [newClient({ tokens: memoryTokens() }), newEmail(), newPassword()];
  await client.signUp({ email, ...twice(password) });
  await client.refresh();
  await client.sessions.end((await client.sessions.list()).find(({ current }) => !current).id);
  const { id, key } = await client.keys.create({ current_password: password, name: 'backup', role: 'user' });
  expect(await newClient({ apiKey: key }).verify({ role: 'user' })).toMatchObject({ email });
  expect(await client.keys.list()).toMatchObject([{ id }]);
  await client.keys.revoke(id);
  await client.sessions.endAll();
  expect(await client.refresh()).toBe(false);
}

async function useSecondFactors() {
  const { email, client, proof } = await signedIn();
  const authenticator = new Authenticator(system.url);
  const credential = authenticator.create(await client.passkeys.creationOptions(proof));
  const { id } = await client.passkeys.add({ name: 'Phone', credential });
  await client.passkeys.rename(id, { name: 'Old phone' });
  await client.signOut();
  await client.signIn({ passkey: authenticator.get(await client.passkeys.signInOptions()) });
  expect(await client.passkeys.list()).toMatchObject([{ name: 'Old phone' }]);
  await client.passkeys.remove(id, proof);

  const { secret } = await client.totp.start(proof);
  const [one, another] = (await client.totp.enable({ code: totpCode(secret) })).recovery_codes;
  const { challenge } = await failure(client.signIn({ email, password: proof.current_password }));
  await client.signIn({ challenge, code: one });
  const [code] = (await client.totp.replaceRecoveryCodes({ ...proof, code: another })).recovery_codes;
  await client.totp.disable({ ...proof, code });
  expect(await client.totp.get()).toMatchObject({ enabled: false });
}

async function useTodosAndAdministration() {
  const [{ client }, user] = [await signedIn({ role: 'admin' }), await signedIn()];
  const { todos } = user.client;
  const { id } = await todos.create({ title: 'milk' });
  expect(await todos.update(id, { title: 'tea' })).toEqual(await todos.get(id));
  const { users, events, stats } = client.admin;
  expect(await users.todos(user.id)).toEqual(await todos.list());
  await todos.delete(id);

  const invited = await users.invite({ email: newEmail(), role: 'manager', groups: ['editors'] });
  expect((await client.admin.groups()).items).toEqual([{ name: 'editors', count: 1 }]);
  expect((await users.list({ q: invited.email, group: 'editors', role: 'manager', status: undefined })).items).toEqual([
    invited,
  ]);
  await users.resendInvitation(invited.id);
  expect((await users.export(invited.id)).user).toEqual(invited);
  expect(await users.update(invited.id, { disabled: true })).toEqual(await users.get(invited.id));
  await users.delete(invited.id);
  expect(await users.sessions(user.id)).toHaveLength(1);
  for (const act of [users.endSessions, users.mailPasswordReset, users.removeFactors]) await act(user.id);
  expect((await events({ user_id: user.id, type: 'signed_in' })).items).toMatchObject([{ user_email: user.email }]);
  expect((await stats()).days).toHaveLength(30);
  expect(await failure(users.invite({ email: 'nobody' }))).toMatchObject({ status: 422 });
}

async function useApps() {
  const { client } = await signedIn({ role: 'admin' });
  const { apps } = client.admin;
  const { client_id, client_secret } = await apps.create({ name: 'Wiki', redirect_uris: [CALLBACK], device: true });
  const app = new OAuthApp(system, client_id, client_secret);
  const { request } = app.request();
  expect(await newClient().oauth.read({ request })).toMatchObject({ step: 'sign_in', app: { name: 'Wiki' } });
  expect(await client.oauth.authorize({ request })).toMatchObject({ step: 'consent' });
  expect(await client.oauth.authorize({ request, decision: 'allow' })).toMatchObject({ step: 'redirect' });
  const { user_code } = (await app.post('device_authorization').expect(200)).json;
  expect(await client.oauth.device({ user_code, decision: 'deny' })).toMatchObject({ user_code });
  expect(await client.oauth.logout({ request: '' })).toMatchObject({ ask: true });
  expect(await client.apps.list()).toMatchObject([{ client_id }]);
  await client.apps.disconnect(client_id);

  const unused = (await apps.create({ name: 'Tool', device: true })).client_id;
  expect(await apps.update(unused, { trusted: true })).toEqual(await apps.get(unused));
  await apps.replaceSecret(unused);
  await apps.delete(unused);
  expect((await apps.list()).items).toMatchObject([{ client_id }]);
}

const redirectOf = async (client, url) =>
  (await client.fetch(url, { method: 'GET', redirect: 'manual' })).headers.get('Location');

async function usePasswordless() {
  const [client, email] = [newClient(), newEmail()];
  const visit = (url) => redirectOf(client, url);
  const back = await visit(
    await provider.approve(await visit(client.providers.startUrl('acme', { next: '/todos' })), { sub: email }),
  );
  const attempt = new URL(back, system.url).searchParams.get('attempt');
  expect(await client.providers.attempt(attempt)).toMatchObject({ step: 'email' });
  await client.codes.request({ email, attempt });
  const { link } = await system.mail.takeCode(email);
  expect(await client.codes.checkLink(link)).toEqual({ email });
  await client.signIn({ link });

  await visit(await provider.approve((await client.identities.link({ provider: 'acme' })).url, { sub: 'second' }));
  expect(await client.proof.get()).toEqual({ fresh: true });
  const [first, second] = await client.identities.list();
  await client.identities.unlink(first.id);
  const { admin } = (await signedIn({ role: 'manager' })).client;
  expect(await admin.users.identities((await client.me.get()).id)).toEqual([second]);
}

async function useWebhooks() {
  const { webhooks } = (await signedIn({ role: 'admin' })).client.admin;
  const { id } = await webhooks.create({ url: `${provider.url}/hook`, events: ['user.deleted'] });
  expect(await webhooks.update(id, { enabled: false })).toEqual(await webhooks.get(id));
  await webhooks.replaceSecret(id);
  expect([await webhooks.send(id)]).toEqual(await webhooks.deliveries(id, { state: 'failed' }));
  await webhooks.delete(id);
  expect(await webhooks.list()).toEqual([]);
}

async function useOrganizations() {
  const [{ client, proof }, user] = [await signedIn({ role: 'admin' }), await signedIn()];
  const { orgs, admin } = client;
  const { id, slug } = await orgs.create({ name: 'Acme' });
  expect(await orgs.update(slug, { name: 'Acme Ltd' })).toEqual(await orgs.get(id));

  const home_url = 'https://wiki.example.com/';
  const { client_id } = await admin.apps.create({ name: 'Wiki', device: true, home_url });
  expect(await client.apps.home(client_id)).toEqual({ name: 'Wiki', home_url });
  async function invite(email) {
    await orgs.invitations.create(slug, { email, client_id });
    return system.mail.takeLink(email, 'invitations');
  }
  const token = await invite(user.email);
  expect(await newClient().invitations.check(token)).toMatchObject({ email: user.email, role: 'member' });
  expect(await user.client.invitations.accept(token)).toMatchObject({ org: { id }, home_url });
  const [newcomer, email] = [newClient({ tokens: memoryTokens() }), newEmail()];
  await newcomer.signUp({ email, ...twice(newPassword()), invitation: await invite(email) });
  expect(await newcomer.orgs.list()).toMatchObject([{ id, role: 'member' }]);
  const unwanted = await orgs.invitations.create(slug, { email: newEmail() });
  expect((await orgs.invitations.list(slug)).items).toEqual([unwanted]);
  await orgs.invitations.revoke(slug, unwanted.id);

  const member = await orgs.members.update(slug, user.id, { role: 'admin', groups: ['billing'] });
  expect((await orgs.members.list(slug, { role: 'admin' })).items).toEqual([member]);
  expect((await user.client.verify({ org: slug, org_role: 'admin', org_group: 'billing' })).org.id).toBe(id);
  expect(await failure(user.client.verify({ org: undefined }))).toMatchObject({ status: 400 });
  await orgs.members.remove(slug, user.id);
  expect(await failure(user.client.verify({ org: slug }))).toMatchObject({ code: 'not_a_member' });
  expect((await orgs.events(slug)).items).toContainEqual(expect.objectContaining({ type: 'member_added' }));
  await orgs.delete(slug, proof);

  const other = await admin.orgs.create({ name: 'Globex' });
  await admin.orgs.setMember(other.slug, user.id, { role: 'owner' });
  await admin.orgs.update(other.slug, { suspended: true });
  expect((await admin.orgs.list({ q: 'globex' })).items).toMatchObject([{ id: other.id, has_owner: true }]);
  expect(await admin.users.orgs(user.id)).toMatchObject([{ id: other.id, suspended: true }]);
}

test('verify refuses the reply of an older Gatehouse, which ignores the organisation', async () => {
  const fetch = async () => Response.json({ id: crypto.randomUUID() });
  const client = createClient({ url: system.url, apiKey: 'key', fetch });
  await expect(client.verify({ org: 'acme' })).rejects.toMatchObject({ code: 'bad_reply' });
});

async function useSso() {
  const [{ client, proof }, visitor, domain] = [await signedIn({ role: 'admin' }), newClient(), newDomain()];
  const { domains, sso } = client.orgs;
  const { slug } = await client.orgs.create({ name: 'Initech' });
  resolver.publish((await domains.add(slug, { domain })).record);
  expect([await domains.verify(slug, domain)]).toEqual(await domains.list(slug));

  const { url: issuer, clientId: client_id, secret: client_secret } = provider;
  await sso.set(slug, { type: 'oidc', issuer, client_id, client_secret, ...proof });
  const claims = { sub: 'peter', email: `peter@${domain}` };
  await redirectOf(client, await provider.approve((await sso.test(slug)).url, claims));
  expect((await sso.get(slug)).last_test).toMatchObject({ problem: null, email: claims.email });
  expect(await visitor.sso.find({ email: claims.email })).toEqual({ url: null });

  await sso.update(slug, { enabled: true });
  expect(await visitor.sso.find({ email: claims.email })).toEqual({
    url: visitor.sso.startUrl(slug, { login_hint: claims.email }),
  });
  const atProvider = await redirectOf(visitor, visitor.sso.startUrl(slug, { next: '/todos', remember_me: true }));
  expect(await redirectOf(visitor, await provider.approve(atProvider, claims))).toBe('/todos');
  await sso.delete(slug);
  await domains.remove(slug, domain);
}

test('the OpenAPI document is valid', async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  const ids = operationsOf(document).map(({ operationId }) => operationId);
  expect(new Set(ids).size).toBe(ids.length);
});

const isOfTodos = (text) => text.includes('/todos');

/** The todos service publishes no document, so this makes one from the schemas that its types are generated from. */
async function todosDocument() {
  const { routes, named } = await loadRoutes();
  const json = (schema) => ({ content: schema && { 'application/json': { schema: { ...schema, $defs: named } } } });
  const paths = {};
  for (const { name, query, body, replies } of routes.filter(({ name }) => isOfTodos(name))) {
    const [method, path] = name.split(' ');
    (paths[`/api${path}`] ??= {})[method] = {
      parameters: Object.keys(query?.properties ?? {}).map((name) => ({ name })),
      requestBody: json(body),
      responses: { default: json(replies[0]) },
    };
  }
  return { paths };
}

test("the document has every route of the API Worker's source and of docs/api.md, and no other", () => {
  const read = (file) => readFileSync(join(ROOT, file), 'utf8');
  const source = globSync('apps/auth/src/**/*.ts', { cwd: ROOT }).map(read).join('');
  const declared = [...source.matchAll(/method: '(\w+)',\s+path: '(.+?)'/g)].map(
    ([, method, path]) => `${method} /api${path.replace(/:(\w+)/g, '{$1}')}`,
  );
  const described = read('docs/api.md')
    .match(/(?<=`)[A-Z]+ \/api\/[^`?]+/g)
    .filter((name) => !isOfTodos(name));
  const names = new Set(operationsOf(document).map(({ name }) => name));
  expect(names).toEqual(new Set(declared));
  expect(names).toEqual(new Set(described));
});

test('the client reaches every route, and each request and reply is as the document says', async () => {
  const visitor = newClient();
  await Promise.all([visitor.site(), visitor.health(), visitor.samlHealth(), visitor.jwks()]);
  for (const tour of [
    useAccount,
    useSessionsAndKeys,
    useSecondFactors,
    useTodosAndAdministration,
    useApps,
    usePasswordless,
    useWebhooks,
    useOrganizations,
    useSso,
  ])
    await tour();

  expect(
    breaches(
      document,
      exchanges.filter(({ url }) => !isOfTodos(url.pathname)),
    ),
  ).toEqual([]);
  const todos = exchanges.filter(({ url }) => isOfTodos(url.pathname));
  expect(breaches(await todosDocument(), todos)).toEqual([]);
  const succeeded = exchanges.filter(({ status }) => status < 400);
  const missed = operationsOf(document).filter(({ name }) => !succeeded.some((exchange) => isCallTo(name, exchange)));
  // A WebSocket does not go through fetch, and session.test.ts opens it. Only a proxy calls the other two.
  expect(missed.map(({ name }) => name).sort()).toEqual([
    'GET /api/me/live',
    'GET /api/sites/answer',
    'GET /api/sites/check',
  ]);
});

test.for([
  ['/api/me', (user) => user],
  ['/api/me/sessions', ([session]) => session],
  ['/api/site', ({ providers }) => providers[0]],
  ['/api/jwks', ({ keys }) => keys[0]],
])('an undeclared field in the reply of %s breaks the contract', async ([path, objectIn]) => {
  await (await signedIn()).client.fetch(path, { method: 'GET' });
  const exchange = exchanges.pop();
  expect(breaches(document, [exchange])).toEqual([]);
  objectIn(exchange.reply).password_hash = 'secret';
  expect(breaches(document, [exchange])).toEqual([expect.stringContaining('password_hash')]);
});

test('the key set has public keys alone, and any JWT library can check a token with it', async () => {
  const { id, device } = await system.user();
  const keySet = await newClient().jwks();
  expect(keySet.keys.map((key) => Object.keys(key).sort())).toEqual([['alg', 'crv', 'kid', 'kty', 'use', 'x']]);
  const rules = {
    algorithms: ['EdDSA'],
    typ: 'at+jwt',
    issuer: system.url,
    audience: system.url,
    requiredClaims: ['exp'],
  };
  expect((await jwtVerify(device.accessToken, createLocalJWKSet(keySet), rules)).payload.sub).toBe(id);
});

test("the docs' sign-in asks for a code only when the account has a second factor", async () => {
  const code = withPorts(example('docs/client.md', 'ts', 'askForCode'), { 8787: new URL(system.url).port });
  const { signIn } = new Function(`${await bundle(code, import.meta.dirname, 'docs')}; return docs`)();
  const user = await system.user();
  const askForCode = vi.fn();
  await signIn(user.email, user.password, askForCode);
  expect(askForCode).not.toHaveBeenCalled();
  askForCode.mockResolvedValue(totpCode((await enableTotp(user)).secret, 1));
  expect(await signIn(user.email, user.password, askForCode)).toMatchObject({ id: user.id, totp: true });
  expect(askForCode).toHaveBeenCalledOnce();
});
