// Generated from the route schemas by `npm run api-types`. Do not edit.

/** A user as an app sees them. The token’s scopes decide which fields are present. */
export interface AppUser {
  id: string;
  /** The app that holds the token. */
  client_id: string;
  audience: string;
  scopes: string[];
  /** Only with the scope `email`. */
  email?: string;
  /** Only with the scope `email`. */
  confirmed?: boolean;
  /** Only with the scope `profile`. */
  name?: string | null;
  /** Only with the scope `profile`. */
  username?: string | null;
  /** Only with the scope `profile`. */
  role?: 'user' | 'manager' | 'admin';
  /** Only with the scope `groups`. */
  groups?: string[];
  /** The organisation that the check named, or that the token is bound to. */
  org?: UserOrg;
  /** The user’s organisations. Only with the scope for them, and when the check names none. */
  orgs?: {
    id: string;
    slug: string;
    name: string;
    role: 'member' | 'admin' | 'owner';
    groups: string[];
  }[];
  /** Only with the scope `profile`, and if the user has one. */
  locale?: string;
}

/** A user as the API returns one. */
export interface User {
  id: string;
  email: string;
  role: 'user' | 'manager' | 'admin';
  name: string | null;
  username: string | null;
  confirmed: boolean;
  disabled: boolean;
  created_at: string;
  /** A new email address that is not confirmed yet. */
  pending_email: string | null;
  /** The id that an imported user had in the old system, if it was not a UUID. */
  external_id: string | null;
  /** Whether an authenticator app is on. */
  totp: boolean;
  /** How many passkeys the user has. */
  passkeys: number;
  /** An older server omits it, which does not mean false. */
  has_password?: boolean;
  /** An older server omits it. */
  groups?: string[];
  /** The user’s language tag, such as `de`, or null if it is unknown. An older server omits it. */
  locale?: string | null;
}

/** The organisation that a check named, with the user’s role and groups in it. */
export interface UserOrg {
  id: string;
  slug: string;
  name: string;
  role: 'member' | 'admin' | 'owner';
  groups: string[];
  /** Your own data on the organisation. Only an admin of the site can write it. */
  metadata: Record<string, unknown>;
}
