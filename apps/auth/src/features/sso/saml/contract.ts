// What the API Worker asks of the SAML Worker. This file holds types alone, so that the libraries stay in that Worker.

/** Gatehouse, as one organisation's IdP knows it. */
export interface ServiceProvider {
  entityId: string;
  acsUrl: string;
}

export interface Certificate {
  /** In base64. */
  der: string;
  /** SHA-256, as colon-separated hexadecimal. */
  fingerprint: string;
  expiresAt: number;
}

export interface IdpMetadata {
  entityId: string;
  /** For the HTTP-Redirect binding. */
  signInUrl: string;
  /** Any of these may sign, so that the IdP can replace one without an outage. */
  certificates: Certificate[];
}

/** For encrypted assertions. */
export interface KeyPair {
  /** In PEM. */
  privateKey: string;
  /** Self-signed DER, in base64. */
  certificate: string;
}

/** Only what the signature covers. */
export interface Assertion {
  /** The id of our request. */
  inResponseTo: string;
  nameId: string;
  nameIdFormat?: string;
  attributes: Record<string, string[]>;
  authenticatedAt: number;
}

export type SamlProblem =
  /** Nobody asked for it: it has no `InResponseTo`. */
  | 'unsolicited'
  | 'too_large'
  | 'malformed'
  /** The IdP's status is not success. */
  | 'idp_refused'
  | 'unsigned'
  /** No certificate of the metadata verifies the signature. */
  | 'certificate'
  /** SHA-1 or RSA 1.5. */
  | 'weak_algorithm'
  | 'decryption'
  | 'issuer'
  | 'audience'
  | 'recipient'
  | 'clock';

/** `found` is a stranger's text of at most 200 characters, such as the audience that was sent. */
export type Refusal<Problem> = { problem: Problem; found?: string };

export type MetadataProblem = 'too_large' | 'malformed' | 'no_idp' | 'no_sign_in_url' | 'no_certificate';

export interface SamlService {
  createKeyPair(): Promise<KeyPair>;
  writeMetadata(sp: ServiceProvider, certificate: string): Promise<string>;
  readMetadata(xml: string): Promise<{ value: IdpMetadata } | Refusal<MetadataProblem>>;
  /** The URL that takes a browser to the IdP. `id` starts with no digit. */
  requestUrl(request: {
    sp: ServiceProvider;
    signInUrl: string;
    id: string;
    relayState: string;
    forceAuthn: boolean;
  }): Promise<string>;
  /** `response` is the form's `SAMLResponse`. The caller has to check `inResponseTo`, and that it is used only once. */
  readResponse(input: {
    sp: ServiceProvider;
    idp: IdpMetadata;
    privateKey?: string;
    response: string;
  }): Promise<{ value: Assertion } | Refusal<SamlProblem>>;
}
