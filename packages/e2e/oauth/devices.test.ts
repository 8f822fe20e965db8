import { beforeAll, describe, expect, test } from 'vitest';
import { claimsOf, editStored, registerApp, RESOURCE, sleep, tally, times, useSystem } from '../src/index.ts';

const system = useSystem({ settings: { LIMIT_CODE_PER_USER: 3, LIMIT_DEVICE_CODES_PER_IP: 5 } });
let tool, other;

beforeAll(async () => {
  const fields = { name: 'Deploy tool', redirect_uris: [], confidential: false, device: true };
  [tool, other] = [await registerApp(system, fields), await registerApp(system, fields)];
});

const browser = async () => (await system.user()).device;
const type = (device, user_code) => device.post('/api/me/devices', { user_code });

describe.concurrent('a device code', () => {
  test('shows what is asked and from where, for a trusted app too, and gives tokens once', async () => {
    const user = await system.user();
    const { shown, answer, poll } = await tool.startDeviceFlow({ scope: 'openid read', resource: RESOURCE });
    expect(shown).toMatchObject({
      user_code: expect.stringMatching(/^[A-Z]{4}-[A-Z]{4}$/),
      verification_uri: `${system.url}/device`,
      verification_uri_complete: `${system.url}/device?user_code=${shown.user_code}`,
      expires_in: 600,
      interval: 5,
    });
    expect((await answer(user.device).expect(200)).json).toEqual({
      app: { client_id: tool.id, name: 'Deploy tool', registered: true },
      scopes: ['openid', 'read'],
      resource: RESOURCE,
      lasting: true,
      user_code: shown.user_code,
      location: 'Lyon, FR',
    });
    await poll().expect(400, 'authorization_pending');
    await answer(user.device, 'allow').expect(200);
    await poll(other).expect(400, 'invalid_grant');
    const replies = await Promise.all(times(4, () => poll()));
    expect(replies.map(({ json }) => json.error ?? 'ok').sort()).toEqual([...times(3, () => 'invalid_grant'), 'ok']);
    const tokens = replies.find(({ status }) => status === 200).json;
    expect((await tool.check(tokens, { audience: RESOURCE, scope: 'read' }).expect(200)).json.id).toBe(user.id);
    await answer(user.device, 'allow').expect(401, 'invalid_code');
  });

  test('belongs to the first session that types it', async () => {
    const user = await system.user();
    const { answer, poll } = await tool.startDeviceFlow();
    await answer(system.device()).expect(401);
    await answer(await system.script(user)).expect(403, 'session_required');
    await answer(user.device).expect(200);
    for (const second of [await system.browser(user), await browser()])
      await answer(second, 'allow').expect(401, 'invalid_code');
    await answer(Object.assign(user.device.copy(), { csrf: undefined }), 'allow').expect(401, 'invalid_csrf');
    await poll().expect(400, 'authorization_pending');
    await answer(user.device, 'allow').expect(200);
    expect((await tool.userinfo((await poll().expect(200)).json)).json.sub).toBe(user.id);
  });

  test('that was denied stays denied', async () => {
    const [device, { answer, poll }] = [await browser(), await tool.startDeviceFlow()];
    await answer(device, 'maybe').expect(422);
    await answer(device, 'deny').expect(200);
    await answer(device, 'allow').expect(401, 'invalid_code');
    await poll().expect(400, 'access_denied');
    expect((await device.get('/api/me/apps')).json).toEqual([]);
  });

  test('that is polled too often is told to slow down', async () => {
    const { shown, poll } = await tool.startDeviceFlow();
    const errors = (await Promise.all([poll(), poll()])).map(({ json }) => json.error);
    expect(errors.sort()).toEqual(['authorization_pending', 'slow_down']);
    await sleep(shown.interval * 1000);
    await poll().expect(400, 'authorization_pending');
  });

  test('expires after ten minutes, approved or not', async () => {
    const [device, waiting, approved] = [await browser(), await tool.startDeviceFlow(), await tool.startDeviceFlow()];
    await approved.answer(device, 'allow').expect(200);
    for (const { shown, poll } of [waiting, approved]) {
      await editStored(system, 'DeviceCodeObject', shown.user_code, (request) => void (request.expiresAt -= 600_000));
      await poll().expect(400, 'expired_token');
    }
    await waiting.answer(device).expect(401, 'invalid_code');
  });

  test('can be typed in any case and width, with any dashes and spaces', async () => {
    const [device, { shown }] = [await browser(), await tool.startDeviceFlow()];
    const code = shown.user_code;
    const wide = code.replace(/[A-Z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0));
    for (const typed of [
      code.toLowerCase(),
      code.replace('-', ''),
      ` ${code.replace('-', ' – ')}\n`,
      wide.replace('-', 'ー'),
    ])
      expect((await type(device, typed).expect(200)).json.user_code).toBe(code);
    // A malformed code is a typo and not a guess, so it does not count against the rate limit.
    for (const typed of ['', code.slice(1), `${code}B`, 'ЖЖЖЖ-ЖЖЖЖ']) await type(device, typed).expect(422, 'invalid');
    await type(device, code).expect(200);
  });

  test('cannot be guessed: wrong ones are rate limited by user and by IP address', async () => {
    const [user, { answer }] = [await system.user(), await tool.startDeviceFlow()];
    expect(await tally(times(6, () => type(user.device, 'AAAA-AAAA')))).toEqual({ 401: 3, 429: 3 });
    await answer(await system.browser(user)).expect(429, 'throttled');
    const neighbour = Object.assign(await browser(), { headers: user.device.headers });
    expect(await tally(times(3, () => type(neighbour, 'AAAA-AAAA')))).toEqual({ 401: 2, 429: 1 });
    await answer(await browser()).expect(200);
  });

  test('is rate limited by IP address, and issued only for what the app is allowed', async () => {
    await tool.post('device_authorization', { scope: 'delete' }).expect(400, 'invalid_scope');
    await tool.post('device_authorization', { resource: system.url }).expect(400, 'invalid_target');
    const from = system.device();
    expect(await tally(times(6, () => tool.post('device_authorization', {}, from)))).toEqual({ 200: 5, 429: 1 });
    const { headers } = await tool.post('device_authorization', {}, from).expect(429, 'too_many_requests');
    expect(Number(headers.get('Retry-After'))).toBeGreaterThan(0);
  });
});

test('an approved device connects if its user then signs out, but not if that session is revoked', async () => {
  const app = await registerApp(system, { device: true });
  const endings = [
    [({ device }) => device.delete('/api/signin'), 200],
    [({ device }) => device.delete('/api/me/sessions'), 400],
    [async (user) => (await system.browser(user)).delete(`/api/me/sessions/${claimsOf(user.device).sid}`), 400],
  ];
  for (const [end, status] of endings) {
    const [user, { answer, poll }] = [await system.user(), await app.startDeviceFlow()];
    await answer(user.device, 'allow').expect(200);
    expect((await end(user)).status).toBe(200);
    await poll().expect(status);
  }
});
