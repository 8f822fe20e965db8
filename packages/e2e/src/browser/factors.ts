import { TOTP } from 'otpauth';

/** A code works once, so a test that needs a second one takes it from the next step, which is accepted too. */
export function codeOf(secret, stepsAhead = 0) {
  return new TOTP({ secret }).generate({ timestamp: Date.now() + stepsAhead * 30_000 });
}

/** Turns TOTP on through the API. */
export async function turnOnTotp({ device, password }) {
  const { secret } = (await device.post('/api/me/totp', { current_password: password }).expect(200)).json;
  const { json } = await device.patch('/api/me/totp', { code: codeOf(secret) }).expect(200);
  return { secret, recoveryCodes: json.recovery_codes };
}

/** Returns a tab Chromium's virtual authenticator: a device whose owner always passes its screen lock. */
export async function plugInAuthenticator({ page }) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('WebAuthn.enable');
  const { authenticatorId } = await devTools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  return {
    setVerified: (isUserVerified) => devTools.send('WebAuthn.setUserVerified', { authenticatorId, isUserVerified }),
  };
}
