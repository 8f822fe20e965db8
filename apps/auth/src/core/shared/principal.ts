import type { User } from '@gatehouse/token';
import type { Leased } from './lease.ts';

interface UserPrincipal {
  user: User;
  /** The sign-in behind the credential used two factors. An API key has no sign-in behind it. */
  twoFactor: boolean;
  /** The scopes of an app's token. The user's own credentials have none. */
  scopes?: string[];
  /** How long a service may cache this result, if it requested a lease. */
  leaseMs?: number;
  /** What the features' state said about the check's demands. */
  facts?: object;
}

export interface SessionPrincipal extends UserPrincipal {
  via: 'session';
  session: { id: string; epoch: number };
}

/** Who is calling, and with which credential. Routes and checks take this type, and changes and events its `Actor`. */
export type Principal =
  SessionPrincipal | (UserPrincipal & { via: 'api_key'; keyId: string }) | (UserPrincipal & { via: 'grant' });

/** What a change and its audit events record of a principal. It travels to the user's object, so its names are fixed. */
export interface Actor {
  /** Null if the caller is unknown, or is the system itself. */
  actorId: string | null;
  ip: string | null;
  /** The API key that was used. */
  keyId?: string;
}

export function toActor(principal: Principal, ip: string | null): Actor {
  return { actorId: principal.user.id, ip, keyId: principal.via === 'api_key' ? principal.keyId : undefined };
}

/** What a user's object answers to a successful check of the user's own credential. `strong` means two factors. */
export type CheckedUser = Leased<{ user: User; strong: boolean; facts?: object }>;
