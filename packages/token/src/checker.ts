import { LEASE_HEADER, type CheckRequest, type CheckResult, type ChecksBinding } from './checks.ts';
import { DEMAND_NAMES, demandsOf, parameterOf, type Demands } from './demands.ts';
import type { Environment } from './environment.ts';
import { DEFAULT_TIMEOUT_MS, gatehouseOrigin, CheckFailure, OUTGOING_HEADERS, type GuardOptions } from './guard.ts';
import { LeaseCache } from './lease-cache.ts';
import { isOrgName } from './org-options.ts';
import { sameResource, splitScopes } from './scopes.ts';
import { hasOrgRole, hasRole, type AppUser, type User } from './user.ts';

const cachesByOrigin = new Map<string, LeaseCache>();
const cachesByBinding = new WeakMap<ChecksBinding, LeaseCache>();

const NO_ORG = { ok: false, status: 403, code: 'not_a_member', error: 'This request names no organisation.' } as const;

/**
 * Returns a function that checks requests against the demands in `options`. It uses the binding if there is one and no
 * `url` is set, and throws if Gatehouse gives no valid result.
 */
export function createChecker<Caller extends User | AppUser>(options: GuardOptions & Demands) {
  const { url, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  const demands = demandsOf(options);
  // Computed once, because a cache hit happens on almost every request.
  const demandsKey = JSON.stringify(Object.values(demands));
  // The name may come from the caller, and Gatehouse's 400 for a blank or huge one would look like an outage.
  const lacksOrg = demands.org !== undefined && !isOrgName(demands.org);
  return async (
    environment: Environment,
    method: string,
    headers: CheckRequest['headers'],
  ): Promise<CheckResult<Caller>> => {
    if (lacksOrg) return NO_ORG;
    const binding = url === undefined ? environment.binding : undefined;
    const origin = binding ? '' : gatehouseOrigin(environment, { url });
    const leases = binding ? cacheOf(binding, cachesByBinding) : cacheOf(origin, cachesByOrigin);
    const key = { method, headers, demandsKey };
    const user = leases.find(key);
    if (user) return { ok: true, user: user as Caller };
    return await leases.load(key, async () => {
      const request = { method, headers, ...demands, lease: true };
      const result = await (binding
        ? withTimeout(timeoutMs, checkOverBinding(binding, request))
        : withDeadline(timeoutMs, (signal) => checkOverHttp(origin, request, signal)));
      return validateResult<Caller>(result, request);
    });
  };
}

function cacheOf<Key>(
  gatehouse: Key,
  all: { get(key: Key): LeaseCache | undefined; set(key: Key, leases: LeaseCache): void },
): LeaseCache {
  let leases = all.get(gatehouse);
  if (!leases) all.set(gatehouse, (leases = new LeaseCache()));
  return leases;
}

function validateResult<Caller>(result: CheckResult, request: CheckRequest): CheckResult<Caller> {
  // A wrong URL may lead to another server, so the reply must look like one of Gatehouse's.
  const isValid = result.ok
    ? typeof result.user?.id === 'string' && meetsDemands(result.user, request)
    : [401, 403].includes(result.status) && typeof result.code === 'string';
  if (!isValid)
    throw new CheckFailure(`the reply was not the result of a check (status ${result.ok ? 200 : result.status})`);
  return result as CheckResult<Caller>;
}

/** Checks a successful reply against each demand, because an older Gatehouse ignores a demand that it does not know. */
const VERIFIERS: Record<keyof Demands, (user: Partial<Omit<AppUser, 'locale'>>, demands: Demands) => boolean> = {
  group({ groups }, { group }) {
    if (group === undefined || (Array.isArray(groups) && groups.includes(group.toLowerCase()))) return true;
    throw new CheckFailure('Gatehouse did not judge the group; deploy a newer one');
  },
  audience(user, { audience }) {
    if (audience === undefined) return true;
    if (typeof user.audience === 'string' && Array.isArray(user.scopes)) return sameResource(user.audience, audience);
    throw new CheckFailure('Gatehouse did not judge the audience; deploy a newer one');
  },
  org({ org: found }, { org }) {
    if (org === undefined) return true;
    if (!found) throw new CheckFailure('Gatehouse did not check the organisation; deploy a newer one');
    return [found.id, found.slug].includes(org.toLowerCase());
  },
  orgRole: ({ org }, { orgRole }) => orgRole === undefined || (org !== undefined && hasOrgRole(org.role, orgRole)),
  orgGroup: ({ org }, { orgGroup }) => orgGroup === undefined || org?.groups.includes(orgGroup.toLowerCase()) === true,
  scope: ({ scopes }, { scope }) => splitScopes(scope).every((each) => scopes?.includes(each)),
  // An app's token shows the role only with the scope `profile`.
  role: (user, { role = 'user', audience }) =>
    user.role === undefined ? audience !== undefined && role === 'user' : hasRole(user.role, role),
};

function meetsDemands(user: User | AppUser, demands: Demands): boolean {
  return Object.values(VERIFIERS).every((verify) => verify(user, demands));
}

async function checkOverBinding(binding: ChecksBinding, request: CheckRequest): Promise<CheckResult> {
  try {
    return await binding.check(request);
  } catch {
    throw new CheckFailure('the call over the binding GATEHOUSE failed; its entrypoint must be "Checks"');
  }
}

async function checkOverHttp(origin: string, request: CheckRequest, signal: AbortSignal): Promise<CheckResult> {
  const { method, headers } = request;
  const url = new URL('/api/verify', origin);
  for (const name of DEMAND_NAMES)
    if (request[name] !== undefined) url.searchParams.set(parameterOf(name), request[name]);
  if (request.lease) url.searchParams.set('lease', 'true');
  const response = await fetch(url.href, {
    headers: { ...OUTGOING_HEADERS, ...headers, 'X-Forwarded-Method': method },
    // A redirect would carry the credential to a URL that nobody configured.
    redirect: 'manual',
    signal,
  }).catch(() => {
    throw new CheckFailure(`${origin} could not be reached`);
  });
  const body: unknown = await response.json().catch(() => ({}));
  if (response.status === 200)
    return { ok: true, user: body as User, leaseMs: Number(response.headers.get(LEASE_HEADER)) };
  const { code, error } = body as { code: string; error: string };
  return { ok: false, status: response.status, code, error };
}

/** A call over a binding cannot be aborted, so this only stops waiting for it. */
function withTimeout<T>(ms: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new CheckFailure(`no reply within ${ms} ms`)), ms);
    const stop = () => clearTimeout(timer);
    work.then(stop, stop);
    work.then(resolve, reject);
  });
}

export async function withDeadline<T>(ms: number, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const abort = new AbortController();
  try {
    return await withTimeout(ms, work(abort.signal));
  } catch (error) {
    if (error instanceof CheckFailure) abort.abort();
    throw error;
  }
}
