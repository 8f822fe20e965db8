import { LEASE_HEADER, type CheckRequest, type CheckResult, type ChecksBinding } from './checks.ts';
import { DEMAND_NAMES, demandsOf, type Demands } from './demands.ts';
import type { Environment } from './environment.ts';
import { DEFAULT_TIMEOUT_MS, gatehouseOrigin, NoVerdict, OWN_HEADERS, type GuardOptions } from './guard.ts';
import { HeldLeases } from './held-leases.ts';
import { sameResource, splitScopes } from './scopes.ts';
import { hasRole, type AppUser, type User } from './user.ts';

const overHttp = new Map<string, HeldLeases>();
const overBindings = new WeakMap<ChecksBinding, HeldLeases>();

/**
 * Makes the function that checks requests against the demands in `options`, over the binding if there is one and no `url` is set.
 * That function throws if Gatehouse gives no valid result.
 */
export function createChecker<Caller extends User | AppUser>(options: GuardOptions & Demands) {
  const { url, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  const demands = demandsOf(options);
  // Computed once, because a cache hit happens on almost every request.
  const demandsKey = JSON.stringify(Object.values(demands));
  return async (
    environment: Environment,
    method: string,
    headers: CheckRequest['headers'],
  ): Promise<CheckResult<Caller>> => {
    const binding = url === undefined ? environment.binding : undefined;
    const origin = binding ? '' : gatehouseOrigin(environment, { url });
    const leases = binding ? leasesOf(binding, overBindings) : leasesOf(origin, overHttp);
    const key = { method, headers, demandsKey };
    const user = leases.find(key);
    if (user) return { ok: true, user: user as Caller };
    return await leases.keep(key, async () => {
      const request = { method, headers, ...demands, lease: true };
      const result = await (binding
        ? inTime(timeoutMs, askOverBinding(binding, request))
        : withDeadline(timeoutMs, (signal) => askOverHttp(origin, request, signal)));
      return verdictIn<Caller>(result, request);
    });
  };
}

function leasesOf<Key>(
  gatehouse: Key,
  all: { get(key: Key): HeldLeases | undefined; set(key: Key, leases: HeldLeases): void },
): HeldLeases {
  let leases = all.get(gatehouse);
  if (!leases) all.set(gatehouse, (leases = new HeldLeases()));
  return leases;
}

function verdictIn<Caller>(result: CheckResult, question: CheckRequest): CheckResult<Caller> {
  // Something else may be answering at a wrong address, so only what looks like Gatehouse's verdict counts.
  const understood = result.ok
    ? typeof result.user?.id === 'string' && meets(result.user, question)
    : [401, 403].includes(result.status) && typeof result.code === 'string';
  if (!understood) throw new NoVerdict(`the reply was no verdict (status ${result.ok ? 200 : result.status})`);
  return result as CheckResult<Caller>;
}

/** Checks a successful reply against each demand, because an older Gatehouse ignores a demand that it does not know. */
const VERIFIERS: Record<keyof Demands, (user: Partial<Omit<AppUser, 'locale'>>, demands: Demands) => boolean> = {
  group({ groups }, { group }) {
    if (group === undefined || (Array.isArray(groups) && groups.includes(group.toLowerCase()))) return true;
    throw new NoVerdict('Gatehouse did not judge the group; deploy a newer one');
  },
  audience(user, { audience }) {
    if (audience === undefined) return true;
    if (typeof user.audience === 'string' && Array.isArray(user.scopes)) return sameResource(user.audience, audience);
    throw new NoVerdict('Gatehouse did not judge the audience; deploy a newer one');
  },
  scope: ({ scopes }, { scope }) => splitScopes(scope).every((each) => scopes?.includes(each)),
  // An app's token shows the role only with the scope `profile`.
  role: (user, { role = 'user', audience }) =>
    user.role === undefined ? audience !== undefined && role === 'user' : hasRole(user.role, role),
};

function meets(user: User | AppUser, demands: Demands): boolean {
  return Object.values(VERIFIERS).every((verify) => verify(user, demands));
}

async function askOverBinding(binding: ChecksBinding, question: CheckRequest): Promise<CheckResult> {
  try {
    return await binding.check(question);
  } catch {
    throw new NoVerdict('the call over the binding GATEHOUSE failed; its entrypoint must be "Checks"');
  }
}

async function askOverHttp(origin: string, question: CheckRequest, signal: AbortSignal): Promise<CheckResult> {
  const { method, headers } = question;
  const url = new URL('/api/verify', origin);
  for (const name of [...DEMAND_NAMES, 'lease'] as const)
    if (question[name] !== undefined) url.searchParams.set(name, String(question[name]));
  const response = await fetch(url.href, {
    headers: { ...OWN_HEADERS, ...headers, 'X-Forwarded-Method': method },
    // A redirect would carry the credential to an address that nobody chose.
    redirect: 'manual',
    signal,
  }).catch(() => {
    throw new NoVerdict(`${origin} could not be reached`);
  });
  const body: unknown = await response.json().catch(() => ({}));
  if (response.status === 200)
    return { ok: true, user: body as User, leaseMs: Number(response.headers.get(LEASE_HEADER)) };
  const { code, error } = body as { code: string; error: string };
  return { ok: false, status: response.status, code, error };
}

/** For a call over a binding, which takes no signal. */
function inTime<T>(ms: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new NoVerdict(`no reply within ${ms} ms`)), ms);
    const stop = () => clearTimeout(timer);
    work.then(stop, stop);
    work.then(resolve, reject);
  });
}

export async function withDeadline<T>(ms: number, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const abort = new AbortController();
  try {
    return await inTime(ms, work(abort.signal));
  } catch (error) {
    if (error instanceof NoVerdict) abort.abort();
    throw error;
  }
}
