import { newEmail } from '../index.ts';

export const verifiedClaims = (email = newEmail()) => ({ sub: crypto.randomUUID(), email, email_verified: true });

export const me = async (browser) => (await browser.get('/api/me').expect(200)).json;
export const identitiesOf = async (browser) => (await browser.get('/api/me/identities').expect(200)).json;

/** What a sign-in that came back from a provider still needs. */
export const attemptOf = async (browser, { attempt }) =>
  (await browser.get(`/api/signin/attempts/${attempt}`).expect(200)).json;

/** Asks for a code, and reads its mail. `enter` types it, or something else. */
export async function askForCode(system, email, browser = system.device(), fields = {}) {
  const { challenge } = (await browser.post('/api/signin/email', { email, ...fields }).expect(200)).json;
  const mailed = await system.mail.takeCode(email);
  const enter = (code = mailed.code, more = {}) => browser.post('/api/signin', { challenge, code, ...more });
  const wrong = String((Number(mailed.code) + 1) % 1e8).padStart(8, '0');
  return { ...mailed, challenge, browser, enter, wrong };
}

/** Types the code that was mailed on the way back from a provider. */
export async function finishByCode(system, browser, arrived) {
  const { email, challenge } = await attemptOf(browser, arrived);
  const { code } = await system.mail.takeCode(email);
  return browser.post('/api/signin', { challenge, code });
}

/** A user's audit events, oldest first, as `type` or `type:detail`. */
export async function eventsOf(system, id) {
  const rows = await system.sql('select type, details from events where user_id = $1 order by created_at, type', id);
  return rows.map(({ type, details }) => [type, ...Object.values(details ?? {})].join(':'));
}
