// MCP's own client and conformance package, as they are published, against the whole site in Chromium.
import { join } from 'node:path';
import { requireUser, resourceMetadata } from '@gatehouse/token';
import { serve } from '@hono/node-server';
import { Client, StreamableHTTPClientTransport, UnauthorizedError } from '@modelcontextprotocol/client';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { WebStandardStreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js';
import { Hono } from 'hono';
import { Response } from 'miniflare';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { useChromium } from '../src/browser/chromium.ts';
import { freePort, ROOT, useSystem } from '../src/index.ts';
import { runNode, startCallback } from './support/programs.ts';

const port = await freePort();
const resource = { audience: `http://127.0.0.1:${port}/mcp`, scope: 'notes:read' };

const DOCUMENT = 'https://editor.example.org/client.json';
const metadata = {
  client_name: 'Editor',
  redirect_uris: ['http://127.0.0.1/callback'],
  token_endpoint_auth_method: 'none',
};

const site = useSystem({
  shape: 'site',
  settings: { APP_REGISTRATION: 'open', OPEN_RESOURCES: resource.audience },
  internet: ({ url }) =>
    url === DOCUMENT ? Response.json({ client_id: DOCUMENT, ...metadata }) : new Response(null, { status: 404 }),
});
const open = useChromium(site);

const notes = new Hono().use(resourceMetadata(resource)).all('/mcp', requireUser(resource), async (c) => {
  const [server, transport] = [
    new McpServer({ name: 'notes', version: '1' }),
    new WebStandardStreamableHTTPServerTransport(),
  ];
  server.registerTool('whoami', {}, () => ({ content: [{ type: 'text', text: c.var.user.id }] }));
  await server.connect(transport);
  return transport.handleRequest(c.req.raw);
});

let server;
beforeAll(() => {
  const fetch = (request) => notes.fetch(request, { GATEHOUSE_URL: site.url });
  server = serve({ fetch, port, hostname: '127.0.0.1', overrideGlobalObjects: false });
});
afterAll(() => server.close().closeAllConnections());

/** What the MCP client needs from its host program: storage, and a way to open a browser. */
function providerFor(redirectUrl, clientMetadataUrl) {
  const kept = {};
  const slot = (name) => ({
    [name]: () => kept[name],
    [`save${name[0].toUpperCase()}${name.slice(1)}`]: (value) => void (kept[name] = value),
  });
  return {
    kept,
    redirectUrl,
    sdkLogger: { warn: () => undefined },
    clientMetadataUrl,
    clientMetadata: { ...metadata, redirect_uris: [redirectUrl] },
    ...Object.assign(...['clientInformation', 'tokens', 'codeVerifier', 'discoveryState'].map(slot)),
    invalidateCredentials: () => void (kept.tokens = undefined),
    redirectToAuthorization: (url) => void (kept.page = url.href),
  };
}

test.for([
  ['by registering itself', undefined, expect.stringMatching(/^open_/)],
  ['by its metadata document', DOCUMENT, DOCUMENT],
])('the official client connects with nothing set up by hand, %s', async ([, document, clientId]) => {
  const [callback, account, tab] = [await startCallback(), await site.account(), await open()];
  const authProvider = providerFor(callback.url, document);
  const { kept } = authProvider;
  const transport = () => new StreamableHTTPClientTransport(new URL(resource.audience), { authProvider });
  const [client, first] = [new Client({ name: 'editor', version: '1' }), transport()];
  onTestFinished(() => client.close());
  await expect(client.connect(first)).rejects.toThrow(UnauthorizedError);
  expect(kept.clientInformation.client_id).toEqual(clientId);

  await tab.visit(kept.page);
  await tab.signIn(account);
  await tab.sees('notes:read');
  await tab.press('Allow');
  await first.finishAuth((await callback.reachedBy(tab)).searchParams);
  await client.connect(transport());
  const whoami = async () => (await client.callTool({ name: 'whoami' })).content[0].text;
  expect(await whoami()).toBe(account.id);

  // A new role ends the access token, so the client has to refresh.
  const before = kept.tokens.refresh_token;
  await site.manage('PATCH', account.id, { role: 'manager' });
  expect(await whoami()).toBe(account.id);
  expect(kept.tokens.refresh_token).not.toBe(before);
  await site.resetPassword(account.email);
  await expect(whoami()).rejects.toThrow(UnauthorizedError);
});

test('the conformance package’s authorization scenarios pass', async () => {
  const { client_id } = (await site.device().post('/api/oauth/register', metadata).expect(201)).json;
  const options = [
    '--url',
    site.url,
    '--client-id',
    client_id,
    '--resource',
    resource.audience,
    '--port',
    String(await freePort()),
  ];
  const suite = runNode([
    join(ROOT, 'packages/e2e/node_modules/@modelcontextprotocol/conformance/dist/index.js'),
    'authorization',
    ...options,
  ]);
  const tab = await open({ as: await site.account() });
  const [, page] = await suite.prints(/^(http\S+\/oauth\/authorize\S+)\n/m);
  await tab.page.goto(page);
  await tab.press('Allow');
  const { status, output } = await suite.ended;
  // The conformance package does not count a skipped scenario as a failure.
  expect(output).toContain('authorization-server-metadata-endpoint: 2 passed, 0 failed');
  expect(output).toContain('authorization-code-grant: 1 passed, 0 failed');
  expect(status).toBe(0);
});
