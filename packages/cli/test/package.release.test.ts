import { execFile } from 'node:child_process';
import { existsSync, globSync, mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findFreePorts, ROOT } from '@gatehouse/local';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { gatehouse, startDev, useFolder } from './command.ts';

const run = promisify(execFile);
const cwd = useFolder();
const installed = join(cwd, 'node_modules/gatehouse');
const env = { PORT: await findFreePorts(), DEV_ADMIN_PASSWORD: 'quiet-morning-tea' };
let dev, main;

// What `npm install` does with the tarball, but with links for its dependencies, so that no registry is needed.
beforeAll(async () => {
  await run('npm', ['pack', '--pack-destination', cwd], { cwd: ROOT });
  await run('tar', ['-xzf', globSync('*.tgz', { cwd })[0]], { cwd });
  mkdirSync(join(cwd, 'node_modules'));
  renameSync(join(cwd, 'package'), installed);
  const { bin, dependencies } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies))
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name));
  main = join(installed, bin.gatehouse);
  dev = await startDev({ cwd, env, main });
});
afterAll(() => dev?.signal('SIGTERM'));

test('the packed command runs the whole product, with its state under the current folder', async () => {
  const admin = { email: 'admin@example.com', password: env.DEV_ADMIN_PASSWORD };
  expect((await dev.call('POST', '/api/signin', admin)).status).toBe(200);
  expect(dev.output).not.toContain(admin.password);
  expect(await gatehouse(['doctor', `localhost:${env.PORT}`], { cwd, env, main })).toMatchObject({ status: 0 });
  expect(existsSync(join(cwd, '.data/secrets.json'))).toBe(true);
});

test('the packed command runs the example app', async () => {
  const { headers } = await fetch(`http://127.0.0.1:${env.PORT + 2}`, {
    headers: { Accept: 'text/html' },
    redirect: 'manual',
  });
  expect(headers.get('Location')).toContain(`http://localhost:${env.PORT}/oauth/authorize?`);
});

test('the packed command reads and writes files of users', async () => {
  const users = (...args) => gatehouse(['users', ...args], { cwd, env, main });
  writeFileSync(join(cwd, 'in.json'), JSON.stringify([{ email: 'ada@example.com', password_hash: null }]));
  expect(await users('import', 'in.json')).toMatchObject({ status: 0 });
  expect(await users('export', 'out.csv')).toMatchObject({ status: 0 });
  expect(readFileSync(join(cwd, 'out.csv'), 'utf8')).toContain('ada@example.com');
});

test('the package names no path of the machine that built it', () => {
  const files = globSync('dist/**/*.{js,toml}', { cwd: installed });
  expect(files.length).toBeGreaterThan(6);
  expect(files.filter((file) => readFileSync(join(installed, file), 'utf8').includes(`${ROOT}/node_modules`))).toEqual(
    [],
  );
});

// Here, and not in the checkout, whose sources other tests are reading.
test("an edit of a Worker's code is picked up", async () => {
  const code = `export default { fetch: () => new Response('edited') };`;
  writeFileSync(join(installed, 'dist/apps/todos/worker/index.js'), code);
  const todos = async () => (await dev.call('GET', '/api/todos')).text();
  await expect.poll(todos, { timeout: 60_000, interval: 300 }).toBe('edited');
});

test('settings alone make it the owner’s site, without the example', async () => {
  await dev.signal('SIGTERM');
  const own = { PRODUCT_NAME: 'Acme', BRAND_COLOR: '#0f766e', LOGO_URL: 'https://acme.example/logo.png' };
  dev = await startDev({ cwd, env: { ...env, ...own, EXAMPLE_TODOS: 'off' }, main });
  const page = await (await dev.call('GET', '/signin')).text();
  for (const part of ['· Acme</title>', own.LOGO_URL, '/_brand/0f766e.css']) expect(page).toContain(part);
  expect(await (await dev.call('GET', '/_brand/0f766e.css')).text()).toContain('--brand: #0f766e;');
  for (const path of ['/todos', '/api/todos']) expect((await dev.call('GET', path)).status).toBe(404);
  expect(dev.output).not.toMatch(/todo/i);
  const doctor = await gatehouse(['doctor', `localhost:${env.PORT}`], { cwd, env, main });
  expect(doctor).toMatchObject({ status: 0, stdout: expect.not.stringContaining('todos') });

  const { status, stdout } = await gatehouse(['deploy', '--dry-run', '--name', 'staging'], {
    cwd,
    env: { EXAMPLE_TODOS: 'off' },
    main,
  });
  const bundled = stdout.match(/(?<=^Bundled gatehouse-)[\w-]+/gm);
  expect([status, bundled.toSorted()]).toEqual([
    0,
    ['staging-auth', 'staging-saml', 'staging-web', 'staging-webauthn'],
  ]);
});
