// A service that checks the user's credentials. It still holds the leases that it took after the previous step.
import { LEASE_HEADER, requireUser } from '@gatehouse/token';
import { Hono } from 'hono';
import { formOf } from '../src/index.ts';

export async function askService({ url }, headers, demands) {
  const service = new Hono().use(requireUser({ url, timeoutMs: 60_000, ...demands }), (c) => c.json(c.var.user));
  const reply = await service.request('/', { headers });
  return { status: reply.status, json: await reply.json() };
}

const leases = new Map();

/** Follows the lease protocol over HTTP, so that no check of the middleware's can hide a wrong answer. */
export async function checkWithLease(system, headers, query) {
  const key = JSON.stringify([headers, query]);
  const requestedAt = performance.now();
  if (leases.get(key)?.until > requestedAt) return leases.get(key).reply;
  const reply = await system.device().get(`/api/verify?${formOf({ ...query, lease: 'true' })}`, headers);
  leases.set(key, { reply, until: requestedAt + Number(reply.headers.get(LEASE_HEADER)) });
  return reply;
}

export function dropLeases(orgSlug) {
  for (const key of leases.keys()) if (key.includes(orgSlug)) leases.delete(key);
}

/** The parts of a check's result that the model predicts. */
export function summaryOf({ status, json: { code, role, groups, org } }) {
  if (status !== 200) return { status, code: status === 403 ? code : undefined };
  return { status, role, groups, org: org && { id: org.id, role: org.role, groups: org.groups.toSorted() } };
}
