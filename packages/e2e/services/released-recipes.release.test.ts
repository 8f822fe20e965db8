// Proxies that were configured from the release's docs, in front of the checkout's Gatehouse.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { freePort, ROOT, useProgram, useSystem } from '../src/index.ts';
import { listen } from '../src/ports.ts';
import { unpackRelease } from '../src/programs/release.ts';
import { createEcho, createEdge } from '../src/programs/neighbours.ts';
import { PROXIES, recipeOf } from '../src/programs/proxies.ts';

const system = useSystem({ shape: 'site' });
const FIFTY = Array.from({ length: 50 }, (_, index) => String(index).padEnd(64, 'g'));

describe.each(Object.keys(PROXIES))('the released %s recipe', (name) => {
  const [edge, service] = [createEdge(system, { needsUserAgent: false }), createEcho()];
  let url, folder, stop;

  useProgram(name, async (program) => {
    folder = mkdtempSync(join(tmpdir(), `gatehouse-${name}-`));
    await unpackRelease('f82d205', join(folder, 'release'));
    const page = relative(ROOT, join(folder, 'release/docs/services.md'));
    const ports = { 8080: await freePort(), 3000: await listen(service.server), 8787: await listen(edge.server) };
    stop = await PROXIES[name](program, folder, ports[8080], recipeOf(page, name, ports));
    url = `http://localhost:${ports[8080]}/reports`;
  });

  afterAll(async () => {
    await stop?.();
    for (const { server } of [service, edge]) server.close();
    if (folder) rmSync(folder, { recursive: true });
  });

  test.for([0, 30, 50])('lets in a user with %i long groups, and no stranger', async (count) => {
    const { id, device } = await system.user({ groups: JSON.stringify(FIFTY.slice(0, count)) });
    const direct = { 'cf-connecting-ip': undefined };
    expect((await device.get(url, direct).expect(200)).json.headers['x-user-id']).toEqual([id]);
    await system.device().get(url, direct).expect(401);
  });
});
