import type { AnyMail } from '../platform/mail/jobs.ts';
import type { StateDefinition } from './object/account.ts';
import type { Operation } from './object/operation.ts';
import type { Registry } from './object/user-object.ts';
import type { Change, Guard } from './shared/change.ts';
import type { Method } from './shared/gate.ts';
import { setAuthenticators, type Authenticator } from './worker/authenticate.ts';
import type { Endpoint, Route } from './worker/route.ts';
import type { SignInHandler } from './worker/sign-in-routes.ts';
import type { SignInWrapper } from './worker/sign-in.ts';

/** What a feature answers over HTTP. */
export interface Api {
  routes: Route[];
  endpoints?: Endpoint[];
  signIn?: SignInHandler;
  signInWrappers?: Partial<Record<Method, SignInWrapper>>;
}

/** What a feature adds to the Worker and to the user's object. docs/architecture.md shows how to write one. */
export interface Feature {
  /** The folders of the features whose `index.ts` this one imports. The lint reads this list, and allows no others. */
  dependsOn?: string[];
  /** Loaded with the first request, so that an isolate which runs only objects, checks or mail builds no route. */
  api?: (registry: Registry) => Promise<Api>;
  authenticators?: Authenticator[];
  changes?: Change<never>[];
  guards?: Guard[];
  states?: StateDefinition[];
  operations?: Operation<never, unknown>[];
  mail?: AnyMail[];
}

function indexBy<Item>(items: Item[], nameOf: (item: Item) => string): Map<string, Item> {
  const index = new Map(items.map((item) => [nameOf(item), item]));
  if (index.size < items.length) throw new TypeError('Two changes, operations or mails have the same name.');
  return index;
}

/** Gathers the parts of all features. Call it once, as the Worker starts. */
export function register(features: Feature[]): Registry & { mails: Map<string, AnyMail> } {
  const all = <Part>(partsOf: (feature: Feature) => Part[] | undefined) =>
    features.flatMap((each) => partsOf(each) ?? []);
  setAuthenticators(all((each) => each.authenticators));
  return {
    changes: indexBy(
      all((each) => each.changes),
      ({ name }) => name,
    ),
    operations: indexBy(
      all((each) => each.operations),
      ({ name }) => name,
    ),
    mails: indexBy(
      all((each) => each.mail),
      ({ kind }) => kind,
    ),
    states: all((each) => each.states),
    guards: all((each) => each.guards),
  };
}
