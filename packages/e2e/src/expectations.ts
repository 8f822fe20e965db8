import { decodeJwt } from 'jose';
import { expect, vi } from 'vitest';
import type { Device } from './device.ts';
import type { Reply } from './send.ts';

/** The claims of the device's access token. The signature is not checked. */
export const claimsOf = (device: Device) => decodeJwt(device.accessToken ?? '');

/** Neither the access token nor the refresh token of this device works. */
export async function expectSignedOut(...devices: Device[]): Promise<void> {
  for (const device of devices) {
    // A device that holds nothing would pass whatever the server did.
    expect(device.accessToken, 'the access token to try').toBeDefined();
    await device.copy().get('/api/me').expect(401);
    await device.copy().refresh().expect(401);
  }
}

export async function expectSignedIn(...devices: Device[]): Promise<void> {
  for (const device of devices) await device.get('/api/me').expect(200);
}

/** Waits for `look` to return `expected`. Unlike `expect.poll`, it works in concurrent tests. */
export function expectSoon(look: () => unknown, expected: unknown): Promise<void> {
  return vi.waitFor(async () => expect(await look()).toEqual(expected), { timeout: 20_000 });
}

/** The statuses of concurrent requests, lowest first. */
export async function statusesOf(calls: Promise<Reply>[]): Promise<number[]> {
  return (await Promise.all(calls)).map(({ status }) => status).sort();
}

/** How often each status occurred among concurrent requests. */
export async function tally(calls: Promise<Reply>[]): Promise<Record<number, number>> {
  const counts: Record<number, number> = {};
  for (const status of await statusesOf(calls)) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** Everything that a caller can see of a reply, except the headers that differ between any two replies. */
export function visiblePartsOf({ status, text, headers }: Reply) {
  const steady = [...headers].filter(([name]) => !['date', 'x-request-id', 'retry-after'].includes(name));
  return { status, text, headers: steady };
}

/** Follows `Link: rel="next"` to the end of a list, and returns each page. */
export async function pagesOf(device: Device, first: string): Promise<Reply['json'][]> {
  const pages = [];
  for (let path: string | undefined = first; path;) {
    const { json, headers }: Reply = await device.get(path).expect(200);
    pages.push(json);
    path = /<([^>]+)>;\s*rel="next"/.exec(headers.get('Link') ?? '')?.[1];
  }
  return pages;
}
