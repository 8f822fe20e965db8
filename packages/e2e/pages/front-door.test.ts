// The web Worker alone, with mock Workers behind it that can be made to fail.
import { WORKERS } from '@gatehouse/local';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { bundled } from '../src/bundles.ts';
import { Device } from '../src/index.ts';

const mockWorker = (name) => `export default {
  fetch(request) {
    if (request.headers.get('User-Agent') === 'fail') throw new Error(request.url);
    const seen = { by: '${name}', address: request.headers.get('CF-Connecting-IP'), city: request.cf.city };
    return Response.json(seen);
  },
};`;

const log = [];
let miniflare;
let url;

beforeAll(async () => {
  const web = WORKERS.find(({ id }) => id === 'web');
  const { email, ...door } = await bundled(web, inject('runDir'));
  const { compatibilityDate } = door;
  const behind = ['auth', 'todos'].map((id) => ({
    name: `gatehouse-${id}`,
    compatibilityDate,
    modules: true,
    script: mockWorker(id),
  }));
  const options = {
    cf: { city: 'Lyon' },
    handleStructuredLogs: ({ message }) => log.push(message),
    workers: [{ ...door, bindings: { APP_URL: 'https://auth.example.com' } }, ...behind],
  };
  miniflare = new Miniflare(convertV4MiniflareOptions(options));
  url = (await miniflare.ready).origin;
});
afterAll(() => miniflare?.dispose());

test.each([
  ['/api/todos', 'todos'],
  ['/api/todos/1?limit=2', 'todos'],
  ['/api/admin/users/1/todos', 'todos'],
  ['/api/todosx', 'auth'],
  ['/api/admin/users/todos', 'auth'],
  ['/api/me?next=/api/todos', 'auth'],
])('%s goes to %s, with the client’s IP address and location', async (path, by) => {
  const device = new Device(url);
  expect((await device.delete(path).expect(200)).json).toEqual({ by, address: device.ip, city: 'Lyon' });
});

test('a Worker that throws is a 503 in the API’s shape, and the log leaves the URL out', async () => {
  const device = new Device(url, { 'user-agent': 'fail' });
  const { headers } = await device.get('/api/password_resets/the-token').expect(503, 'unavailable');
  expect(headers.get('Retry-After')).toBeTruthy();
  const line = () => log.find((each) => each.includes(headers.get('X-Request-Id')));
  await expect.poll(line).toContain('service_unreachable');
  expect(line()).not.toContain('the-token');
});

test('with the API down, a private page asks to try again and leaves the cookies alone', async () => {
  const device = new Device(url, { 'user-agent': 'fail', cookie: '__Host-jwt_access=a; __Host-jwt_refresh=r' });
  const { text, headers } = await device.get('/account').expect(503);
  expect(text).toContain('Try again');
  expect(headers.getSetCookie()).toEqual([]);
});

const PUBLIC = { host: 'auth.example.com' };

test.each([
  ['POST', '/api/signin'],
  ['POST', '/signin'],
  ['PATCH', '/api/password_resets/the-token'],
  ['GET', '/api/todos'],
])('over plain HTTP, %s %s is refused and reaches no other Worker', async (method, path) => {
  const { json } = await new Device(url, PUBLIC).call(method, path).expect(400, 'bad_request');
  expect(json.error).toContain('https');
});

test.each(['/', '/signin?next=%2Ftodos', '//other.example/'])('over plain HTTP, %s moves to HTTPS', async (path) => {
  const { headers } = await new Device(url, PUBLIC).get(url + path).expect(308);
  expect(headers.get('Location')).toBe(`https://auth.example.com${path}`);
});

test.each(['https://auth.example.com', 'http://localhost:8787', 'http://app.localhost', 'http://[::1]:8787'])(
  'a post to %s is let in',
  async (origin) => {
    const response = await miniflare.dispatchFetch(`${origin}/api/signin`, { method: 'POST' });
    expect(await response.json()).toMatchObject({ by: 'auth' });
  },
);

test('a post that came over HTTPS as far as a tunnel is let in', async () => {
  const device = new Device(url, { ...PUBLIC, 'x-forwarded-proto': 'https' });
  expect((await device.post('/api/signin')).json).toMatchObject({ by: 'auth' });
});
