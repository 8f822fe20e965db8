// GitHub speaks OAuth and not OpenID: it has no discovery and no ID token.
import type { Provider } from '@gatehouse/rules';
import * as oauth from 'oauth4webapi';
import * as z from 'zod';
import type { ProviderClaims } from './claims.ts';
import { optionsFor } from './http.ts';

const user = z.object({ id: z.int(), name: z.unknown().optional() });
const emails = z.array(
  z.object({ email: z.string(), primary: z.unknown().optional(), verified: z.unknown().optional() }),
);

export function githubServer({ issuer }: Provider): oauth.AuthorizationServer {
  const base = `${issuer}/login/oauth`;
  return { issuer: base, authorization_endpoint: `${base}/authorize`, token_endpoint: `${base}/access_token` };
}

/** GitHub's errors have the status 200, where the library would not look for their name. */
async function accessTokenOf(provider: Provider, response: Response): Promise<string> {
  const { error } = await response.clone().json<{ error?: unknown }>();
  const proper = error ? Response.json({ error }, { status: 400 }) : response;
  const client = { client_id: provider.clientId };
  return (await oauth.processAuthorizationCodeResponse(githubServer(provider), client, proper)).access_token;
}

/** Checks the token endpoint's reply, and asks the API whose token it is. */
export async function readGithubUser(provider: Provider, tokenReply: Response): Promise<ProviderClaims> {
  const accessToken = await accessTokenOf(provider, tokenReply);
  const api = provider.issuer === 'https://github.com' ? 'https://api.github.com' : `${provider.issuer}/api/v3`;
  const options = optionsFor(provider);
  const get = (path: string) =>
    oauth.protectedResourceRequest(
      accessToken,
      'GET',
      new URL(api + path),
      new Headers(options.headers),
      null,
      options,
    );
  const [profile, addresses] = await Promise.all([
    get('/user').then(async (response) => user.parse(await response.json())),
    // A GitHub App may lack the permission. Our own code then proves an email address.
    get('/user/emails')
      .then(async (response) => emails.parse(await response.json()))
      .catch(() => []),
  ]);
  const primary = addresses.find((each) => each.primary === true);
  // A login name can be given up and taken by somebody else. The numeric id cannot.
  return {
    subject: String(profile.id),
    name: profile.name,
    email: primary?.email,
    emailTrust: primary?.verified === true ? 'past' : 'none',
  };
}
