import { parse, serialize } from 'hono/utils/cookie';
import { cookiePolicy } from '../credential.ts';
import { csrfDigest as digest } from '../csrf.ts';

const FORMAT = 'gatehouse1';
/** Long enough to sign up and find the mail. */
const FLOW_SECONDS = 3600;
/** Keeps the cookies of abandoned sign-ins from filling the request's headers. */
const MAX_FLOWS = 20;

/**
 * The app's cookies, and what this request changes in them. They need no signature: Gatehouse checks each token, and
 * accepts a refresh token only with the app's secret.
 *
 * Only sign-in and sign-out write the refresh token's cookie. A refresh writes the access token's cookie, which is
 * valid only with the refresh token that it came from. So a slow reply cannot undo a later sign-in or sign-out.
 */
export class Cookies {
  /** Lines for `Set-Cookie`. */
  readonly changes: string[] = [];
  readonly #sent: Record<string, string>;
  readonly #namePrefix: string;
  readonly #secure: boolean;

  /** Cookies ignore ports, so the names tell the apps on one host apart. */
  static async of(request: Request, origin: string, clientId: string): Promise<Cookies> {
    const { prefix, secure } = cookiePolicy(origin);
    const app = (await digest(`${clientId} ${origin}`)).slice(0, 8);
    return new Cookies(request, `${prefix}${FORMAT}_${app}_`, secure);
  }

  private constructor(request: Request, namePrefix: string, secure: boolean) {
    const own = Object.entries(parse(request.headers.get('Cookie') ?? '')).filter(([name]) =>
      name.startsWith(namePrefix),
    );
    this.#sent = Object.fromEntries(own.map(([name, value]) => [name.slice(namePrefix.length), value]));
    this.#namePrefix = namePrefix;
    this.#secure = secure;
  }

  get refreshToken(): string | undefined {
    return this.#sent.grant || undefined;
  }

  async accessTokenFor(refreshToken: string): Promise<string | undefined> {
    const [, grant, token] = /^([\w-]+)\.([\w.-]+)$/.exec(this.#sent.access ?? '') ?? [];
    return grant === (await digest(refreshToken)) ? token : undefined;
  }

  setRefreshToken(refreshToken: string): void {
    this.#set('grant', refreshToken);
  }

  async setAccessToken(refreshToken: string, tokens: { access_token: string; expires_in?: number }): Promise<void> {
    this.#set('access', `${await digest(refreshToken)}.${tokens.access_token}`, tokens.expires_in);
  }

  clearTokens(): void {
    for (const name of ['grant', 'access']) this.#set(name, '', 0);
  }

  /** Each sign-in flow has its own cookie, so that flows in several tabs do not overwrite each other. */
  setVerifier(flowId: string, verifier: string): void {
    // Browsers list the oldest cookie first.
    const earlier = Object.keys(this.#sent).filter((name) => name.startsWith('try_'));
    for (const name of earlier.slice(0, 1 - MAX_FLOWS)) this.#set(name, '', 0);
    this.#set(`try_${flowId}`, verifier, FLOW_SECONDS);
  }

  verifierOf(flowId: string): string | undefined {
    return this.#sent[`try_${flowId}`] || undefined;
  }

  clearVerifier(flowId: string): void {
    this.#set(`try_${flowId}`, '', 0);
  }

  /** The latest flow that signed this browser in. The Back button can lead through it again. */
  get finishedFlow(): string | undefined {
    return this.#sent.done || undefined;
  }

  setFinishedFlow(flowId: string): void {
    this.#set('done', flowId);
  }

  #set(name: string, value: string, maxAge?: number): void {
    const attributes = { path: '/', httpOnly: true, sameSite: 'Lax', secure: this.#secure, maxAge } as const;
    this.changes.push(serialize(this.#namePrefix + name, value, attributes));
  }
}
