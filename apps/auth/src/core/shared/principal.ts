import type { User } from '@gatehouse/token';
import { isTwoFactor, type Proof, type SsoSignIn } from './gate.ts';
import type { Leased } from './lease.ts';

/** What is known of the sign-in behind a credential. An API key has none behind it. */
export interface Assurance {
  twoFactor: boolean;
  sso?: SsoSignIn;
}

export const assuranceOf = (proof: Proof): Assurance => ({ twoFactor: isTwoFactor(proof), sso: proof.sso });

interface UserPrincipal extends Assurance {
  user: User;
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
export type CheckedUser = Leased<{ user: User; strong: boolean; sso?: SsoSignIn; facts?: object }>;
