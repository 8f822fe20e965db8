import { createPrivateKey, X509Certificate } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import {
  CLOCK_SKEW_MS,
  MAX_METADATA_BYTES,
  MAX_RESPONSE_BYTES,
} from '../../../apps/auth/src/features/sso/saml/limits.ts';
import { useProgram } from '../src/system-programs.ts';
import { readRequest, SamlIdp } from './support/saml-idp.ts';
import { useSamlWorker } from './support/saml-worker.ts';

const sp = { entityId: 'https://auth.example.com/saml/acme', acsUrl: 'https://auth.example.com/saml/acme/acs' };
const request = { ...sp, id: '_request' };
const [USER, VICTIM, OTHER] = ['user@example.com', 'victim@example.com', 'https://other.example/'];
const ASSERTION = /<saml:Assertion .*<\/saml:Assertion>/s;
const SIGNATURE = /<ds:Signature .*?<\/ds:Signature>/s;

const saml = useSamlWorker();
let idp, stranger, metadata, keys;
useProgram('xmlsec1', async () => {
  [idp, stranger] = [new SamlIdp(), new SamlIdp()];
  metadata = (await saml('readMetadata', idp.metadata())).value;
  keys = await saml('createKeyPair');
});

const read = (response, more) =>
  saml('readResponse', { sp, idp: metadata, privateKey: keys.privateKey, response, ...more });
/** With a `cipher`, the assertion is encrypted to our key. */
const respond = (options = {}, from = idp) =>
  from.respond(request, { encryptTo: options.cipher && keys.certificate, ...options });

/** An edit that fails if it changes nothing. */
const replacing = (pattern, replacement) => (xml) => {
  const edited = xml.replace(pattern, replacement);
  expect(edited).not.toBe(xml);
  return edited;
};
const before = (...edit) => ({ beforeSigning: replacing(...edit) });
const after = (...edit) => ({ afterSigning: replacing(...edit) });
const accepted = (fields) => ({
  value: expect.objectContaining({ nameId: USER, inResponseTo: '_request', ...fields }),
});

describe('a valid response', () => {
  test('gives the subject, the attributes and the time of authentication', async () => {
    const authenticatedAt = Date.now() - 3_600_000;
    const attributes = { groups: ['a', 'b'], name: ['Zoë <&> "李"\r\n\u2028\u0085'], constructor: [''] };
    const { value } = await read(respond({ nameId: 'x1', nameIdFormat: 'urn:opaque', attributes, authenticatedAt }));
    expect(JSON.stringify(value.attributes)).toBe(JSON.stringify(attributes));
    expect(value).toMatchObject({
      inResponseTo: '_request',
      nameId: 'x1',
      nameIdFormat: 'urn:opaque',
      authenticatedAt,
    });
  });

  const ciphers = [undefined, 'aes128-cbc', 'aes256-cbc', 'aes128-gcm', 'aes256-gcm'];
  test.for(['assertion', 'response', 'both'].flatMap((sign) => ciphers.map((cipher) => ({ sign, cipher }))))(
    'is accepted with $sign signed and cipher $cipher',
    async (options) => {
      const response = respond({ ...options, attributes: { name: 'Zoë\r' } });
      expect(await read(response)).toEqual(accepted({ attributes: { name: ['Zoë\r'] } }));
    },
  );

  const groups = Array.from({ length: 1000 }, (_, index) => `group-${index}`);
  test.for(
    Object.entries({
      'SHA-512': { signatureHash: 'sha512', digestHash: 'sha512' },
      'a default namespace, as from Entra': before(ASSERTION, (xml) =>
        xml.replace(/(<\/?)saml:/g, '$1').replace(' ', ' xmlns="urn:oasis:names:tc:SAML:2.0:assertion" '),
      ),
      'an inclusive namespace, as from Okta': before(' ', ' xmlns:xs="http://www.w3.org/2001/XMLSchema" '),
      'escaped carriage returns in the signature': after(/(?<=<ds:SignatureValue>[^<]*)\n/g, '&#13;\n'),
      'Windows line ends': after(/\n/g, '\r\n'),
      'a byte order mark': after(/^/, '\ufeff'),
      'no Destination': before(/ Destination=".*?"/, ''),
      'a second audience': before('<saml:Audience>', `<saml:Audience>${OTHER}</saml:Audience>$&`),
      'InResponseTo on the signed response alone': { sign: 'response', ...before(' InResponseTo="_request"/>', '/>') },
      'a thousand groups': { attributes: { groups } },
    }),
  )('is accepted with %s', async ([, options]) => {
    expect(await read(respond(options))).toEqual(accepted());
  });

  test('may be signed with any certificate of the metadata, even an expired one', async () => {
    const expired = new SamlIdp({ validDays: -1 });
    const { value } = await saml('readMetadata', idp.metadata([idp.certificate, expired.certificate]));
    expect(value.certificates[1].expiresAt).toBeLessThan(Date.now());
    for (const from of [idp, expired]) expect(await read(respond({}, from), { idp: value })).toEqual(accepted());
  });

  test.for([
    ['notBefore', 1],
    ['authenticatedAt', 1],
    ['notOnOrAfter', -1],
  ])('has its %s within the allowed skew', async ([name, direction]) => {
    const offBy = (ms) => read(respond({ [name]: Date.now() + direction * ms }));
    expect(await offBy(CLOCK_SKEW_MS - 60_000)).toEqual(accepted());
    expect(await offBy(CLOCK_SKEW_MS + 60_000)).toMatchObject({ problem: 'clock' });
  });
});

describe('a signed response is refused', () => {
  test.for([
    ['another issuer', { issuer: OTHER }, 'issuer', OTHER],
    [
      'another issuer of the assertion alone',
      before(/(<saml:Assertion .*?Issuer>)[^<]+/s, `$1${OTHER}`),
      'issuer',
      OTHER,
    ],
    ['another issuer of the response alone', after(/(?<=<saml:Issuer>)[^<]+/, OTHER), 'issuer', OTHER],
    ['another audience', { audience: 'x'.repeat(300) }, 'audience', 'x'.repeat(200)],
    ['no audience', before(/<saml:AudienceRestriction>.*/, ''), 'audience'],
    ['a second restriction', before('</saml:Conditions>', '<saml:AudienceRestriction/>$&'), 'audience'],
    ['another recipient', { recipient: OTHER }, 'recipient', OTHER],
    ['another destination', { destination: OTHER }, 'recipient', OTHER],
    ['a holder-of-key confirmation', before('cm:bearer', 'cm:holder-of-key'), 'malformed', 'saml:SubjectConfirmation'],
    ['a confirmation with no end', before(/ NotOnOrAfter=".*?"/, ''), 'malformed', 'NotOnOrAfter'],
    ['an expired confirmation', before(/(?<=NotOnOrAfter=")\d+/, '2001'), 'clock'],
    ['a time that is none', before(/(?<=NotOnOrAfter=")[^"]+/, 'never'), 'malformed', 'never'],
    ['an empty NameID', { nameId: ' ' }, 'malformed', 'saml:NameID'],
    ['no authentication', before(/<saml:AuthnStatement.*AuthnStatement>/s, ''), 'malformed', 'saml:AuthnStatement'],
    ['a failure status', { status: 'Responder' }, 'idp_refused', 'Responder'],
    ['no assertion', { sign: 'response', ...before(ASSERTION, '') }, 'malformed', 'saml:Assertion'],
    ['a SHA-1 signature', { signatureHash: 'sha1' }, 'weak_algorithm'],
    ['a SHA-1 digest', { digestHash: 'sha1' }, 'weak_algorithm'],
    ['an HMAC', after('#rsa-sha256', '#hmac-sha256'), 'malformed'],
    ['RSA 1.5', { cipher: 'aes128-cbc', keyTransport: 'rsa-1_5' }, 'weak_algorithm'],
    [
      'RSA 1.5 under a signature',
      { sign: 'response', cipher: 'aes128-cbc', keyTransport: 'rsa-1_5' },
      'weak_algorithm',
    ],
    ['a DOCTYPE', after('<samlp:Response', '<!DOCTYPE r [<!ENTITY e "e">]>$&'), 'malformed', 'DOCTYPE'],
    ['no InResponseTo', before(/ InResponseTo=".*?"/g, ''), 'unsolicited'],
    ['InResponseTo outside the signature alone', before(' InResponseTo="_request"/>', '/>'), 'unsolicited'],
    ['two different InResponseTo', after('"_request"', '"_other"'), 'malformed', 'InResponseTo'],
  ])('with %s', async ([, options, problem, found]) => {
    expect(await read(respond(options))).toMatchObject({ problem, ...(found && { found }) });
  });
});

describe('a forgery', () => {
  const forge = (xml) => xml.replace(SIGNATURE, '').replace(USER, VICTIM).replace(' ID="_', ' ID="_forged');
  const extensions = (xml) => `<samlp:Extensions>${xml}</samlp:Extensions>`;
  const intoSignature = (xml, content) => xml.replace('</ds:Signature>', `<ds:Object>${content}</ds:Object>$&`);
  const withSignatureOf = (real) => forge(real).replace('</saml:Issuer>', `$&${SIGNATURE.exec(real)[0]}`);

  test.for(
    Object.entries({
      'before the signed one': (real) => forge(real) + real,
      'after the signed one': (real) => real + forge(real),
      'with the same ID': (real) => real.replace(USER, VICTIM) + real,
      'around the signed one': (real) => forge(real).replace('</saml:Assertion>', `${real}$&`),
      'with the signed one in Extensions': (real) => extensions(real) + forge(real),
      'with the signed one in its signature': (real) =>
        intoSignature(withSignatureOf(real), real.replace(SIGNATURE, '')),
      'inside the signature of the signed one': (real) => intoSignature(real, forge(real)),
    }),
  )('of an assertion %s is refused', async ([, wrap]) => {
    expect(await read(respond(after(ASSERTION, wrap)))).toEqual({ problem: 'malformed', found: 'saml:Assertion' });
  });

  test('that borrows the signature of a response with no assertion is refused', async () => {
    const decode = (options) => atob(respond(options)).replace(/^<\?xml.*/, '');
    const real = decode({ sign: 'response', ...before(ASSERTION, '') });
    const forged = decode({ sign: 'nothing', nameId: VICTIM }).replace(
      '</saml:Issuer>',
      `$&${SIGNATURE.exec(real)[0]}`,
    );
    const wrapped = intoSignature(forged, real.replace(SIGNATURE, ''));
    expect(await read(btoa(wrapped))).toEqual({ problem: 'malformed', found: 'ds:Reference' });
    const sameId = wrapped.replace(/ ID=".*?"/, / ID=".*?"/.exec(real)[0]);
    expect(await read(btoa(sameId))).toEqual({ problem: 'certificate' });
  });

  test('with no signature is refused', async () => {
    expect(await read(respond({ sign: 'nothing' }))).toEqual({ problem: 'unsigned' });
  });

  test.for(['assertion', 'response'])('of a signed %s is refused, whatever certificate it brings', async (sign) => {
    const selfSigned = respond({ sign }, stranger);
    expect(atob(selfSigned).replace(/\s/g, '')).toContain(stranger.certificate);
    expect(await read(selfSigned)).toEqual({ problem: 'certificate' });
    expect(await read(respond({ sign, ...after(USER, VICTIM) }))).toEqual({ problem: 'certificate' });
  });

  test('adds no attribute outside the signed bytes', async () => {
    const statement = '<saml:AttributeStatement><saml:Attribute Name="email"/></saml:AttributeStatement>';
    const afterSigning = (xml) => intoSignature(xml, statement).replace('</samlp:Response>', `${statement}$&`);
    expect(await read(respond({ afterSigning }))).toEqual(accepted({ attributes: {} }));
  });

  test('cannot cut a NameID short with a comment or a processing instruction', async () => {
    const nameId = `${VICTIM}.evil.example`;
    expect(await read(respond({ nameId, ...after('.evil', '<!---->$&') }))).toEqual(accepted({ nameId }));
    expect(await read(respond({ nameId, ...after('.evil.example', '<?x $&?>') }))).toEqual({ problem: 'certificate' });
  });

  test('cannot bring its own digest in a comment or a second SignedInfo', async () => {
    // The stranger signs the altered assertion only to compute its digest.
    const real = atob(respond());
    const altered = real.replace(USER, VICTIM);
    const resigned = atob(respond({ beforeSigning: () => altered.replace(SIGNATURE, '') }, stranger));
    const [signedInfo, digest] = /<ds:SignedInfo>.*<ds:DigestValue>(.*?)<.*<\/ds:SignedInfo>/s.exec(resigned);
    const commented = altered.replace('<ds:DigestValue>', `$&<!--${digest}-->`);
    expect(await read(btoa(commented))).toEqual({ problem: 'certificate' });
    const doubled = altered.replace('<ds:SignedInfo>', `${signedInfo}$&`);
    expect(await read(btoa(doubled))).toEqual({ problem: 'malformed', found: 'ds:SignedInfo' });
  });
});

describe('an encrypted assertion', () => {
  const cipher = 'aes128-cbc';
  const flipping = (index) =>
    after(/(?<=<\/KeyInfo>\s*<CipherData><CipherValue>)[^<]+/, (base64) => {
      const bytes = Buffer.from(base64, 'base64');
      bytes[(index + bytes.length) % bytes.length] ^= 0x40;
      return bytes.toString('base64');
    });

  test.for(
    Object.entries({
      'no signature': { sign: 'nothing' },
      'bad padding': flipping(-17),
      'bad XML': flipping(0),
      'a changed ID': flipping(100),
      'a SHA-1 signature': { signatureHash: 'sha1' },
      'a second assertion inside': before('</saml:Assertion>', '<saml:Advice><saml:Assertion/></saml:Advice>$&'),
      'a bad GCM tag': { cipher: 'aes128-gcm', ...flipping(-1) },
    }),
  )('with %s gets the same refusal as any other', async ([, options]) => {
    expect(await read(respond({ cipher, ...options }))).toEqual({ problem: 'decryption' });
  });

  test('is refused from a stranger, for another key, and when we have no key', async () => {
    const replies = [
      await read(respond({ cipher }, stranger)),
      await read(respond({ encryptTo: stranger.certificate })),
      await read(respond({ cipher }), { privateKey: undefined }),
    ];
    expect(replies).toEqual(Array(3).fill({ problem: 'decryption' }));
  });

  test('is refused beside a plain one', async () => {
    const [plain] = ASSERTION.exec(atob(respond()));
    const response = respond({ cipher, ...after('</samlp:Response>', `${plain}$&`) });
    expect(await read(response)).toEqual({ problem: 'malformed', found: 'saml:Assertion' });
  });

  test('gets a specific refusal once its signature has verified', async () => {
    expect(await read(respond({ cipher, audience: OTHER }))).toEqual({ problem: 'audience', found: OTHER });
  });
});

describe('limits', () => {
  test('a response may be as large as the limit, and no larger', async () => {
    const padded = (size) => respond({ afterSigning: (xml) => xml.padEnd(size) }).replace(/.{64}/g, '$&\r\n');
    expect(await read(padded(MAX_RESPONSE_BYTES))).toEqual(accepted());
    expect(await read(padded(MAX_RESPONSE_BYTES + 1))).toEqual({ problem: 'too_large' });
  });

  const withAttributes = (count) => `<a ${Array.from({ length: count }, (_, index) => `a${index}=""`).join(' ')}/>`;
  const padding = (xml) => after('</samlp:Response>', `${xml}$&`);
  test.for([
    ['deep nesting', padding('<a>'.repeat(30) + '</a>'.repeat(30)), 'too_large'],
    ['many elements', padding('<a/>'.repeat(5000)), 'too_large'],
    ['many comments', padding('<!---->'.repeat(200)), 'too_large'],
    ['many processing instructions', padding('<?a?>'.repeat(200)), 'too_large'],
    ['many attributes', padding(withAttributes(30).repeat(200)), 'too_large'],
    ['many attributes on one element', padding(withAttributes(40)), 'too_large'],
    ['a long namespace', padding(`<a xmlns="${'n'.repeat(1000)}"/>`), 'too_large'],
    ['two references', after(/<ds:Reference .*<\/ds:Reference>/s, '$&$&'), 'malformed'],
    ['three transforms', after(/<ds:Transform .*?\/>/, '$&$&'), 'malformed'],
    ['a long prefix list', after('PrefixList="', `$&${'p '.repeat(200)}`), 'malformed'],
  ])('a response with %s is refused', async ([, options, problem]) => {
    expect(await read(respond(options))).toMatchObject({ problem });
  });

  test.for(['', 'text', '<a>', '<a/>', '<a></b>', '\xff'])('%j is not a response', async (text) => {
    expect(await read(btoa(text))).toMatchObject({ problem: 'malformed' });
  });
});

describe('the metadata of an IdP', () => {
  const readEdited = (...edit) => saml('readMetadata', replacing(...edit)(idp.metadata()));
  const federation = (xml) =>
    `<EntitiesDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata">${xml}</EntitiesDescriptor>`;

  test('gives its entity id, sign-in URL and certificates', () => {
    const { fingerprint256, validTo } = new X509Certificate(Buffer.from(idp.certificate, 'base64'));
    expect(metadata).toEqual({
      entityId: idp.entityId,
      signInUrl: idp.signInUrl,
      certificates: [{ der: idp.certificate, fingerprint: fingerprint256, expiresAt: Date.parse(validTo) }],
    });
  });

  test.for([
    ['a key with no stated use', ' use="signing"', ''],
    ['the same key twice', /<md:KeyDescriptor.*KeyDescriptor>/s, '$&$&'],
    ['line breaks in the certificate', /(?<=Certificate>.{64})/, '\n    '],
    ['blank lines before it', /^/, '\ufeff\n<?xml version="1.0"?>\n'],
    ['a list of one entity', /.*/s, federation],
    ['another binding first', '<md:SingleSignOnService', `$& Binding="urn:other" Location="${OTHER}"/>$&`],
  ])('is the same with %s', async ([, ...edit]) => {
    expect(await readEdited(...edit)).toEqual({ value: metadata });
  });

  test('has no signing key in an encryption key or in a chain', async () => {
    const both = idp.metadata([stranger.certificate, idp.certificate]);
    expect(await saml('readMetadata', both.replace('signing', 'encryption'))).toEqual({ value: metadata });
    const issuer = `<ds:X509Certificate>${stranger.certificate}</ds:X509Certificate>`;
    expect(await readEdited('</ds:X509Data>', `${issuer}$&`)).toEqual({ value: metadata });
  });

  test.for([
    ['only an encryption key', 'no_certificate', 'signing', 'encryption'],
    ['a broken certificate', 'no_certificate', 'Certificate>MII', 'Certificate>'],
    ['only the POST binding', 'no_sign_in_url', 'HTTP-Redirect', 'HTTP-POST'],
    ['only a service provider', 'no_idp', /IDPSSO/g, 'SPSSO'],
    ['two IdPs', 'no_idp', /.*/s, (xml) => federation(xml + xml)],
    ['no entity id', 'malformed', / entityID=".*?"/, ''],
    ['a DOCTYPE', 'malformed', /^/, '<!DOCTYPE a>'],
    ['its end cut off', 'malformed', /<\/md:IDPSSO.*/s, ''],
    ['too many bytes', 'too_large', /$/, ' '.repeat(MAX_METADATA_BYTES)],
  ])('is refused with %s', async ([, problem, ...edit]) => {
    expect(await readEdited(...edit)).toMatchObject({ problem });
  });
});

describe('what Gatehouse writes', () => {
  const odd = { entityId: 'https://auth.example.com/?a="<b>"&c', acsUrl: 'https://auth.example.com/acs?"<b>"&c' };

  test('a key pair is a private key and its self-signed certificate', () => {
    const certificate = new X509Certificate(Buffer.from(keys.certificate, 'base64'));
    expect(certificate.checkPrivateKey(createPrivateKey(keys.privateKey))).toBe(true);
    expect(certificate.verify(certificate.publicKey)).toBe(true);
  });

  test('the metadata offers the encryption key and the POST binding', async () => {
    const xml = await saml('writeMetadata', odd, keys.certificate);
    expect(xml).toMatch(/use="encryption">.*:bindings:HTTP-POST" Location="https:\/\/auth.example.com\/acs/s);
    expect(xml).toContain(`>${keys.certificate}<`);
    expect(xml).not.toContain('<b>');
    // It is well formed, or the problem would be another.
    expect(await saml('readMetadata', xml)).toEqual({ problem: 'no_idp' });
  });

  test.for([true, false])('a request with forceAuthn %s keeps the query of the sign-in URL', async (forceAuthn) => {
    const fields = { id: '_1', relayState: 'a&b=c+', forceAuthn };
    const url = await saml('requestUrl', { sp: odd, signInUrl: 'https://idp.example/sso?idpid=7', ...fields });
    expect(url).toMatch(/^https:\/\/idp.example\/sso\?idpid=7&SAMLRequest=/);
    expect(readRequest(url)).toEqual({ ...odd, ...fields, xml: expect.not.stringMatching(/Subject|Format|<b>/) });
  });
});
