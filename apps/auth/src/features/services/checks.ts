import { ApiError } from '@gatehouse/http';
import { normalizeGroup } from '@gatehouse/rules';
import {
  ORG_ROLES,
  ROLES,
  type AppUser,
  type CheckRequest,
  type CheckResult,
  type Demands,
  type User,
} from '@gatehouse/token';
import { WorkerEntrypoint } from 'cloudflare:workers';
import { report } from '../../platform/failure.ts';
import { runtimeOf, type Env } from '../../platform/runtime.ts';
import { refuseBlank, verify } from './verify.ts';

const READ = new Set(['authorization', 'cookie', 'x-csrf-token']);

/** The usual headers are read directly. Building a `Headers` would be 3% of a check. */
function readerOf(headers: CheckRequest['headers'] = {}): Pick<Headers, 'get'> {
  const names = Object.keys(headers);
  const isUsual = names.length > 0 && names.every((name) => READ.has(name) && typeof headers[name] === 'string');
  return isUsual ? { get: (name) => headers[name.toLowerCase()] ?? null } : new Headers(headers);
}

function readGroup(name: string | undefined): string | undefined {
  if (name === undefined) return undefined;
  const { value, problem } = normalizeGroup(name);
  if (problem) throw new ApiError('bad_request', { message: `Bad group: ${problem}` });
  return value;
}

/** RPC has no schema, so this does what the route's query does. */
function readDemands(check: CheckRequest): Demands {
  const { role, orgRole } = check;
  if (role !== undefined && !ROLES.includes(role))
    throw new ApiError('bad_request', { message: 'The role must be user, manager or admin.' });
  if (orgRole !== undefined && !ORG_ROLES.includes(orgRole))
    throw new ApiError('bad_request', { message: 'The role must be member, admin or owner.' });
  refuseBlank(check);
  return { ...check, group: readGroup(check.group), orgGroup: readGroup(check.orgGroup) };
}

/** `GET /api/verify` over RPC. A service that is bound to this entrypoint can check requests and do nothing else. */
export class Checks extends WorkerEntrypoint<Env> {
  async check(check: CheckRequest): Promise<CheckResult<User | AppUser>> {
    try {
      const { method, headers, lease } = check;
      const request = { method, headers: readerOf(headers), lease: lease === true };
      const { user, leaseMs } = await verify(runtimeOf(this.env), request, readDemands(check));
      return leaseMs ? { ok: true, user, leaseMs } : { ok: true, user };
    } catch (thrown) {
      const { status, code, message } = report(thrown, { route: 'Checks.check' });
      return { ok: false, status, code, error: message };
    }
  }
}
