// The web Worker alone, with stand-ins behind it that can be made to fail.
import { WORKERS } from '@gatehouse/local';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { bundled } from '../src/bundles.ts';
import { Device } from '../src/index.ts';

const standIn = (name) => `export default {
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
    script: standIn(id),
  }));
  const options = {
    cf: { city: 'Lyon' },
    handleStructuredLogs: ({ message }) => log.push(message),
    workers: [door, ...behind],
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
])('%s goes to %s, with the client’s address and place', async (path, by) => {
  const device = new Device(url);
  expect((await device.delete(path).expect(200)).json).toEqual({ by, address: device.address, city: 'Lyon' });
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
  const device = new Device(url, { 'user-agent': 'fail', cookie: 'jwt_access=a; jwt_refresh=r' });
  const { text, headers } = await device.get('/account').expect(503);
  expect(text).toContain('Try again');
  expect(headers.getSetCookie()).toEqual([]);
});
