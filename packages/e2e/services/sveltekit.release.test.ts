// A SvelteKit app made of the files in docs/apps.md and the packed library, built for Node and for Workers.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { useChromium } from '../src/browser/chromium.ts';
import { freePort, registerApp, ROOT, useSystem, Visitor } from '../src/index.ts';
import { bundle, examples } from '../src/programs/examples.ts';
import { copyCheckout, install, pack, pinned, run } from '../src/programs/outside-project.ts';
import { startServer } from '../src/programs/programs.ts';

const folder = mkdtempSync(join(tmpdir(), 'gatehouse-sveltekit-'));
const project = join(folder, 'project');
const system = useSystem({ shape: 'site' });
const open = useChromium(system);

const FROM_DOCS = examples('docs/apps.md', 'ts').map((code) => [/^\/\/ (src\S+)/.exec(code)?.[1], code]);
const FILES = {
  ...Object.fromEntries(FROM_DOCS.filter(([path]) => path)),
  'tsconfig.json': JSON.stringify({ extends: '$app/tsconfig', compilerOptions: { strict: true }, include: ['src'] }),
  'src/app.html':
    '<!doctype html><html><head>%sveltekit.head%</head><body><div style="display: contents">%sveltekit.body%</div></body></html>',
  'src/routes/+layout.svelte': `<script>let { data, children } = $props();</script>
    <main>
      {data.email ?? 'Nobody'} is at {data.path} <a href="/">Home</a> <a href="/notes?page=2">Notes</a> <a href="/reports">Reports</a>
      <form method="post" action="/auth/signout"><button>Sign out</button></form>
      {@render children()}
    </main>`,
  'src/routes/+page.svelte': '',
  'src/routes/reports/+page.svelte': '',
  'src/routes/notes/+page.svelte': `<script>import { enhance } from '$app/forms'; let { form } = $props();</script>
    <form method="post" use:enhance><button>Save</button></form> {form?.said}`,
  'src/routes/notes/+page.server.ts': `import type { Actions } from './$types';
    export const actions: Actions = { default: ({ locals }) => ({ said: 'Saved for ' + locals.user?.id }) };`,
};

function write(path, text) {
  mkdirSync(dirname(join(project, path)), { recursive: true });
  writeFileSync(join(project, path), text);
}

const runTool = (path, ...args) => run(project, process.execPath, [path, ...args], { NODE_ENV: 'production' });

async function build(adapter, options = {}) {
  const config = `import adapter from '${adapter}';
    import { sveltekit } from '@sveltejs/kit/vite';
    export default { plugins: [sveltekit({ adapter: adapter(), ...${JSON.stringify(options)} })] };`;
  write('vite.config.js', config);
  await runTool('node_modules/vite/bin/vite.js', 'build');
}

async function settingsFor(origin) {
  const uris = { redirect_uris: [`${origin}/auth/callback`], post_logout_redirect_uris: [`${origin}/`] };
  const { id, secret } = await registerApp(system, uris);
  return { GATEHOUSE_URL: system.url, GATEHOUSE_CLIENT_ID: id, GATEHOUSE_CLIENT_SECRET: secret };
}

beforeAll(async () => {
  copyCheckout(join(folder, 'checkout'));
  const tarballs = await pack('npm', join(folder, 'checkout'), join(folder, 'npm'));
  const tools = pinned('apps/web', '@sveltejs/kit', '@sveltejs/vite-plugin-svelte', 'svelte', 'typescript', 'vite');
  await install(project, [
    tarballs.find((file) => file.endsWith('token-0.1.0.tgz')),
    ...tools,
    '@sveltejs/adapter-node@6.0.6',
  ]);
  for (const [path, text] of Object.entries(FILES)) write(path, text);
}, 600_000);

afterAll(() => rmSync(folder, { recursive: true }));

test('on Node it type-checks, and its router, forms and sign-out work in a browser', { timeout: 300_000 }, async () => {
  const port = await freePort();
  const origin = `http://app.localhost:${port}`;
  await build('@sveltejs/adapter-node', { paths: { origin } });
  expect(await runTool('node_modules/typescript/bin/tsc', '--noEmit')).toBe('');
  const env = { ...(await settingsFor(origin)), HOST: '127.0.0.1', PORT: port };
  onTestFinished(await startServer(port, process.execPath, ['build'], { cwd: project, env }));

  const [account, tab] = [await system.account(), await open()];
  async function signInAtNotes(as) {
    await tab.ready();
    await tab.link('Notes').click();
    await tab.isAt(/^\/signin/);
    await tab.ready();
    await tab.signIn(as);
    await tab.sees(`${account.email} is at /notes`);
    await tab.isAt('/notes?page=2');
  }
  await tab.visit(origin);
  await tab.sees('Nobody is at /');
  await signInAtNotes(account);
  await tab.ready();
  await tab.press('Save');
  await tab.sees(`Saved for ${account.id}`);

  await tab.ready();
  await tab.link('Reports').click();
  await tab.sees('needs the role manager');
  await system.manage('PATCH', account.id, { role: 'manager' });
  await tab.visit(`${origin}/reports`);
  await tab.sees(`${account.email} is at /reports`);

  await tab.link('Notes').click();
  await tab.button('Save').waitFor();
  const password = await system.resetPassword(account.email);
  await tab.press('Save');
  await tab.sees('Sign in to continue.');
  await tab.link('Home').click();
  await tab.sees('Nobody is at /');
  await signInAtNotes({ ...account, password });
  await tab.press('Sign out');
  await tab.sees('Nobody is at /');
  await tab.visit(`${origin}/notes`);
  await tab.isAt(/^\/signin/);
});

test('on Workers it finds its settings, and protects a page’s data like the page', { timeout: 300_000 }, async () => {
  // Uses the checkout's copy, to avoid installing Wrangler.
  await build(realpathSync(join(ROOT, 'apps/web/node_modules/@sveltejs/adapter-cloudflare/index.js')));
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const worker = {
    modules: true,
    compatibilityDate: '2026-12-01',
    script: await bundle(`export { default } from './.svelte-kit/cloudflare/_worker.js'`, project),
    bindings: await settingsFor(origin),
  };
  const miniflare = new Miniflare(convertV4MiniflareOptions({ cf: false, host: '127.0.0.1', port, workers: [worker] }));
  onTestFinished(() => miniflare.dispose());
  await miniflare.ready;

  const user = await system.user();
  const visitor = new Visitor(origin, user.device);
  const dataOf = async (path) => (await visitor.script(`${path}/__data.json`)).json();
  expect(await dataOf('')).toMatchObject({ type: 'data' });
  expect(await dataOf('/notes')).toMatchObject({ type: 'redirect', location: '/auth/signin?next=%2Fnotes' });
  const asFrontPage = { headers: { 'x-sveltekit-pathname': '/' } };
  expect((await visitor.script('/_app/remote/notes/list', asFrontPage)).status).toBe(401);
  expect((await visitor.open('/notes')).text).toContain(user.email);
  visitor.expireAccess();
  expect(JSON.stringify(await dataOf('/notes'))).toContain(user.email);
  expect(visitor.cookies.size).toBe(3);
  for (const path of ['/reports', '/%72eports']) {
    expect((await visitor.open(path)).status).toBe(403);
    expect(await dataOf(path)).toMatchObject({ type: 'redirect' });
  }
  await system.resetPassword(user.email);
  expect((await visitor.script('/notes')).status).toBe(401);
});
