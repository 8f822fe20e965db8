import { parseJson } from '@gatehouse/http';
import type { Provider } from '@gatehouse/rules';
import { importPKCS8, SignJWT } from 'jose';
import * as z from 'zod';

/** The client secret for one request. For Apple it is a token that we sign. */
export async function clientSecret({ secret, clientId, issuer }: Provider): Promise<string> {
  if (typeof secret === 'string') return secret;
  const key = await importPKCS8(
    `-----BEGIN PRIVATE KEY-----\n${secret.privateKey}\n-----END PRIVATE KEY-----`,
    'ES256',
  );
  return new SignJWT({ iss: secret.teamId, sub: clientId, aud: issuer })
    .setProtectedHeader({ alg: 'ES256', kid: secret.keyId })
    .setIssuedAt()
    .setExpirationTime('5m')
    .sign(key);
}

const postedUser = z.object({ name: z.object({ firstName: z.string().nullish(), lastName: z.string().nullish() }) });

/** Apple sends the name once, beside the code. It is unsigned, so nothing but the name is taken from it. */
export function postedName(answer: URLSearchParams): string | undefined {
  try {
    const { firstName, lastName } = postedUser.parse(parseJson(answer.get('user') ?? '')).name;
    return [firstName, lastName].filter(Boolean).join(' ');
  } catch {
    return undefined;
  }
}
