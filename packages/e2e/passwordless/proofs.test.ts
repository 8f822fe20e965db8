// How much a provider's or a mailed code's word counts, and for how long.
import { decodeJwt } from 'jose';
import { describe, expect, test } from 'vitest';
import { enableTotp, MockProvider, newEmail, openCallback, registerApp, totpCode, useSystem } from '../src/index.ts';
import { askForCode, attemptOf, identitiesOf, verifiedClaims } from '../src/scenarios/passwordless.ts';

const acme = await MockProvider.start();
const system = useSystem({ settings: { EMAIL_SIGNIN: 'on', ...acme.settings('acme', { TRUST_EMAIL: 'true' }) } });

const secondsAgo = (seconds) => Math.floor(Date.now() / 1000) - seconds;
const isFresh = async (browser) => (await browser.get('/api/me/proof').expect(200)).json.fresh;

describe.concurrent('a provider’s auth_time', () => {
  test('from a year ago signs in, but is no fresh proof, and an app is told that time', async () => {
    const [browser, app] = [system.device(), await registerApp(system)];
    const claims = { ...verifiedClaims(), auth_time: secondsAgo(365 * 86_400) };
    for (const expected of ['a new account', 'the linked account']) {
      expect(await acme.signIn(browser, 'acme', claims), expected).toEqual({ path: '/' });
      await browser.post('/api/me/keys', { name: 'script' }).expect(403, 'reauthentication_required');
      expect(decodeJwt((await app.tokens(browser)).id_token).auth_time).toBe(claims.auth_time);
    }
    expect((await app.authorize(browser, { max_age: '3600' })).step.step).toBe('sign_in');

    expect(await acme.signIn(browser, 'acme', claims, 'prove=1')).toMatchObject({ problem: 'not_fresh' });
    expect(await isFresh(browser)).toBe(false);
  });

  test('is requested for a fresh proof, and counts as now if the provider’s clock is a little behind', async () => {
    const [browser, claims] = [system.device(), verifiedClaims()];
    await acme.signIn(browser, 'acme', { ...claims, auth_time: secondsAgo(86_400) });
    const { headers } = await browser.get('/api/providers/acme/start?prove=1').expect(303);
    expect(headers.get('Location')).toContain('max_age=0');
    await openCallback(browser, await acme.approve(headers.get('Location'), { ...claims, auth_time: secondsAgo(20) }));
    expect(await isFresh(browser)).toBe(true);
  });

  test('in the future counts only as now', async () => {
    const [browser, app] = [system.device(), await registerApp(system)];
    await acme.signIn(browser, 'acme', { ...verifiedClaims(), auth_time: secondsAgo(-86_400) });
    expect(decodeJwt((await app.tokens(browser)).id_token).auth_time).toBeLessThanOrEqual(secondsAgo(0));
  });
});

describe.concurrent('an identity', () => {
  test.for([false, true])(
    'that was linked at sign-in takes that session’s fresh proof with it (TOTP: %s)',
    async (hasTotp) => {
      const [owner, browser] = [await askForCode(system, newEmail()), system.device()];
      await owner.enter().expect(200);
      const totp = hasTotp && (await enableTotp({ device: owner.browser }));
      const arrived = await acme.signIn(browser, 'acme', verifiedClaims(owner.mail.to));
      if (totp) {
        const { challenge } = await attemptOf(browser, arrived);
        await browser.post('/api/signin', { challenge, code: totpCode(totp.secret, 1) }).expect(200);
      }
      expect(await isFresh(browser)).toBe(true);
      await owner.browser.delete(`/api/me/identities/${(await identitiesOf(browser))[0].id}`).expect(200);
      expect(await isFresh(browser)).toBe(false);
    },
  );

  test('is not linked if TOTP was turned on after the linking began', async () => {
    const user = await system.user();
    const callback = await acme.visitToLink(
      user.device,
      { provider: 'acme', current_password: user.password },
      verifiedClaims(),
    );
    await enableTotp(user);
    expect(await openCallback(user.device, callback)).toMatchObject({ problem: 'stale' });
    expect(await identitiesOf(user.device)).toEqual([]);
  });
});

describe.concurrent('after a code was sent again, the first code', () => {
  async function askTwice() {
    const first = await askForCode(system, (await system.account()).email);
    return [first, await askForCode(system, first.mail.to, first.browser)];
  }

  test('works once in the browser that asked for both', async () => {
    const [first, second] = await askTwice();
    await system
      .device()
      .post('/api/signin', { challenge: second.challenge, code: first.code })
      .expect(401, 'invalid_code');
    await second.enter(first.code).expect(200);
    await first.enter().expect(401, 'invalid_challenge');
  });

  test('still has only five tries in all', async () => {
    const [first, second] = await askTwice();
    for (let attempt = 0; attempt < 3; attempt++) await first.enter(first.wrong).expect(401, 'invalid_code');
    const third = await askForCode(system, first.mail.to, first.browser);
    for (let attempt = 0; attempt < 2; attempt++) await second.enter(first.wrong).expect(401, 'invalid_code');
    await third.enter(first.code).expect(401, 'invalid_code');
    await third.enter().expect(200);
  });
});
