import { describe, expect, test } from 'vitest';
import { linkToken, mentioning, newEmail, newPassword, twice, until, useSystem } from '../src/index.ts';

const LINK_BASE = 'https://app.example.com/#';
const PRODUCT = 'Acme: "R&D" <Notes> 100% $& #1?';

const system = useSystem({
  settings: { PRODUCT_NAME: PRODUCT, MAIL_FROM: 'hello@acme.example', LINK_BASE_URL: LINK_BASE },
});
const askForReset = (email, headers) => system.device().post('/api/password_resets', { email }, headers).expect(200);

/** Takes a mail, and checks the parts that every mail has. */
async function take(recipient, pattern, linkKind) {
  const mail = await system.mail.take(recipient, pattern);
  expect(mail.from).toEqual({ name: PRODUCT, email: 'hello@acme.example' });
  expect(mail.subject).toMatch(/^[^\r\n]+$/);
  expect(mail.text).toContain(PRODUCT);
  expect(mail.html).toContain('Acme: &quot;R&amp;D&quot; &lt;Notes&gt; 100% $&amp; #1?');
  expect(mail.html).not.toContain('<Notes>');
  expect(`${mail.subject}${mail.text}${mail.html}`).not.toMatch(/undefined|\bnull\b|\[object|Gatehouse/);
  if (linkKind) {
    const link = `${LINK_BASE}/${linkKind}/${linkToken(mail, linkKind)}`;
    expect(mail.text.split(/\s/)).toContain(link);
    expect(mail.html).toContain(`href="${link}"`);
  }
  return mail;
}

describe.concurrent('mail in the product’s name, in text and HTML:', () => {
  test('a welcome with a confirmation link', async () => {
    await take((await system.signUp()).email, /welcome/i, 'confirmations');
  });

  test('an invitation', async () => {
    const [admin, email] = [await system.admin(), newEmail()];
    await admin.device.post('/api/admin/users', { email }).expect(201);
    await take(email, /invit/i, 'password_resets');
  });

  test('a reset with its token as a code too, whatever host the request named, and a notice afterwards', async () => {
    const { email } = await system.account();
    await askForReset(email, { host: 'other.example', 'x-forwarded-host': 'other.example' });
    const mail = await take(email, /reset/i, 'password_resets');
    const token = linkToken(mail, 'password_resets');
    expect(mail.text.split(/\s/)).toContain(token);
    expect(mail.text + mail.html).not.toContain('other.example');
    await system.device().patch(`/api/password_resets/${token}`, twice(newPassword())).expect(200);
    await take(email, /password was (changed|reset)/i);
  });

  test('a notice of a changed password', async () => {
    const user = await system.user();
    await user.device.put('/api/me/password', { current_password: user.password, ...twice(newPassword()) }).expect(200);
    await take(user.email, /password was changed/i);
  });

  test('an email change, to both email addresses', async () => {
    const [user, email] = [await system.user(), newEmail()];
    await user.device.post('/api/me/email', { current_password: user.password, email }).expect(200);
    await take(email, /address/i, 'confirmations');
    await take(user.email, /address/i);
  });
});

describe.concurrent('mail', () => {
  test('never turns a user’s text into markup', async () => {
    const user = await system.signUp({ name: '<img src=x onerror=alert(1)>' });
    await user.device
      .post('/api/me/email', { current_password: user.password, email: "a&lt'b@example.com" })
      .expect(200);
    const [notice, welcome] = [await system.mail.take(user.email, /a&lt'b/), await system.mail.take(user.email)];
    expect(notice.html).toContain('a&amp;lt&#39;b@example.com');
    for (const mail of [notice, welcome]) expect(mail.html).not.toMatch(/<img src=x|a&lt'b/);
  });

  test('does not go to an email address that has no account', async () => {
    const stranger = newEmail();
    const lookUp = system.proxy.trap('hold_reply', mentioning(stranger));
    await askForReset(stranger);
    await lookUp.reached;
    await lookUp.release();
    await system.resetToken((await system.account()).email);
    expect(system.mail.to(stranger)).toEqual([]);
  });

  test.each(['E_RATE_LIMIT_EXCEEDED', 'E_INTERNAL_SERVER_ERROR', 'E_EMAIL_SENDING_NOT_READY'])(
    'is tried again after %s, with a link that works',
    async (code) => {
      const email = newEmail();
      system.mail.refuse(email, code, 1);
      const { device } = await system.signUp({ email });
      await device.patch(`/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`, {}).expect(200);
      expect(system.mail.refused.filter(({ to }) => to === email)).toHaveLength(1);
    },
  );

  test.each(['E_RECIPIENT_SUPPRESSED'])('is not tried again after %s', async (code) => {
    const [{ email }, later] = [await system.account(), await system.account()];
    system.mail.refuse(email, code, 1);
    await askForReset(email);
    await until('the refusal', () => system.mail.refused.some(({ to }) => to === email));
    // A retry of the first mail would have arrived before this one.
    system.mail.refuse(later.email, 'E_INTERNAL_SERVER_ERROR', 1);
    await system.resetToken(later.email);
    expect(system.mail.to(email)).toEqual([]);
  });

  test.each(['E_RECIPIENT_SUPPRESSED', 'E_DELIVERY_FAILED'])(
    'that meets %s shows in the user’s events',
    async (code) => {
      const [admin, { id, email }] = [await system.admin(), await system.account()];
      system.mail.refuse(email, code, 1);
      await askForReset(email);
      const events = async () => (await admin.device.get(`/api/admin/events?user_id=${id}`)).json;
      await until('the event', async () => (await events()).length > 0);
      expect(await events()).toMatchObject([{ type: 'mail_refused', actor_id: null, ip: null, details: { code } }]);
      if (code === 'E_DELIVERY_FAILED') await system.mail.takeLink(email, 'password_resets');
    },
  );

  test('that fails through the provider’s fault does not mark the email address as undeliverable', async () => {
    const { device, email } = await system.user();
    system.mail.refuse(email, 'E_INTERNAL_SERVER_ERROR', 1);
    await system.resetToken(email);
    expect((await device.get('/api/me/events')).json.map(({ type }) => type)).toEqual(['signed_in']);
  });

  test.each(['E_SENDER_NOT_VERIFIED', 'E_VALIDATION_ERROR'])(
    'whose failure only the operator can fix is kept as a dead letter, without its link: %s',
    async (code) => {
      const { email } = await system.account();
      system.mail.refuse(email, code);
      await askForReset(email);
      const deadLetters = () => JSON.stringify(system.mail.deadLetters);
      await until('the dead letter', () => deadLetters().includes(email));
      const token = linkToken(
        system.mail.refused.find(({ to }) => to === email),
        'password_resets',
      );
      expect(deadLetters()).not.toContain(token);
      await until('the code in the log', () => system.log.join().includes(code));
    },
  );

  test('that was asked for during an outage arrives after it, once', async () => {
    const { email } = await system.account();
    const outage = system.proxy.trap('drop', mentioning(email));
    await askForReset(email);
    await outage.reached;
    await system
      .device()
      .get(`/api/password_resets/${await system.mail.takeLink(email, 'password_resets')}`)
      .expect(200);
    expect(system.mail.to(email)).toHaveLength(1);
  });
});

test('a link’s token is what Cloudflare masks in a logged URL: 32 or more hex digits', async () => {
  expect(await system.resetToken((await system.account()).email)).toMatch(/^[\da-f]{32,}$/);
});

test('the product’s name reaches an authenticator app whole, and is not taken for a part of the account', async () => {
  const { device, email, password } = await system.user();
  const { secret, uri } = (await device.post('/api/me/totp', { current_password: password }).expect(200)).json;
  const { pathname, searchParams } = new URL(uri);
  expect(decodeURIComponent(pathname)).toBe(`/${email}`);
  expect(Object.fromEntries(searchParams)).toMatchObject({ issuer: PRODUCT, secret });
});
