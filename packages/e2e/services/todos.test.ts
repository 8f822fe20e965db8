import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { freePort, pagesOf, ROOT, statement, tally, times, useSystem } from '../src/index.ts';
import { example } from '../src/programs/examples.ts';
import { serveWithDeno } from '../src/programs/programs.ts';

const FRIEND = 'https://friend.example';
const system = useSystem({ shape: 'site', settings: { ALLOWED_ORIGINS: FRIEND } });
const origins = { Workers: '', Deno: '' };
const logs = { Workers: system.log, Deno: [] };
let stopDeno;

beforeAll(async () => {
  const port = await freePort();
  const { APP_URL, ALLOWED_ORIGINS, DATABASE_URL, NEON_HTTP_ENDPOINT } = system.settings;
  const variables = { GATEHOUSE_URL: APP_URL, APP_URL, ALLOWED_ORIGINS, DATABASE_URL, NEON_HTTP_ENDPOINT };
  stopDeno = await serveWithDeno(example('docs/services.md', 'sh', 'apps/todos'), port, ROOT, variables, logs.Deno);
  Object.assign(origins, { Workers: system.url, Deno: `http://127.0.0.1:${port}` });
});
afterAll(() => stopDeno?.());

describe.each(Object.keys(origins))('todos on %s', (runtime) => {
  const at = (path = '') => `${origins[runtime]}/api/todos${path}`;
  const todosOf = (id) => `${origins[runtime]}/api/admin/users/${id}/todos`;
  const add = async (device, title) => (await device.post(at(), { title }).expect(201)).json;
  const fill = (id, count) =>
    system.sql(`insert into todos (user_id, title) select $1, n from generate_series(1, $2::int) n`, id, count);

  test('a todo is made, read, renamed and deleted', async () => {
    const { id, device } = await system.user();
    const { json: todo, headers } = await device.post(at(), { todo: { title: ' milk\u200b' } }).expect(201);
    const time = expect.stringMatching(/^\d{4}-.+Z$/);
    expect(todo).toEqual({ id: expect.any(String), title: 'milk', user_id: id, created_at: time, updated_at: time });
    expect(headers.get('Location')).toBe(`${system.url}/api/todos/${todo.id}`);
    expect(headers.get('Cache-Control')).toBe('no-store');

    const path = at(`/${todo.id}`);
    await device.put(path, new URLSearchParams({ 'todo[title]': 'oat milk' })).expect(200);
    expect((await device.get(path).expect(200)).json.title).toBe('oat milk');
    const { json: renamed } = await device.patch(path, { title: "'; --", user_id: randomUUID() }).expect(200);
    expect(renamed).toEqual({ ...todo, title: "'; --", updated_at: time });
    expect(renamed.updated_at > todo.updated_at).toBe(true);

    await device.delete(path).expect(204);
    await device.delete(path).expect(404);
    expect((await device.get(at('/')).expect(200)).json).toEqual([]);
  });

  test('a repeated request with an idempotency key adds one todo, for each user and title', async () => {
    const [{ device }, other] = [await system.user(), await system.user()];
    const addOnce = async (by, title) => (await by.post(at(), { title, idempotency_key: 'k' }).expect(201)).json;
    const [first, repeat] = await Promise.all([addOnce(device, 'milk'), addOnce(device, 'milk')]);
    expect(repeat).toEqual(first);
    expect((await device.get(at())).json).toEqual([first]);
    const eggs = await addOnce(device, 'eggs');
    expect((await device.get(at(`/${eggs.id}`))).json.title).toBe('eggs');
    expect((await addOnce(other.device, 'milk')).user_id).toBe(other.id);
  });

  test("somebody else's todo, a missing one and a malformed id are all a 404", async () => {
    const [owner, { device }] = [await system.user(), await system.admin()];
    const todo = await add(owner.device, 'mine');
    for (const path of [todo.id, randomUUID(), '17', '%00'].map((id) => at(`/${id}`))) {
      await device.get(path).expect(404, 'not_found');
      await device.patch(path, { title: 'theirs' }).expect(404, 'not_found');
      await device.delete(path).expect(404, 'not_found');
    }
    expect((await owner.device.get(at())).json).toEqual([todo]);
  });

  test('a bad body or query is refused, and stores nothing', async () => {
    const { device } = await system.user();
    for (const title of ['', ' \u00a0', 'x'.repeat(501), 'a\0b', 'a\nb', '\ud800'])
      expect((await device.post(at(), { title }).expect(422)).json.fields).toHaveProperty('title');
    for (const body of ['{', '[]', {}, { title: 5 }, { title: null }]) await device.post(at(), body).expect(400);
    await device.post(at(), { title: 'x', padding: 'x'.repeat(65_536) }).expect(413);
    for (const query of ['?limit=0', '?limit=201', '?cursor=x']) await device.get(at(query)).expect(400);
    const longest = await add(device, '🥛'.repeat(500));
    expect((await device.get(at())).json).toEqual([longest]);
  });

  test('a cookie needs its CSRF token and an allowed origin, while a token or key needs neither', async () => {
    const user = await system.user();
    const post = (device, headers = {}) => device.post(at(), { title: 'x' }, headers);
    expect((await post(system.device()).expect(401)).headers.get('WWW-Authenticate')).toMatch(/^Bearer/);
    await post(user.device, { 'x-csrf-token': undefined }).expect(401, 'invalid_csrf');
    await post(user.device, { 'x-csrf-token': (await system.browser(user)).csrf }).expect(401, 'invalid_csrf');
    await post(user.device, { 'x-csrf-token': undefined, 'x-forwarded-method': 'GET' }).expect(401, 'invalid_csrf');
    await post(user.device, { authorization: 'Bearer made-up' }).expect(401, 'unauthorized');
    await post(user.device, { origin: 'https://stranger.example' }).expect(403, 'origin_not_allowed');
    const { headers } = await post(user.device, { origin: FRIEND }).expect(201);
    expect(headers.get('Access-Control-Allow-Origin')).toBe(FRIEND);
    await post(await system.app(user)).expect(201);
    await post(await system.script(user)).expect(201);
  });

  test('a reset reaches the service at once, for cookies, tokens and keys', async () => {
    const user = await system.user();
    const devices = [user.device, await system.app(user), await system.script(user)];
    for (const device of devices) await device.get(at()).expect(200);
    await system.resetPassword(user.email);
    for (const device of devices) await device.get(at()).expect(401, 'unauthorized');
  });

  test('only an admin sees the todos of others, and no longer than they are one', async () => {
    const [user, admin, chief] = [await system.user(), await system.admin(), await system.admin()];
    expect((await admin.device.get(todosOf(user.id)).expect(200)).json).toEqual([]);
    const todo = await add(user.device, 'bread');
    expect((await admin.device.get(todosOf(user.id)).expect(200)).json).toEqual([todo]);
    for (const id of [randomUUID(), 'nobody']) await admin.device.get(todosOf(id)).expect(404);
    await user.device.get(todosOf(user.id)).expect(403, 'forbidden');

    await chief.device.patch(`/api/admin/users/${admin.id}`, { role: 'manager' }).expect(200);
    await admin.device.get(todosOf(user.id)).expect(401);
    await admin.device.refresh().expect(200);
    await admin.device.get(todosOf(user.id)).expect(403, 'forbidden');
  });

  test('requests that race for the last places leave exactly 1,000 todos', async () => {
    const { id, device } = await system.user();
    await fill(id, 997);
    // Keeps each insert open after it has counted, so that the others would overtake it if they could.
    await system.sql(`create function linger() returns trigger language plpgsql as 'begin perform pg_sleep(0.1); return new; end';
      create trigger linger before insert on todos for each row execute function linger()`);
    const statuses = await tally(times(12, () => device.post(at(), { title: 'last' })));
    await system.sql('drop function linger cascade');
    expect(statuses).toEqual({ 201: 3, 422: 9 });

    const { json: all, headers } = await device.get(at()).expect(200);
    expect([all.length, headers.get('Link')]).toEqual([1000, null]);
    await device.post(at(), { title: 'more' }).expect(422, 'limit_reached');
    await device.delete(at(`/${all[0].id}`)).expect(204);
    await add(device, 'room again');
  });

  test('the order survives equal times, a clock that steps back, renaming and paging', async () => {
    const { id, device } = await system.user();
    await fill(id, 5);
    await system.sql(`update todos set created_at = now() + interval '1 hour' where user_id = $1`, id);
    const before = (await device.get(at())).json;
    const added = [await add(device, 'sixth'), await add(device, 'seventh')];
    await device.patch(at(`/${before[0].id}`), { title: 'renamed' }).expect(200);

    // The links name the site, wherever the service itself listens.
    const local = { get: (url) => device.get(url.replace(system.url, origins[runtime])) };
    const pages = await pagesOf(local, at('?limit=3'));
    expect(pages.map((page) => page.length)).toEqual([3, 3, 1]);
    expect(pages.flat().map((todo) => todo.id)).toEqual([...before, ...added].map((todo) => todo.id));
  });

  test('a todo that races the deletion of its user is refused, and none is left', async () => {
    const { id, password, device } = await system.user();
    await add(device, 'early');
    const trap = system.proxy.trap('hold', statement(/insert into "todos"/, id));
    const late = device.copy().post(at(), { title: 'late' });
    await trap.reached;
    await device.delete('/api/me', { current_password: password }).expect(200);
    await trap.release();
    await late.expect(401);
    expect(await system.sql('select from todos where user_id = $1', id)).toEqual([]);
  });

  test('while Postgres is down the answer is 503, and the title stays out of the log', async () => {
    const { device } = await system.user();
    const end = system.proxy.outage(statement(/"todos"/));
    const replies = [await device.get(at()), await device.post(at(), { title: 'a private matter' })];
    end();
    for (const { status, headers } of replies) expect([status, headers.has('Retry-After')]).toEqual([503, true]);
    const log = () => logs[runtime].join('');
    await expect.poll(log).toContain(replies[1].headers.get('X-Request-Id'));
    expect(log()).not.toContain('a private matter');
    await device.get(at()).expect(200);
  });
});
