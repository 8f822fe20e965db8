// Every Durable Object is reached through this file.
import { orOutage } from './failure.ts';
import { fromOutcome, type Outcome } from './outcome.ts';
import type { Env, Runtime } from './runtime.ts';

/** The name of each namespace in the log. */
const LOG_NAMES = {
  USERS: 'user_object',
  THROTTLES: 'throttle',
  NOT_BEFORE: 'not_before_object',
  APPS: 'app_object',
  ORGS: 'org_object',
  DEVICE_CODES: 'device_code_object',
  WEBHOOK_HUB: 'webhook_hub',
  WEBHOOKS: 'webhook_object',
} satisfies Partial<Record<keyof Env, string>>;

type Namespace = keyof typeof LOG_NAMES;

export function objectStub<Stub>({ env }: Runtime, namespace: Namespace, name: string): Stub {
  return env[namespace].getByName(name) as Stub;
}

export interface CallOptions {
  /** The call is safe to repeat, so it is tried again if the object was restarting, as in a deploy. */
  retry?: boolean;
}

/** Calls an object. A failure of the call itself is an outage. */
export function callObject<Stub, T>(
  runtime: Runtime,
  namespace: Namespace,
  name: string,
  invoke: (stub: Stub) => Promise<T>,
  { retry }: CallOptions = {},
): Promise<T> {
  const attempt = () => invoke(objectStub(runtime, namespace, name));
  const retryIfSafe = (error: { retryable?: boolean; overloaded?: boolean }) => {
    // Cloudflare says not to retry an overloaded object, since that adds to its load.
    if (!error.retryable || error.overloaded) throw error;
    return attempt();
  };
  return orOutage(LOG_NAMES[namespace], retry ? attempt().catch(retryIfSafe) : attempt());
}

/** Makes a function that calls one class of object, and throws the error that a method returns in its `Outcome`. */
export function objectCaller<Stub>(namespace: Namespace, defaults?: CallOptions) {
  return async <T>(
    runtime: Runtime,
    name: string,
    invoke: (stub: Stub) => Promise<Outcome<T>>,
    options = defaults,
  ): Promise<T> => fromOutcome(await callObject(runtime, namespace, name, invoke, options));
}
