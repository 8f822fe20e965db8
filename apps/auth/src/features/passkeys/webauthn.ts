import type { SingleUse } from '../../core/shared/single-use.ts';
import { orOutage } from '../../platform/failure.ts';
import { sealedFormat } from '../../platform/keys/sealer.ts';
import type { Runtime } from '../../platform/runtime.ts';
import type WebAuthn from './webauthn-worker.ts';
import type { Ceremony } from './webauthn-worker.ts';

export const signInChallengeFormat = sealedFormat<SingleUse>('ghp1', ['nonce', 'expiresAt']);

export const setUpChallengeFormat = sealedFormat<
  SingleUse & { sessionId: string; securityStamp: string; gaveCode: boolean }
>('ghn1', ['nonce', 'expiresAt', 'sessionId', 'securityStamp', 'gaveCode']);

/** Calls the WebAuthn Worker. The relying party and the origins come from settings, never from the request. */
export function callWebAuthn<T>(
  { env, settings }: Runtime,
  challenge: string,
  invoke: (worker: WebAuthn, ceremony: Ceremony) => Promise<T>,
): Promise<T> {
  const ceremony = {
    siteName: settings.PRODUCT_NAME,
    relyingParty: new URL(settings.APP_URL).hostname,
    origins: [settings.APP_URL, ...settings.ALLOWED_ORIGINS],
    challenge,
  };
  return orOutage('webauthn', invoke(env.WEBAUTHN as unknown as WebAuthn, ceremony));
}
