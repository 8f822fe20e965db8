// A stand-in SAML IdP. It signs and encrypts with xmlsec1, so that the Worker's libraries do not check their own work.
// A test file that uses it calls `useProgram('xmlsec1', …)`.
import { execFileSync } from 'node:child_process';
import { randomUUID, X509Certificate } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';

const SAML = 'urn:oasis:names:tc:SAML:2.0';
const DSIG = 'http://www.w3.org/2000/09/xmldsig#';
const XMLENC = 'http://www.w3.org/2001/04/xmlenc#';
const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';

/** What a response answers. `readRequest` gives one. */
export interface SamlRequest {
  /** Without it, the response is unsolicited. */
  id?: string;
  entityId: string;
  acsUrl: string;
}

type Edit = (xml: string) => string;

export interface ResponseOptions {
  nameId?: string;
  nameIdFormat?: string;
  attributes?: Record<string, string | string[]>;
  /** The assertion, by default. */
  sign?: 'assertion' | 'response' | 'both' | 'nothing';
  signatureHash?: 'sha1' | 'sha256' | 'sha512';
  digestHash?: 'sha1' | 'sha256' | 'sha512';
  /** A certificate, as DER in base64. */
  encryptTo?: string;
  cipher?: 'aes128-cbc' | 'aes256-cbc' | 'aes128-gcm' | 'aes256-gcm';
  keyTransport?: 'rsa-oaep-mgf1p' | 'rsa-1_5';
  issuer?: string;
  audience?: string;
  recipient?: string;
  destination?: string;
  /** These three are in milliseconds since 1970. */
  notBefore?: number;
  notOnOrAfter?: number;
  authenticatedAt?: number;
  /** Such as `Responder`. */
  status?: string;
  beforeSigning?: Edit;
  /** Runs last, after any encryption. */
  afterSigning?: Edit;
}

/** Each has a new key. Two with the same entity id stand for a replaced certificate, or for a forger. */
export class SamlIdp {
  readonly entityId: string;
  readonly signInUrl: string;
  /** DER, in base64. */
  readonly certificate: string;
  /** The private key and the certificate. */
  readonly #pem: string;

  /** A negative `validDays` gives a certificate that has expired. */
  constructor({ entityId = 'https://idp.example/saml', signInUrl = 'https://idp.example/sso', validDays = 365 } = {}) {
    const { key, certificate } = createSigningKey(validDays);
    this.entityId = entityId;
    this.signInUrl = signInUrl;
    this.certificate = new X509Certificate(certificate).raw.toString('base64');
    this.#pem = key + certificate;
  }

  metadata(certificates = [this.certificate]): string {
    const keys = certificates.map(
      (der) => `<md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="${DSIG}">
      <ds:X509Data><ds:X509Certificate>${der}</ds:X509Certificate></ds:X509Data>
    </ds:KeyInfo></md:KeyDescriptor>`,
    );
    return `<md:EntityDescriptor xmlns:md="${SAML}:metadata" entityID="${escape(this.entityId)}">
  <md:IDPSSODescriptor protocolSupportEnumeration="${SAML}:protocol">
    ${keys.join('')}
    <md:SingleSignOnService Binding="${SAML}:bindings:HTTP-Redirect" Location="${escape(this.signInUrl)}"/>
  </md:IDPSSODescriptor>
</md:EntityDescriptor>`;
  }

  /** The form's `SAMLResponse`. */
  respond(request: SamlRequest, options: ResponseOptions = {}): string {
    const { sign = 'assertion', beforeSigning = (xml) => xml, afterSigning = (xml) => xml } = options;
    let xml = beforeSigning(writeResponse(request, { issuer: this.entityId, ...options }));
    if (sign === 'assertion' || sign === 'both') xml = this.#sign(xml, 'Assertion', options);
    if (options.encryptTo) xml = encrypt(xml, options.encryptTo, options);
    if (sign === 'response' || sign === 'both') xml = this.#sign(xml, 'Response', options);
    return Buffer.from(afterSigning(xml)).toString('base64');
  }

  #sign(xml: string, element: 'Assertion' | 'Response', options: ResponseOptions): string {
    const upToIssuer = new RegExp(`<(?:\\w+:)?${element} [^>]*?ID="([^"]+)".*?</(?:\\w+:)?Issuer>`, 's');
    const template = xml.replace(upToIssuer, (start, id) => start + signatureTemplate(id, options));
    // xmlsec1 fills in the first signature of the document, which is the one just added.
    const command = `--sign --privkey-pem pem,pem --id-attr:ID ${element} template`;
    return run('xmlsec1', command, { pem: this.#pem, template });
  }
}

/** A private key and its self-signed certificate, both in PEM. */
export function createSigningKey(validDays = 365) {
  const key = run('openssl', 'genrsa 2048');
  const request = run('openssl', 'req -new -key key -subj /CN=idp.example', { key });
  return {
    key,
    certificate: run('openssl', `x509 -req -in request -signkey key -days ${validDays}`, { key, request }),
  };
}

/** Reads the URL that Gatehouse sends a browser to. */
export function readRequest(url: string) {
  const query = new URL(url).searchParams;
  const xml = inflateRawSync(Buffer.from(query.get('SAMLRequest') ?? '', 'base64')).toString();
  const find = (pattern: RegExp) =>
    (pattern.exec(xml)?.[1] ?? '').replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  return {
    id: find(/ ID="(.*?)"/),
    entityId: find(/Issuer>(.*?)</),
    acsUrl: find(/ AssertionConsumerServiceURL="(.*?)"/),
    forceAuthn: find(/ ForceAuthn="(.*?)"/) === 'true',
    relayState: query.get('RelayState') ?? '',
    xml,
  };
}

function writeResponse(request: SamlRequest, options: ResponseOptions): string {
  const now = Date.now();
  const {
    nameId = 'user@example.com',
    nameIdFormat = 'urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress',
    issuer = '',
    audience = request.entityId,
    recipient = request.acsUrl,
    destination = request.acsUrl,
    notBefore = now,
    notOnOrAfter = now + 300_000,
    authenticatedAt = now,
    status = 'Success',
  } = options;
  const time = (ms: number) => new Date(ms).toISOString();
  const header = () => `ID="_${randomUUID()}" Version="2.0" IssueInstant="${time(now)}"`;
  const answers = request.id ? ` InResponseTo="${escape(request.id)}"` : '';
  const attributes = Object.entries(options.attributes ?? {}).map(([name, values]) => {
    const elements = [values].flat().map((value) => `<saml:AttributeValue>${escape(value)}</saml:AttributeValue>`);
    return `<saml:Attribute Name="${escape(name)}">${elements.join('')}</saml:Attribute>`;
  });
  return `<samlp:Response xmlns:samlp="${SAML}:protocol" xmlns:saml="${SAML}:assertion" ${header()} Destination="${escape(destination)}"${answers}>
  <saml:Issuer>${escape(issuer)}</saml:Issuer>
  <samlp:Status><samlp:StatusCode Value="${SAML}:status:${status}"/></samlp:Status>
  <saml:Assertion ${header()}>
    <saml:Issuer>${escape(issuer)}</saml:Issuer>
    <saml:Subject>
      <saml:NameID Format="${escape(nameIdFormat)}">${escape(nameId)}</saml:NameID>
      <saml:SubjectConfirmation Method="${SAML}:cm:bearer">
        <saml:SubjectConfirmationData NotOnOrAfter="${time(notOnOrAfter)}" Recipient="${escape(recipient)}"${answers}/>
      </saml:SubjectConfirmation>
    </saml:Subject>
    <saml:Conditions NotBefore="${time(notBefore)}" NotOnOrAfter="${time(notOnOrAfter)}">
      <saml:AudienceRestriction><saml:Audience>${escape(audience)}</saml:Audience></saml:AudienceRestriction>
    </saml:Conditions>
    <saml:AuthnStatement AuthnInstant="${time(authenticatedAt)}">
      <saml:AuthnContext><saml:AuthnContextClassRef>${SAML}:ac:classes:Password</saml:AuthnContextClassRef></saml:AuthnContext>
    </saml:AuthnStatement>
    ${attributes.length > 0 ? `<saml:AttributeStatement>${attributes.join('')}</saml:AttributeStatement>` : ''}
  </saml:Assertion>
</samlp:Response>`;
}

function signatureTemplate(id: string, { signatureHash = 'sha256', digestHash = 'sha256' }: ResponseOptions): string {
  const methods = signatureHash === 'sha1' ? DSIG : 'http://www.w3.org/2001/04/xmldsig-more#';
  return `<ds:Signature xmlns:ds="${DSIG}">
  <ds:SignedInfo>
    <ds:CanonicalizationMethod Algorithm="${EXCLUSIVE}"/>
    <ds:SignatureMethod Algorithm="${methods}rsa-${signatureHash}"/>
    <ds:Reference URI="#${id}">
      <ds:Transforms>
        <ds:Transform Algorithm="${DSIG}enveloped-signature"/>
        <ds:Transform Algorithm="${EXCLUSIVE}"><ec:InclusiveNamespaces xmlns:ec="${EXCLUSIVE}" PrefixList="xs"/></ds:Transform>
      </ds:Transforms>
      <ds:DigestMethod Algorithm="${digestHash === 'sha1' ? DSIG : XMLENC}${digestHash}"/>
      <ds:DigestValue/>
    </ds:Reference>
  </ds:SignedInfo>
  <ds:SignatureValue/>
  <ds:KeyInfo><ds:X509Data/></ds:KeyInfo>
</ds:Signature>`;
}

function encrypt(xml: string, certificate: string, options: ResponseOptions): string {
  const { cipher = 'aes256-gcm', keyTransport = 'rsa-oaep-mgf1p' } = options;
  const template = `<EncryptedData xmlns="${XMLENC}" Type="${XMLENC}Element">
  <EncryptionMethod Algorithm="${cipher.endsWith('gcm') ? 'http://www.w3.org/2009/xmlenc11#' : XMLENC}${cipher}"/>
  <KeyInfo xmlns="${DSIG}">
    <EncryptedKey xmlns="${XMLENC}">
      <EncryptionMethod Algorithm="${XMLENC}${keyTransport}"/>
      <CipherData><CipherValue/></CipherData>
    </EncryptedKey>
  </KeyInfo>
  <CipherData><CipherValue/></CipherData>
</EncryptedData>`;
  const data = xml.replace(
    /<saml:Assertion .*<\/saml:Assertion>/s,
    '<saml:EncryptedAssertion>$&</saml:EncryptedAssertion>',
  );
  const keys = `--pubkey-cert-der der --session-key aes-${cipher.slice(3, 6)}`;
  const command = `--encrypt ${keys} --xml-data data --node-name ${SAML}:assertion:Assertion template`;
  return run('xmlsec1', command, { der: Buffer.from(certificate, 'base64'), data, template });
}

const escape = (text: string) => text.replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Runs a program in a temporary folder that holds `files`, and returns what it prints. */
function run(program: string, args: string, files: Record<string, string | Buffer> = {}): string {
  const cwd = mkdtempSync(join(tmpdir(), 'gatehouse-idp-'));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    // Most of xmlsec1's time would go on loading the system's certificate authorities.
    const env = { ...process.env, SSL_CERT_FILE: '/dev/null' };
    return execFileSync(program, args.split(' '), { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
