// Whole sign-ins by SAML. The faults of a response itself are in saml-worker.test.ts.
import { describe, expect, test } from 'vitest';
import { newEmail, openCallback, useProgram, useSystem } from '../src/index.ts';
import { me } from '../src/scenarios/passwordless.ts';
import { readRequest, SamlIdp } from './support/saml-idp.ts';
import { SsoOrg } from './support/sso-org.ts';

const system = useSystem();
let idp, renewed;
useProgram('xmlsec1', async () => {
  [idp, renewed] = [new SamlIdp(), new SamlIdp()];
});

async function connected(fields = {}) {
  const org = await SsoOrg.withDomain(system);
  await org.putConnection({ type: 'saml', metadata_xml: idp.metadata(), ...fields }).expect(200);
  return org;
}

/** Posts as the IdP's page does: from another site, and so with no cookies. Returns where that leads. */
async function post({ acsUrl, relayState = '' }, SAMLResponse) {
  const form = new URLSearchParams({ SAMLResponse, RelayState: relayState });
  const { headers } = await system.device({ origin: 'https://idp.example' }).post(acsUrl, form).expect(303);
  return new URL(headers.get('Location'), system.url).href;
}

async function signIn(org, options, from = idp) {
  const browser = system.device();
  const request = readRequest(await org.start(browser, 'next=/todos'));
  return { ...(await openCallback(browser, await post(request, from.respond(request, options)))), browser };
}

describe.concurrent('a sign-in by SAML', () => {
  test('takes the email address from the NameID, and may be encrypted to the key in our metadata', async () => {
    const org = await SsoOrg.withDomain(system);
    const metadata = () => system.device().get(`/api/sso/${org.slug}/metadata`).expect(200);
    const [{ text }, again] = await Promise.all([metadata(), metadata()]);
    expect(text).toContain(`entityID="${system.url}/api/sso/${org.slug}/metadata"`);
    expect(again.text).toBe(text);
    await system.device().get('/api/sso/nowhere/metadata').expect(404);

    await org.putConnection({ type: 'saml', metadata_xml: idp.metadata() }).expect(200);
    const [nameId, encryptTo] = [org.newEmail(), /X509Certificate>([^<]+)</.exec(text)[1]];
    const { browser, path } = await signIn(org, {
      nameId,
      encryptTo,
      attributes: { firstName: 'Ann', lastName: 'Lee' },
    });
    expect(path).toBe('/todos');
    expect((await org.check(browser).expect(200)).json).toMatchObject({ email: nameId, name: 'Ann Lee' });
  });

  test('knows an Entra user by their object id, and one with a transient NameID by their address', async () => {
    const org = await connected();
    const idOf = async (options) => (await me((await signIn(org, options)).browser)).id;
    const entra = () => ({
      nameId: crypto.randomUUID(),
      attributes: {
        'http://schemas.microsoft.com/identity/claims/objectidentifier': 'stable',
        'http://schemas.xmlsoap.org/ws/2005/05/identity/claims/emailaddress': org.newEmail(),
      },
    });
    expect(await idOf(entra())).toBe(await idOf(entra()));
    const transient = () => ({
      nameId: 'reused',
      nameIdFormat: 'urn:oasis:names:tc:SAML:2.0:nameid-format:transient',
      attributes: { mail: org.newEmail() },
    });
    expect(await idOf(transient())).not.toBe(await idOf(transient()));
  });

  test('is bound to its request and its browser, and works once', async () => {
    const [org, browser, other] = [await connected(), system.device(), system.device()];
    const [request, othersRequest] = [readRequest(await org.start(browser)), readRequest(await org.start(other))];
    const [response, copy] = [idp.respond(request, { nameId: org.newEmail() }), browser.copy()];
    const callback = await post({ ...request, relayState: othersRequest.relayState }, response);
    for (const url of [callback, callback.replace(request.relayState, othersRequest.relayState)])
      expect((await openCallback(other, url)).problem).toBe('stale');

    expect((await openCallback(browser, callback)).path).toBe('/');
    expect((await openCallback(copy, await post(request, response))).problem).toBe('stale');
    for (const each of [other, copy]) await each.get('/api/me').expect(401);
  });

  test('that nobody asked for signs nobody in, and starts one of our own without looping', async () => {
    const [org, browser] = [await connected(), system.device()];
    const { entityId, acsUrl, relayState } = readRequest(await org.start(browser));
    const response = idp.respond({ entityId, acsUrl }, { nameId: org.newEmail() });
    const start = `${system.url}/api/sso/${org.slug}/start`;
    expect(await post({ acsUrl, relayState: '/todos' }, response)).toBe(`${start}?next=%2Ftodos`);
    expect(await post({ acsUrl, relayState: 'https://elsewhere.example/' }, response)).toBe(`${start}?next=%2F`);
    expect((await openCallback(browser, await post({ acsUrl, relayState }, response))).problem).toBe('malformed');
    await browser.get('/api/me').expect(401);
  });

  test('fails with its cause, which reaches the organisation’s log', async () => {
    const [org, other] = [await connected(), await connected()];
    const nameId = org.newEmail();
    const cases = [
      ['certificate', { nameId }, renewed],
      ['audience', { nameId, audience: `${system.url}/api/sso/${other.slug}/metadata` }],
      ['clock', { nameId, notOnOrAfter: Date.now() - 3_600_000 }],
      ['no_email', { nameId: 'opaque' }],
      ['domain', { nameId: other.newEmail() }],
      ['too_large', { nameId, attributes: { padding: 'x'.repeat(140_000) } }],
    ];
    for (const [problem, options, from] of cases) expect((await signIn(org, options, from)).problem).toBe(problem);
    const logged = (await org.events()).filter(({ type }) => type === 'sso_failed');
    expect(logged.map(({ details }) => details.problem).reverse()).toEqual(cases.map(([problem]) => problem));
    expect(await post({ acsUrl: `/api/sso/${org.slug}/acs` }, 'x'.repeat(600_000))).toContain('problem=too_large');
  });

  test('stops when the connection is disabled on its way, and a test still works then', async () => {
    const [org, browser] = [await connected(), system.device()];
    const request = readRequest(await org.start(browser));
    await org.enable(false);
    const callback = await post(request, idp.respond(request, { nameId: org.newEmail() }));
    expect((await openCallback(browser, callback)).problem).toBe('not_offered');

    const { device } = org.owner;
    const testRequest = readRequest((await device.post(`${org.path}/sso/tests`, {}).expect(200)).json.url);
    const email = newEmail();
    await openCallback(device, await post(testRequest, idp.respond(testRequest, { nameId: email })));
    expect((await device.get(`${org.path}/sso`)).json.last_test).toMatchObject({
      problem: 'domain',
      found: 'example.com',
      claims: [{ name: 'NameID', value: email }],
    });
  });
});

describe.concurrent('an IdP’s metadata', () => {
  test('may have 256 KB, and a fault in it changes nothing', async () => {
    const org = await connected();
    const padded = (bytes) =>
      idp.metadata().replace('<md:IDPSSO', `<md:Extensions>${'<a b="c"/>'.repeat(bytes / 10)}</md:Extensions>$&`);
    await org.putConnection({ type: 'saml', metadata_xml: padded(250_000) }).expect(200);
    for (const metadata_xml of [padded(270_000), 'not xml', idp.metadata([]), ''])
      expect(Object.keys((await org.putConnection({ type: 'saml', metadata_xml }).expect(422)).json.fields)).toEqual([
        'metadata_xml',
      ]);
    expect((await signIn(org, { nameId: org.newEmail() })).path).toBe('/todos');
  });

  test('replaces a certificate without an outage', async () => {
    const org = await connected();
    const nameId = org.newEmail();
    const { browser } = await signIn(org, { nameId });
    const problems = async () => [
      (await signIn(org, { nameId })).problem,
      (await signIn(org, { nameId }, renewed)).problem,
    ];
    await org.putConnection({ type: 'saml', metadata_xml: renewed.metadata(), keep_certificates: true }).expect(200);
    expect(await problems()).toEqual([undefined, undefined]);
    await org.putConnection({ type: 'saml', metadata_xml: renewed.metadata() }).expect(200);
    expect(await problems()).toEqual(['certificate', undefined]);
    await org.check(browser).expect(200);
  });

  test('whose last certificate expires soon has the owners warned', async () => {
    const expiring = new SamlIdp({ validDays: 20 });
    const covered = await connected({ metadata_xml: idp.metadata([expiring.certificate, idp.certificate]) });
    const org = await connected({ metadata_xml: expiring.metadata() });
    const [{ expires_at }] = (await org.owner.device.get(`${org.path}/sso`)).json.certificates;
    expect((await system.mail.take(org.owner.email, /certificate/)).text).toContain(expires_at.slice(0, 10));
    expect(system.mail.to(covered.owner.email).filter(({ text }) => text.includes('certificate'))).toEqual([]);
  });
});
