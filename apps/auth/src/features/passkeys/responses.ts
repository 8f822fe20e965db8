import { base64url } from 'jose';
import * as z from 'zod';

/** A browser's answer to either ceremony, as JSON. SimpleWebAuthn checks the rest of it. */
export const credentialResponse = z.looseObject({
  id: z.string(),
  response: z.looseObject({ clientDataJSON: z.string(), userHandle: z.string().nullish() }),
});

export type CredentialResponse = z.output<typeof credentialResponse>;

const decodeText = (encoded: string) => new TextDecoder().decode(base64url.decode(encoded));

/** The challenge and the user id in a response. Neither is verified yet, and either may be empty. */
export function claimsOf({ response }: CredentialResponse): { challenge: string; userId: string } {
  try {
    return {
      challenge: decodeText(JSON.parse(decodeText(response.clientDataJSON)).challenge),
      userId: decodeText(response.userHandle ?? ''),
    };
  } catch {
    return { challenge: '', userId: '' };
  }
}
