// Mocks of Google, GitHub, Microsoft and Apple with their known quirks, at their real URLs. Nothing leaves the machine.
import { generateKeyPairSync } from 'node:crypto';
import { jwtVerify } from 'jose';
import { Response as WorkerResponse } from 'miniflare';
import { MockProvider } from '../index.ts';

/** Its claims are the reply of `/user`, and in `emails` that of `/user/emails`. */
export class MockGithub extends MockProvider {
  constructor(url, api) {
    super(url);
    this.api = api;
  }

  async approve(url, claims) {
    if (!url.startsWith(`${this.url}/login/oauth/authorize?`)) throw new Error(`${url} is not GitHub's.`);
    return `${await super.approve(url, claims)}&${new URLSearchParams({ iss: `${this.url}/login/oauth` })}`;
  }

  async answer(request) {
    if (request.url === `${this.url}/login/oauth/access_token`) {
      const { error, accessToken } = await this.redeem(request);
      const reply = error
        ? { error: error === 'invalid_client' ? 'incorrect_client_credentials' : 'bad_verification_code' }
        : { access_token: accessToken, token_type: 'bearer', scope: 'user:email' };
      const wantsJson = request.headers.get('Accept') === 'application/json';
      return wantsJson ? Response.json(reply) : new Response(new URLSearchParams(reply));
    }
    const { emails, ...user } = this.bearerOf(request) ?? {};
    const reply = { [`${this.api}/user`]: user, [`${this.api}/user/emails`]: emails }[request.url];
    return reply && request.headers.get('User-Agent') === 'Gatehouse'
      ? Response.json(reply)
      : Response.json({ message: 'Forbidden' }, { status: 403 });
  }
}

export class MockApple extends MockProvider {
  #pair = generateKeyPairSync('ec', { namedCurve: 'P-256' });

  constructor() {
    super('https://appleid.apple.com');
  }

  settings() {
    // With its line breaks escaped, as is common in an environment variable.
    const PRIVATE_KEY = this.#pair.privateKey.export({ type: 'pkcs8', format: 'pem' }).replaceAll('\n', '\\n');
    const key = { TEAM_ID: 'TEAM123456', KEY_ID: 'KEY1234567', PRIVATE_KEY };
    return super.settings('apple', { ISSUER: undefined, CLIENT_SECRET: undefined, ...key });
  }

  async knowsClient(form) {
    const expected = { issuer: 'TEAM123456', subject: this.clientId, audience: this.url, maxTokenAge: 60 };
    const verified = await jwtVerify(form.get('client_secret'), this.#pair.publicKey, expected).catch(() => undefined);
    return verified?.protectedHeader.kid === 'KEY1234567' && verified.payload.exp > 0;
  }
}

export const microsoftIssuer = (tenant) => `https://login.microsoftonline.com/${tenant}/v2.0`;

export function mockMicrosoft() {
  const issuer = microsoftIssuer('{tenantid}');
  return Object.assign(new MockProvider(microsoftIssuer('common')), { metadata: { issuer }, key: { issuer } });
}

/** A system's `internet`, on which there are these providers and nothing else. */
export function internetOf(...providers) {
  return async (sent) => {
    const { origin } = new URL(sent.url);
    const provider = providers.find(({ url, api = url }) => [url, api].some((each) => new URL(each).origin === origin));
    const body = (await sent.text()) || undefined;
    const request = new Request(sent.url, { method: sent.method, headers: [...sent.headers], body });
    const response = (await provider?.answer(request)) ?? new Response(null, { status: 502 });
    return new WorkerResponse(await response.text(), { status: response.status, headers: [...response.headers] });
  };
}
