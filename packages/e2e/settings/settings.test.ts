import { expect, test } from 'vitest';
import { useSystem } from '../src/index.ts';

const system = useSystem();

async function expectRefusal(changes) {
  const start = system.log.length;
  await system.restart(changes);
  for (const path of ['/api/health', '/api/me', '/api/jwks']) {
    const { headers, text } = await system.device().get(path).expect(503, 'unavailable');
    expect(headers.has('Retry-After')).toBe(true);
    expect(text).not.toMatch(/[A-Z]{3}_[A-Z]{3}/);
  }
  const log = () => system.log.slice(start).join('\n');
  for (const name of Object.keys(changes)) await expect.poll(log).toContain(name);
  return log();
}

test('no secret has a default: each missing setting is named in the log, and the Worker answers 503', async () => {
  const required = ['APP_URL', 'DATABASE_URL', 'MAIL_FROM', 'SIGNING_KEYS', 'MAC_KEYS', 'ENCRYPTION_KEYS'];
  await expectRefusal(Object.fromEntries(required.map((name) => [name, undefined])));
});

test('each bad setting is named in the log, and its value is not', async () => {
  const bad = {
    APP_URL: 'https://app.example.com/with/path',
    DATABASE_URL: 'mysql://root:hunter2hunter2@127.0.0.1/app',
    MAC_KEYS: 'far-too-short-a-secret',
    SIGNUP: 'clozed',
    ADMIN_SECOND_FACTOR: 'requierd',
    ACCESS_TTL_SECONDS: '15min',
    SESSIONS_NOT_BEFORE: '03/04/2026',
  };
  const log = await expectRefusal(bad);
  for (const value of Object.values(bad)) expect(log).not.toContain(value);
});

test('a wildcard among the allowed origins is refused, since it would match nothing', async () => {
  await expectRefusal({ ALLOWED_ORIGINS: 'https://*.example.com' });
});

test('a deploy with a bad setting signs nobody out', async () => {
  await system.restart();
  const { device } = await system.user();
  await system.restart({ IDLE_TTL_SECONDS: 0 });
  await device.refresh().expect(503);
  await system.restart();
  await device.refresh().expect(200);
  await device.get('/api/health').expect(200);
});
