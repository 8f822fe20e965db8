import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { Device, formOf, freePort, registerApp, useProgram } from '../index.ts';
import { listen } from '../ports.ts';
import { asCall } from '../send.ts';
import { createEcho, createEdge } from './neighbours.ts';
import { PROXIES, recipeOf } from './proxies.ts';

export const PAGE = { accept: 'text/html', 'sec-fetch-mode': 'navigate' };

/** A browser on a site's host. `send(jar, method, path, body, headers)` takes its requests to the proxy. */
class SiteVisitor {
  jar;
  #site;

  constructor(site, jar) {
    this.#site = site;
    this.jar = jar;
  }

  /** Sends a request as a script would. */
  call(method, url, headers = {}, body = undefined) {
    const path = url.startsWith('/') ? url : url.slice(this.#site.origin.length);
    return this.#site.send(this.jar, method, path, body, headers);
  }

  /** Navigates as the address bar would, without following a redirect. */
  open(url, headers) {
    return this.call('GET', url, { ...PAGE, ...headers });
  }

  /** Opens a page, and returns the request that the site sends to Gatehouse. */
  async start(url = '/') {
    const location = new URL((await this.open(url).expect(302)).headers.get('Location'));
    expect(location.origin + location.pathname).toBe(`${this.#site.system.url}/oauth/authorize`);
    return Object.fromEntries(location.searchParams);
  }

  /** Follows a callback, and returns the URL that it finally redirects to. */
  async finish(callback) {
    const stop = (await this.open(callback).expect(302)).headers.get('Location');
    return (await this.open(stop).expect(302)).headers.get('Location');
  }

  async signIn({ device }, url = '/') {
    return this.finish(await callbackFor(device, await this.start(url)));
  }
}

/** Where Gatehouse sends a signed-in browser with this request. */
export async function callbackFor(device, fields, decision = undefined) {
  const body = { request: String(formOf(fields)), decision };
  return (await device.post('/api/me/authorizations', body).expect(200)).json.location;
}

const registerSite = (system, origin, fields = {}) =>
  registerApp(system, { name: 'Wiki', redirect_uris: [`${origin}/.gatehouse/callback`], ...fields });

function withVisitors(site, newJar) {
  site.visitor = (cookies = {}) => new SiteVisitor(site, Object.assign(newJar(), { cookies: { ...cookies } }));
  site.signedIn = async (user) => {
    const visitor = site.visitor();
    await visitor.signIn(user);
    return visitor;
  };
  return site;
}

/**
 * A site with a simulated proxy, as the docs describe under "another proxy". On success, returns the check's own
 * reply.
 */
export async function newSite(system, { origin = 'https://wiki.example.com', query = {}, ...fields } = {}) {
  const app = await registerSite(system, origin, fields);
  const site = { system, origin, app, query: { client_id: app.id, ...query } };
  site.send = (jar, method, path, body, headers) => {
    const call = (route) =>
      jar.get(`/api/sites/${route}?${formOf(site.query)}`, {
        'x-forwarded-method': method,
        'x-forwarded-uri': path,
        ...headers,
      });
    const reply = call('check').then((checked) => (checked.status === 200 ? checked : call('answer')));
    return asCall(`${method} ${path}`, reply);
  };
  return withVisitors(site, () => system.device());
}

/** A site behind a real proxy with its recipe, for the tests of a suite. `edit` may change the recipe. */
export function useProxiedSite(system, proxy, edit = (recipe) => recipe) {
  const site = { system, edge: createEdge(system), echo: createEcho() };
  site.send = (jar, ...request) => jar.call(...request);
  let folder, stop;
  useProgram(proxy, async (program) => {
    folder = mkdtempSync(join(tmpdir(), `gatehouse-${proxy}-`));
    const ports = {
      8080: await freePort(),
      3000: await listen(site.echo.server),
      8787: await listen(site.edge.server),
    };
    site.host = `wiki.localhost:${ports[8080]}`;
    site.origin = `http://${site.host}`;
    site.proxyUrl = `http://127.0.0.1:${ports[8080]}`;
    site.app = await registerSite(system, site.origin);
    const recipe = recipeOf('docs/sites.md', proxy, ports).replace('CLIENT_ID', site.app.id);
    stop = await PROXIES[proxy](program, folder, ports[8080], edit(recipe));
  });
  afterAll(async () => {
    await stop?.();
    for (const { server } of [site.echo, site.edge]) server.close().closeAllConnections();
    if (folder) rmSync(folder, { recursive: true });
  });
  return withVisitors(site, () => new Device(site.proxyUrl, { host: site.host }));
}
