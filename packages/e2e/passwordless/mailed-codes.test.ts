import { createHmac } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  ageRateLimit,
  enableTotp,
  mentioning,
  newEmail,
  newKey,
  newPassword,
  visiblePartsOf,
  tally,
  times,
  totpCode,
  twice,
  until,
  useSystem,
} from '../src/index.ts';
import { askForCode, me } from '../src/scenarios/passwordless.ts';

const system = useSystem({
  settings: {
    EMAIL_SIGNIN: 'on',
    LIMIT_CODE_PER_USER: 6,
    LIMIT_SIGNIN_PER_IP: 25,
    LIMIT_MAIL_PER_IP: 7,
    LIMIT_SIGNIN_PER_IDENTIFIER_AND_IP: 1,
  },
});
const ask = (email, browser) => askForCode(system, email, browser);
const miss = (asked, count) => tally(times(count, () => asked.enter(asked.wrong)));

/**
 * A code's expiry is stored only in its challenge. Returns the challenge that the Worker would have made `ms` earlier.
 */
function aged(challenge, ms) {
  const [id, expiresAt, ...rest] = JSON.parse(Buffer.from(/_(.+)\./.exec(challenge)[1], 'base64url'));
  const body = `ghe1_${Buffer.from(JSON.stringify([id, expiresAt - ms, ...rest])).toString('base64url')}`;
  return `${body}.${createHmac('sha256', Buffer.from(system.settings.MAC_KEYS, 'base64url')).update(body).digest('base64url')}`;
}

describe.concurrent('a mailed code', () => {
  test('opens a confirmed account with no password, and works once', async () => {
    const email = newEmail();
    const { browser, enter, link } = await ask(email);
    const thief = browser.copy();
    await enter().expect(200);
    expect(await me(browser)).toMatchObject({ email, confirmed: true, has_password: false });
    await enter().expect(401, 'invalid_challenge');
    await thief.post('/api/signin', { link }).expect(401, 'invalid_challenge');
    await browser.delete('/api/me').expect(200);
    await enter().expect(401, 'invalid_challenge');
  });

  const inScript = (zero) => (code) => code.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
  test.for([
    ['spaces', (code) => ` ${code.slice(0, 4)}\u00a0${code.slice(4)}\n`],
    ['a dash', (code) => `${code.slice(0, 4)}-${code.slice(4)}`],
    ['Persian digits', (code) => `\u200f${inScript(0x6f0)(code)}`],
    ['Devanagari digits', inScript(0x966)],
    ['full-width digits', inScript(0xff10)],
  ])('may be typed with %s', async ([, typed]) => {
    const { enter, code } = await ask(newEmail());
    await enter(typed(code)).expect(200);
  });

  test('gives an app bearer tokens, with no cookie', async () => {
    const [{ id, email }, app] = [await system.account(), system.device()];
    const { challenge, code } = await ask(email);
    await app.post('/api/tokens', { challenge, code }).expect(200);
    expect((await me(app)).id).toBe(id);
  });

  test('is valid only with its own challenge', async () => {
    const { email } = await system.account();
    const [first, second] = [await ask(email), await ask(email)];
    await first.enter(second.code).expect(401, 'invalid_code');
    await first.enter(first.link).expect(401, 'invalid_code');
    await first.browser.post('/api/signin', { link: first.link.slice(0, 16) + first.code }).expect(401, 'invalid_code');
    await first.browser.post('/api/signin', { challenge: first.challenge }).expect(400);
    await first.enter().expect(200);
  });

  test.for([
    ['an account', async () => (await system.account()).email],
    ['a new address', newEmail],
  ])('works once when requests for %s race', async ([, address]) => {
    const { challenge, code } = await ask(await address());
    const all = times(5, () => system.device().post('/api/tokens', { challenge, code }));
    expect(await tally(all)).toEqual({ 200: 1, 401: 4 });
  });

  test('has five attempts, however many come at once', async () => {
    const { enter, wrong, browser, link } = await ask((await system.account()).email);
    const replies = await Promise.all(times(20, () => enter(wrong).expect(401)));
    expect(replies.filter(({ json }) => json.code === 'invalid_code')).toHaveLength(5);
    await enter().expect(401, 'invalid_challenge');
    await browser.post('/api/signin', { link }).expect(401, 'invalid_challenge');
  });

  test('lives for ten minutes, and so does its link', async () => {
    const { challenge, code, link, browser } = await ask(newEmail());
    const [cookie] = Object.keys(browser.cookies);
    browser.cookies[cookie] = aged(challenge, 600_000);
    await browser.post('/api/signin', { link }).expect(401, 'invalid_link');
    await browser.post('/api/signin', { challenge: browser.cookies[cookie], code }).expect(401, 'invalid_challenge');
    browser.cookies[cookie] = aged(challenge, 480_000);
    await browser.get(`/api/signin/links/${link}`).expect(200);
    await browser.post('/api/signin', { challenge: browser.cookies[cookie], code }).expect(200);
  });

  test('clears the rate limit from earlier wrong passwords', async () => {
    const [account, app] = [await system.account(), system.device()];
    await app.post('/api/tokens', { ...account, password: newPassword() }).expect(401);
    await app.post('/api/tokens', account).expect(429);
    await (await ask(account.email)).enter().expect(200);
    await app.post('/api/tokens', account).expect(200);
  });

  test('is invalidated when the password changes', async () => {
    const { email, password, device } = await system.user();
    const { enter, browser, link } = await ask(email);
    await device.put('/api/me/password', { current_password: password, ...twice(newPassword()) }).expect(200);
    await enter().expect(401, 'invalid_code');
    await browser.post('/api/signin', { link }).expect(401, 'invalid_code');
  });

  test('is invalidated when the email address changes, and when it changes back', async () => {
    const { id, email } = await system.account();
    const { enter } = await ask(email);
    for (const next of [newEmail(), email]) {
      await system.manage('PATCH', id, { email: next });
      await enter().expect(401, 'invalid_code');
    }
  });

  test('is not spent by an outage', async () => {
    const { email } = await system.account();
    const { enter } = await ask(email);
    const endOutage = system.proxy.outage(mentioning(email));
    for (let count = 0; count < 6; count++) await enter().expect(503);
    endOutage();
    await enter().expect(200);
  });

  test('has a link that a scanner cannot spend', async () => {
    const [{ email }, scanner] = [await system.account(), system.device()];
    const { browser, link } = await ask(email);
    // Cloudflare masks such a run of hex digits in its logs.
    expect(link).toMatch(/^[a-f]{48}$/);
    await scanner.get(`/api/signin/links/${link}`).expect(401, 'invalid_link');
    await Promise.all(times(6, () => scanner.post('/api/signin', { link }).expect(401, 'invalid_link')));
    expect((await browser.get(`/api/signin/links/${link}`).expect(200)).json).toEqual({ email });
    await browser.post('/api/signin', { link }).expect(200);
  });
});

describe.concurrent('wrong codes', () => {
  test('are counted per email address across codes, and stop neither a link nor a known browser', async () => {
    const { email, device } = await system.user();
    const asked = [await ask(email), await ask(email), await ask(email)];
    const all = asked.flatMap(({ enter, wrong }) => times(4, () => enter(wrong)));
    expect(await tally(all)).toEqual({ 401: 6, 429: 6 });
    const { enter, browser, link } = await ask(email);
    await enter().expect(429, 'throttled');
    await browser.post('/api/signin', { link }).expect(200);
    await (await ask(email, device)).enter().expect(200);
  });

  test('get no extra attempts from the browsers of somebody who once had the password', async () => {
    const stranger = await system.signUp();
    const second = await system.browser(stranger);
    await system.resetPassword(stranger.email);
    expect(await miss(await ask(stranger.email, stranger.device), 4)).toEqual({ 401: 4 });
    expect(await miss(await ask(stranger.email, second), 4)).toEqual({ 401: 2, 429: 2 });
  });

  test('are counted per IP address across email addresses, as mails are, and neither limit stops a known browser', async () => {
    const owner = await system.user();
    const browser = system.device(owner.device.headers);
    for (let count = 0; count < 5; count++) expect(await miss(await ask(newEmail(), browser), 5)).toEqual({ 401: 5 });
    await (await ask(newEmail(), browser)).enter().expect(429, 'throttled');
    await (await ask(owner.email, browser)).enter().expect(429, 'throttled');
    await browser.post('/api/signin/email', { email: owner.email }).expect(429, 'throttled');
    await (await ask(owner.email, owner.device)).enter().expect(200);
  });
});

test('wrong codes have a limit for the day too', async () => {
  const email = newEmail();
  const asked = await ask(email);
  for (let round = 0; round < 5; round++) {
    // The count of this code's five attempts expires too, so one code is enough for the whole test.
    expect(await miss(asked, 5)).toEqual(round < 4 ? { 401: 5 } : { 401: 4, 429: 1 });
    await ageRateLimit(system, `recipient ${email}`, 900_000);
  }
});

test('nothing about a code reveals who has an account', async () => {
  const states = [{}, { confirmed_at: null }, { disabled: true }, { password_hash: null }];
  const accounts = await Promise.all(states.map((columns) => system.account(columns)));
  // A challenge is random, and so is its cookie's name. Their lengths are not.
  const masked = (reply) =>
    JSON.stringify(visiblePartsOf(reply))
      .replace(/ghe1_[\w.-]+|(?<=signin_)\w+/g, ({ length }) => length)
      .replace(/Max-Age=\d+|in \d+ \w+/g, '');
  const transcripts = await Promise.all(
    [newEmail(), ...accounts.map(({ email }) => email)].map(async (email) => {
      const [browser, replies] = [system.device(), []];
      while (replies.length < 6) replies.push(await browser.post('/api/signin/email', { email }));
      const { challenge } = replies[0].json;
      while (replies.length < 12) replies.push(await browser.post('/api/signin', { challenge, code: 'wrong' }));
      expect(replies.map(({ status }) => status)).toEqual([...times(5, () => 200), 429, ...times(6, () => 401)]);
      return replies.map(masked);
    }),
  );
  expect(transcripts).toEqual(times(5, () => transcripts[0]));
});

test('no table, object or log holds a code or its link', async () => {
  const { id, email } = await system.account();
  const { enter, code, link, wrong, browser, mail, challenge } = await ask(email);
  await enter(wrong).expect(401);
  const endOutage = system.proxy.outage(mentioning(email));
  await browser.post('/api/signin', { link }).expect(503);
  endOutage();
  await system.device().get(`/api/signin/links/${link}`).expect(401);
  // The provider's error quotes the whole mail.
  const unlucky = newEmail();
  system.mail.refuse(unlucky, 'E_INTERNAL_SERVER_ERROR', 1);
  const retried = await ask(unlucky);
  await until('the event', async () => (await system.sql('select from events where user_id = $1', id)).length > 0);

  const tables = await system.sql(`select tablename from pg_tables where schemaname = 'public'`);
  const rows = await Promise.all(tables.map(({ tablename }) => system.sql(`select * from ${tablename}`)));
  const files = (await readdir(system.storageDir, { recursive: true })).filter((name) =>
    /gatehouse-auth.*sqlite(-wal)?$/.test(name),
  );
  const stored = await Promise.all(
    files.map((name) => readFile(join(system.storageDir, name), 'latin1').catch(() => '')),
  );
  const all = JSON.stringify([rows, system.log, mail.subject]) + stored.join();
  expect(all).toContain(email);
  expect(
    [code, link.slice(16), challenge, retried.code, retried.link.slice(16)].filter((each) => all.includes(each)),
  ).toEqual([]);
});

test('a code survives a rotation of MAC_KEYS, and is invalidated by dropping its key or by SESSIONS_NOT_BEFORE', async () => {
  const [user, older] = [await system.user(), await ask(newEmail())];
  const { secret } = await enableTotp(user);
  const { challenge } = (
    await system.device().post('/api/signin', { email: user.email, password: user.password }).expect(401)
  ).json;
  const cutOff = Date.now() + 1;
  await until('the cut-off', () => Date.now() > cutOff);
  const [first, second] = [await ask(newEmail()), await ask(newEmail())];
  const [former, key] = [system.settings.MAC_KEYS, newKey()];
  await system.restart({ MAC_KEYS: `${key},${former}`, SESSIONS_NOT_BEFORE: new Date(cutOff).toISOString() });
  await older.enter().expect(401, 'invalid_challenge');
  await older.browser.post('/api/signin', { link: older.link }).expect(401, 'invalid_link');
  await system
    .device()
    .post('/api/signin', { challenge, code: totpCode(secret, 1) })
    .expect(401, 'invalid_challenge');
  await first.enter().expect(200);
  await system.restart({ MAC_KEYS: key });
  await second.enter().expect(401, 'invalid_challenge');
});
