import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { unstable_getMiniflareWorkerOptions } from 'wrangler';
import { freePort, registerApp, ROOT, System, Visitor } from '../src/index.ts';
import { bundle, example, examples, withPorts } from '../src/programs/examples.ts';
import { copyCheckout, install, LIBRARIES, pack, pinned, run } from '../src/programs/outside-project.ts';
import { DENO, QUIET_DENO, serveWithDeno, startServer } from '../src/programs/programs.ts';

const folder = mkdtempSync(join(tmpdir(), 'gatehouse-outside-'));
const [checkout, project] = [join(folder, 'checkout'), join(folder, 'project')];
const fiveLines = examples('docs/services.md', 'ts')[0];
const ada = { email: 'ada@example.com', password: 'a long walk home' };
let system, tarballs;

/** Saves a file in the project, aimed at this system, and gives its name. */
function save(name, code) {
  writeFileSync(join(project, name), withPorts(code, { 8787: new URL(system.url).port }));
  return name;
}

async function helloWorker() {
  const config = join(project, 'wrangler.toml');
  writeFileSync(config, `compatibility_date = "2026-12-01"\n${example('docs/services.md', 'toml', 'GATEHOUSE')}`);
  const { serviceBindings, compatibilityDate } = unstable_getMiniflareWorkerOptions(config).workerOptions;
  return { name: 'hello', modules: true, script: await bundle(fiveLines, project), serviceBindings, compatibilityDate };
}

beforeAll(async () => {
  copyCheckout(checkout);
  tarballs = await pack('npm', checkout, join(folder, 'npm'));
  const others = [...pinned('packages/http', 'hono', 'zod'), ...pinned('packages/e2e', '@hono/node-server')];
  await install(project, [...tarballs, ...others]);
  system = new System({ shape: 'site', extraWorkers: [await helloWorker()] });
  await system.start();
  await system.account(ada);
});

afterAll(async () => {
  await system?.stop();
  rmSync(folder, { recursive: true });
});

describe('the packed libraries', () => {
  test('are the same from pnpm as from npm, and packing leaves the checkout as it was', async () => {
    const read = (tarball, ...members) => run(folder, 'tar', ['-xzOf', tarball, '--wildcards', ...members]);
    const contents = async (tarball) => {
      const { scripts, ...manifest } = JSON.parse(await read(tarball, 'package/package.json'));
      return { manifest, lines: (await read(tarball, 'package/dist/*')).split('\n').sort() };
    };
    const fromPnpm = await pack('pnpm', checkout, join(folder, 'pnpm'));
    expect(await Promise.all(fromPnpm.map(contents))).toEqual(await Promise.all(tarballs.map(contents)));
    for (const manifest of LIBRARIES.map((name) => `packages/${name}/package.json`))
      expect(readFileSync(join(checkout, manifest), 'utf8')).toBe(readFileSync(join(ROOT, manifest), 'utf8'));
  });

  test("type-check with the docs' examples, and catch mistakes", async () => {
    const mistakes = `
      import { createClient, isGatehouseError, type User } from '@gatehouse/client';
      import { ApiError } from '@gatehouse/http';
      import { trim } from '@gatehouse/http/text';
      import { requireSignature, requireUser, signIn, type User as CheckedUser } from '@gatehouse/token';
      import { Hono } from 'hono';
      // Without Required, either type could lose an optional field and still be assignable to the other.
      type Pair<First, Second> = [Required<First>, Required<Second>];
      export const sameUser = (users: Pair<User, CheckedUser>): Pair<CheckedUser, User> => users;
      export const optionalFields: (keyof User)[] = ['has_password', 'groups', 'locale'];
      // @ts-expect-error
      requireUser({ role: 'root' });
      // @ts-expect-error
      new Hono().get('/', requireSignature(), (c) => c.text(c.var.user.email));
      // @ts-expect-error
      new Hono().get('/', requireUser({ audience: 'a' }), (c) => c.text(c.var.user.email));
      // @ts-expect-error
      requireUser({ scope: 'read' });
      // @ts-expect-error
      new Hono().use(signIn({ optional: true })).get('/', (c) => c.text(c.var.user.email));
      export const fromBefore = (...options: Parameters<typeof requireUser>) => requireUser(...options);
      // @ts-expect-error
      createClient({ url: trim('') }).signIn({ email: '' });
      // @ts-expect-error
      isGatehouseError(null, 'no_such_code');
      // @ts-expect-error
      new ApiError('no_such_code');`;
    const forApps = examples('docs/apps.md', 'ts').filter((code) => /signIn\(\{? ?(\)|optional)/.test(code));
    const sources = [mistakes, ...forApps, ...examples('docs/services.md', 'ts'), ...examples('docs/client.md', 'ts')];
    const files = sources.map((code, index) => save(`checked-${index}.ts`, code));
    const flags = '--strict --noEmit --module nodenext --target esnext --skipDefaultLibCheck'.split(' ');
    expect(
      await run(project, process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, ...files]),
    ).toBe('');
  });

  test('give a service the error format of the API', async () => {
    const code = `import { ApiError, errorResponse } from '@gatehouse/http';
      console.log(errorResponse(new ApiError('not_found')).status);`;
    expect(await run(project, process.execPath, [save('http.js', code)])).toContain('404');
  });
});

describe('docs/services.md', () => {
  async function greetsUntilReset(get) {
    const user = await system.user();
    const headers = user.device.requestHeaders();
    expect((await get({})).status).toBe(401);
    expect(await (await get(headers)).text()).toBe(`Hello, ${user.email}`);
    await system.resetPassword(user.email);
    expect((await get(headers)).status).toBe(401);
  }

  /** Sends a request to an example in Node, and gives the status and body. */
  async function askInNode(phrase, path, device) {
    const file = save('service.ts', example('docs/services.md', 'ts', phrase));
    const code = `const { default: app } = await import('./${file}');
      const response = await app.request('${path}', ${JSON.stringify({ method: 'POST', headers: device.requestHeaders() })});
      console.log(JSON.stringify([response.status, await response.json()]));`;
    return JSON.parse(await run(project, process.execPath, [save('ask.js', code)], { GATEHOUSE_URL: system.url }));
  }

  test('the five lines protect a Worker, over the binding', async () => {
    expect(fiveLines.trim().split('\n')).toHaveLength(5);
    expect(examples('README.md', 'ts')).toContain(fiveLines);
    const worker = await system.miniflare.getWorker('hello');
    await greetsUntilReset((headers) => worker.fetch('http://localhost/hello', { headers }));
  });

  test('the five lines protect a service on Deno', async () => {
    const port = await freePort();
    const line = example('docs/services.md', 'sh', save('hello.ts', fiveLines));
    onTestFinished(await serveWithDeno(withPorts(line, { 3000: port, 8787: new URL(system.url).port }), port, project));
    await greetsUntilReset((headers) => fetch(`http://127.0.0.1:${port}/hello`, { headers }));
  });

  test('the reports take a manager or higher', async () => {
    const [user, admin] = [await system.user(), await system.admin()];
    const ask = ({ device }) => askInNode('/reports', '/reports/weekly', device);
    expect(await ask(user)).toMatchObject([403, { code: 'forbidden' }]);
    expect(await ask(admin)).toEqual([201, { requestedBy: admin.id }]);
  });

  test('signature-only mode takes a real token, even a flushed one, and no API key', async () => {
    const user = await system.user();
    const ask = (device) => askInNode('/whoami', '/whoami', device);
    expect(await ask(await system.script(user))).toMatchObject([401, { code: 'unauthorized' }]);
    await system.resetPassword(user.email);
    expect(await ask(user.device)).toEqual([200, { id: user.id, role: 'user' }]);
  });
});

describe('docs/apps.md', () => {
  const app = example('docs/apps.md', 'ts', 'Hello, ');
  const onDeno = (port) =>
    serveWithDeno(withPorts(example('docs/apps.md', 'sh', 'deno serve --env-file'), { 3000: port }), port, project);
  function onNode(port) {
    const server = save('server.ts', withPorts(example('docs/apps.md', 'ts', "from './app.ts'"), { 3000: port }));
    return startServer(port, process.execPath, ['--env-file=.env', server], { cwd: project });
  }

  test.each([
    ['Node', onNode],
    ['Deno', onDeno],
  ])('five lines and three settings sign a visitor in on %s, until a reset', async (_, serve) => {
    expect(app.trim().split('\n')).toHaveLength(5);
    const [port, user] = [await freePort(), await system.user()];
    const origin = `http://127.0.0.1:${port}`;
    const { id, secret } = await registerApp(system, { redirect_uris: [`${origin}/auth/callback`] });
    const settings = withPorts(example('docs/apps.md', 'dotenv', 'YOUR_SECRET'), { 8787: new URL(system.url).port });
    writeFileSync(join(project, '.env'), settings.replace('YOUR_ID', id).replace('YOUR_SECRET', secret));
    save('app.ts', app);
    onTestFinished(await serve(port));

    const visitor = new Visitor(origin, user.device);
    expect((await visitor.open('/')).text).toBe(`Hello, ${user.email}`);
    visitor.expireAccess();
    expect(await (await visitor.script('/')).text()).toBe(`Hello, ${user.email}`);
    expect(visitor.cookies.size).toBe(3);
    await system.resetPassword(user.email);
    expect((await visitor.script('/')).status).toBe(401);
  });
});

describe.each([
  ['Node', process.execPath, []],
  ['Deno', DENO, ['run', '--allow-net']],
])('docs/client.md on %s', (_, program, args) => {
  const runExample = (phrase) =>
    run(project, program, [...args, save('script.ts', example('docs/client.md', 'ts', phrase))], QUIET_DENO);

  test('signs in with cookies and adds a todo', async () => {
    await system.sql('delete from todos');
    expect(await runExample('Buy milk')).toMatch(/^\[ .Buy milk. \]\n$/);
  });

  test('signs in with tokens and makes a key that works', async () => {
    expect(await runExample('apiKey')).toBe(`${ada.email}\n`);
  });
});
