import { expect, onTestFinished, test } from 'vitest';
import { useProgram } from '../src/system-programs.ts';
import { useSamlWorker } from './support/saml-worker.ts';
import { startSimpleSamlPhp } from './support/simplesamlphp.ts';

const sp = { entityId: 'http://localhost/saml/acme', acsUrl: 'http://localhost/saml/acme/acs' };
const user = { username: 'user', password: 'a password', email: 'user@example.com' };

const saml = useSamlWorker();
useProgram('simplesamlphp', () => {});

/** Fills in the IdP's sign-in form, and returns the fields that it would then have the browser post to us. */
async function signIn(requestUrl) {
  const { headers } = await fetch(requestUrl, { redirect: 'manual' });
  const cookie = headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
  const body = new URLSearchParams({ username: user.username, password: user.password });
  const page = await (await fetch(headers.get('location'), { method: 'POST', headers: { cookie }, body })).text();
  return Object.fromEntries([...page.matchAll(/name="(\w+)" value="(.*?)"/g)].map(([, name, value]) => [name, value]));
}

test.for(['plain', 'encrypted'])('SimpleSAMLphp answers our request, and its %s response is accepted', async (kind) => {
  const { privateKey, certificate } = await saml('createKeyPair');
  const encrypted = kind === 'encrypted';
  const { metadataUrl, stop } = await startSimpleSamlPhp({
    ...sp,
    user,
    encryptTo: encrypted ? certificate : undefined,
  });
  onTestFinished(stop);
  const { value: idp } = await saml('readMetadata', await (await fetch(metadataUrl)).text());

  const request = { sp, signInUrl: idp.signInUrl, id: '_request', relayState: 'state', forceAuthn: false };
  const { SAMLResponse: response, RelayState } = await signIn(await saml('requestUrl', request));
  expect([RelayState, atob(response).includes('EncryptedAssertion')]).toEqual(['state', encrypted]);
  expect(await saml('readResponse', { sp, idp, privateKey, response })).toMatchObject({
    value: { inResponseTo: '_request', nameId: user.email, attributes: { email: [user.email] } },
  });
});
