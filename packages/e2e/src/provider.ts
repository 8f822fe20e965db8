import { createHash, randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import type { Device } from './device.ts';
import { listen } from './ports.ts';

type Claims = Record<string, unknown>;

const keys = await generateKeyPair('RS256');

/** An OpenID provider that returns the claims that a test sets. It checks the secret and PKCE, and shows no page. */
export class MockProvider {
  readonly clientId = randomUUID();
  readonly secret = randomUUID();
  url: string;
  /**
   * The ID token claims for the next sign-in from a real browser. With `error`, the callback gets that error instead.
   */
  claims: Claims = {};
  /** Overrides for its discovery document and its public key. */
  metadata: Claims = {};
  key: Claims = {};
  signingKey = keys.privateKey;
  /** The userinfo claims, by subject. */
  readonly userInfo = new Map<unknown, Claims>();
  /** The query of each authorization request. */
  readonly requests: Record<string, string>[] = [];
  readonly #codes = new Map<string, { claims: Claims; asked: Record<string, string> }>();
  readonly #accessTokens = new Map<string, Claims>();

  /** Creates a provider with no server. A system's `internet` passes it the requests for `url`. */
  constructor(url = '') {
    this.url = url;
  }

  /** Starts a provider on loopback. It does not keep the process alive, so nothing has to stop it. */
  static async start(): Promise<MockProvider> {
    const provider = new MockProvider();
    const server = createServer(async (incoming, outgoing) => {
      const { method, url = '', headers } = incoming;
      const body = (await text(incoming)) || undefined;
      const request = new Request(provider.url + url, { method, body, headers: headers as Record<string, string> });
      const response = await provider.answer(request);
      outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text());
    });
    provider.url = `http://127.0.0.1:${await listen(server.unref())}`;
    return provider;
  }

  /** The settings that make it the provider `id`. */
  settings(id: string, more: Record<string, string | undefined> = {}): Record<string, string | undefined> {
    const fields = { CLIENT_ID: this.clientId, CLIENT_SECRET: this.secret, ISSUER: this.url, ...more };
    return Object.fromEntries(
      Object.entries(fields).map(([name, value]) => [`PROVIDER_${id.toUpperCase()}_${name}`, value]),
    );
  }

  /** Signs in at an authorization URL as somebody with these claims, and returns the callback's URL. */
  async approve(authorizationUrl: string, claims: Claims): Promise<string> {
    const { origin, searchParams } = new URL(authorizationUrl);
    if (origin !== new URL(this.url).origin) throw new Error(`${authorizationUrl} is not at ${this.url}.`);
    const [asked, code, { error }] = [Object.fromEntries(searchParams), randomUUID(), claims];
    this.requests.push(asked);
    this.#codes.set(code, { claims, asked });
    const answer = new URLSearchParams({ state: asked.state ?? '', ...(error ? { error: String(error) } : { code }) });
    return `${asked.redirect_uri}?${answer}`;
  }

  /** Runs a sign-in up to the callback, and returns the callback's URL. */
  async visit(browser: Device, id: string, claims: Claims, query = ''): Promise<string> {
    const { headers } = await browser.get(`/api/providers/${id}/start?${query}`).expect(303);
    return this.approve(new URL(headers.get('Location') ?? '', browser.baseUrl).href, claims);
  }

  /** Runs a whole sign-in. Returns the path that it ends at, and that path's query parameters. */
  async signIn(browser: Device, id: string, claims: Claims, query = '') {
    return openCallback(browser, await this.visit(browser, id, claims, query));
  }

  /**
   * Runs the flow that links an identity, up to the callback. `body` names the provider and reauthenticates the user.
   */
  async visitToLink(browser: Device, body: object, claims: Claims): Promise<string> {
    return this.approve((await browser.post('/api/me/identities', body).expect(200)).json.url, claims);
  }

  async answer(request: Request): Promise<Response> {
    const { url } = this;
    const { pathname } = new URL(request.url);
    if (pathname.endsWith('/authorize')) return Response.redirect(await this.approve(request.url, this.claims));
    if (pathname.endsWith('/token')) return this.#issue(request);
    if (pathname.endsWith('/jwks'))
      return Response.json({ keys: [{ ...(await exportJWK(keys.publicKey)), kid: 'one', ...this.key }] });
    if (pathname.endsWith('/userinfo')) {
      const sub = this.bearerOf(request)?.sub;
      return Response.json({ sub, ...this.userInfo.get(sub) });
    }
    if (!pathname.endsWith('/.well-known/openid-configuration')) return new Response(null, { status: 404 });
    return Response.json({
      issuer: url,
      authorization_endpoint: `${url}/authorize`,
      token_endpoint: `${url}/token`,
      userinfo_endpoint: `${url}/userinfo`,
      jwks_uri: `${url}/jwks`,
      ...this.metadata,
    });
  }

  async knowsClient(form: URLSearchParams, headers: Headers): Promise<boolean> {
    const basic = `Basic ${btoa(`${this.clientId}:${this.secret}`)}`;
    return headers.get('Authorization') === basic || form.get('client_secret') === this.secret;
  }

  /** The claims of whoever a request's access token was issued to. */
  bearerOf({ headers }: Request): Claims | undefined {
    return this.#accessTokens.get(headers.get('Authorization')?.replace(/^Bearer /, '') ?? '');
  }

  /** Spends the code of a token request. */
  async redeem(request: Request) {
    const form = new URLSearchParams(await request.text());
    if (!(await this.knowsClient(form, request.headers))) return { error: 'invalid_client' };
    const { claims = {}, asked } = this.#codes.get(form.get('code') ?? '') ?? {};
    this.#codes.delete(form.get('code') ?? '');
    const verifier = form.get('code_verifier');
    const challenge = verifier ? createHash('sha256').update(verifier).digest('base64url') : undefined;
    if (!asked || asked.code_challenge !== challenge || asked.redirect_uri !== form.get('redirect_uri'))
      return { error: 'invalid_grant' };
    const accessToken = `provider-token-${randomUUID()}`;
    this.#accessTokens.set(accessToken, claims);
    return { accessToken, claims: { nonce: asked.nonce, ...claims } };
  }

  async #issue(request: Request): Promise<Response> {
    const { error, accessToken, claims } = await this.redeem(request);
    if (error) return Response.json({ error }, { status: 400 });
    const iat = Math.floor(Date.now() / 1000);
    const usual = { iss: String(this.metadata.issuer ?? this.url), aud: this.clientId, iat, exp: iat + 300 };
    const token = new SignJWT({ ...usual, ...claims }).setProtectedHeader({ alg: 'RS256', kid: 'one' });
    return Response.json({
      access_token: accessToken,
      token_type: 'Bearer',
      id_token: await token.sign(this.signingKey),
    });
  }
}

/**
 * Opens a callback's URL, and returns the path and query that it redirects to. A signed-in browser also gets its CSRF
 * token.
 */
export async function openCallback(browser: Device, callbackUrl: string): Promise<Record<string, string>> {
  const { headers } = await browser.get(callbackUrl).expect(303);
  const { pathname, searchParams } = new URL(headers.get('Location') ?? '', browser.baseUrl);
  await browser.get('/api/csrf');
  return { path: pathname, ...Object.fromEntries(searchParams) };
}
