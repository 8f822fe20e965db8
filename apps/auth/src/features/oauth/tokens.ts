import { isTwoFactor, type Method, type Proof } from '../../core/shared/gate.ts';
import { sealedFormat } from '../../platform/keys/sealer.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { appUserOf, findApp, type App, type AppTokenClaims, type GrantRef, type LiveGrant } from '../apps/index.ts';

export const codeFormat = sealedFormat<{ userId: string; codeId: string }>('gha1', ['userId', 'codeId']);
export const refreshTokenFormat = sealedFormat<GrantRef>('ghg1', ['userId', 'grantId', 'generation']);

/** The names of RFC 8176. */
const AMR: Record<Method, string[]> = {
  password: ['pwd'],
  totp: ['otp'],
  recovery_code: ['otp'],
  passkey: ['pop', 'user'],
  mailed_code: ['otp'],
  // The RFC has no value for a federated sign-in. This one is Microsoft's.
  provider: ['fed'],
  sso: ['fed'],
};

const amrOf = (proof: Proof) => [
  ...new Set(proof.methods.flatMap((method) => AMR[method] ?? [])),
  ...(isTwoFactor(proof) ? ['mfa'] : []),
];

export const seconds = (ms: number) => Math.floor(ms / 1000);

/** A user as OpenID claims. A claim with no value is omitted. */
export function claimsOf(runtime: Runtime, grant: LiveGrant) {
  const { id, email, confirmed, name, username, role, groups, locale, org } = appUserOf(runtime, grant);
  return {
    sub: id,
    email,
    email_verified: confirmed,
    name: name ?? undefined,
    preferred_username: username ?? undefined,
    role,
    groups,
    locale,
    ...(org && { org_id: org.id, org_slug: org.slug, org_role: org.role, org_groups: org.groups }),
  };
}

/** The token endpoint's reply. */
export async function issueTokens(runtime: Runtime, grant: LiveGrant & { nonce?: string }) {
  const { appSigner, sealer, settings } = runtime;
  const { user, clientId, grantId, generation, proof, nonce } = grant;
  const iat = seconds(Date.now());
  // A service that checks only the signature must not see a token outlive its grant.
  const exp = Math.min(iat + settings.ACCESS_TTL_SECONDS, Math.ceil(grant.expiresAt / 1000));
  const times = { iat, exp, auth_time: seconds(proof.at) };
  const scope = grant.scopes.join(' ');
  const access: AppTokenClaims = {
    sub: user.id,
    aud: grant.audience,
    client_id: clientId,
    scope: scope || undefined,
    ...times,
    gid: grantId,
    gen: generation,
    epoch: grant.epoch,
    ver: 1,
  };
  const identity = {
    ...claimsOf(runtime, grant),
    aud: clientId,
    ...times,
    sid: grant.sessionId,
    amr: amrOf(proof),
    nonce,
  };
  return {
    access_token: await appSigner.sign('at+jwt', access),
    token_type: 'Bearer',
    expires_in: exp - iat,
    scope,
    refresh_token: await sealer.seal(refreshTokenFormat, { userId: user.id, grantId, generation }),
    id_token: grant.scopes.includes('openid') ? await appSigner.sign('JWT', identity) : undefined,
  };
}

/** Reads an `id_token_hint`, which is one of our ID tokens. It may have expired long ago. */
export async function readHint(
  runtime: Runtime,
  token: string,
): Promise<{ app: App; userId: string; sessionId: string } | undefined> {
  const claims = await runtime.appSigner.read<{ sub: string; aud: string; sid: string }>('JWT', token);
  const app = claims && (await findApp(runtime, claims.aud));
  return app && { app, userId: claims.sub, sessionId: claims.sid };
}
