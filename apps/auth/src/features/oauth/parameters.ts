import { readText } from '@gatehouse/http';
import { BUILT_IN_SCOPES, isScope, sameResource } from '@gatehouse/rules';
import { ORGS_SCOPE, splitScopes } from '@gatehouse/token';
import type { RequestContext } from '../../platform/http/context.ts';
import type { App, GrantTerms } from '../apps/index.ts';
import { OAuthError } from './endpoint.ts';

const MAX_SCOPE_LENGTH = 1500;
/** OpenID scopes for data that we do not have. Much software requests them by default. */
const EMPTY_SCOPES = ['address', 'phone'];

/** A query or form as OAuth reads it: an empty parameter counts as absent, and a parameter may not be repeated. */
export class Parameters {
  readonly #all: URLSearchParams;

  constructor(text: string) {
    this.#all = new URLSearchParams(text);
  }

  static async ofForm({ c }: RequestContext): Promise<Parameters> {
    const text = await readText(c.req.raw);
    if (text.startsWith('{'))
      throw new OAuthError('invalid_request', 'Send a form, as application/x-www-form-urlencoded.');
    return new Parameters(text);
  }

  get(name: string): string | undefined {
    const [value, another] = this.#all.getAll(name).filter(Boolean);
    if (another === undefined) return value;
    throw new OAuthError(name === 'resource' ? 'invalid_target' : 'invalid_request', `Send ${name} once.`);
  }

  require(name: string): string {
    const value = this.get(name);
    if (value === undefined) throw new OAuthError('invalid_request', `The ${name} is missing.`);
    return value;
  }

  /** Undefined if it names none. */
  get scopes(): string[] | undefined {
    const scopes = splitScopes(this.get('scope'));
    return scopes.length > 0 ? scopes : undefined;
  }
}

export function toQuery(fields: Record<string, string | undefined>): string {
  const present = Object.entries(fields).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return new URLSearchParams(present).toString();
}

/** Adds parameters, and leaves the URI's own query as it was registered. */
export function withQuery(uri: string, fields: Record<string, string | undefined>): string {
  const query = toQuery(fields);
  return query ? `${uri}${uri.includes('?') ? '&' : '?'}${query}` : uri;
}

/** The scopes and the audience that an app requests. Throws if it may not have them. */
export function readTerms(app: App, parameters: Parameters, via: GrantTerms['via']): GrantTerms {
  const isOwn = (scope: string) => app.scopes.includes(scope);
  const scopes = (parameters.scopes ?? [])
    .filter((scope) => isOwn(scope) || !EMPTY_SCOPES.includes(scope))
    // Our own scopes mean nothing for an app that registered itself.
    .filter((scope) => !app.open || !scope.startsWith('gatehouse:'));
  // An open app has no list of scopes. Its resource decides what they mean.
  const isAllowed = (scope: string) => BUILT_IN_SCOPES.includes(scope) || (app.open ? isScope(scope) : isOwn(scope));
  if (!scopes.every(isAllowed)) throw new OAuthError('invalid_scope', 'The app was not given one of these scopes.');
  if (scopes.join(' ').length > MAX_SCOPE_LENGTH)
    throw new OAuthError('invalid_scope', 'These are too many scopes for one token.');

  const resource = parameters.get('resource');
  if (resource === undefined && app.open)
    throw new OAuthError('invalid_target', 'An app that no admin registered has to name a resource.');
  const audience = resource === undefined ? app.clientId : app.resources.find((each) => sameResource(each, resource));
  if (!audience) throw new OAuthError('invalid_target', 'The app was not given this resource.');
  return {
    clientId: app.clientId,
    appVersion: app.version,
    audience,
    scopes,
    via,
    readsOrgs: scopes.includes(ORGS_SCOPE) || undefined,
  };
}

/** The organisation that a request names, as a slug or an id. */
export function readOrganization(parameters: Parameters): string | undefined {
  const name = parameters.get('organization');
  if (name !== undefined && !/^[\w-]{1,64}$/.test(name))
    throw new OAuthError('invalid_request', 'The organization is a slug or an id.');
  return name;
}
