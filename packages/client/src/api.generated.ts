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

/** A member of an organisation. */
export interface Member {
  user_id: string;
  email: string;
  name: string | null;
  role: 'member' | 'admin' | 'owner';
  groups: string[];
  sso_exempt: boolean;
  /** Whether they have an authenticator app or a passkey. Only admins and owners see it. */
  second_factor?: boolean;
}

/** An organisation: a customer company. */
export interface Org {
  id: string;
  /** It never changes, and is never used for another organisation. */
  slug: string;
  name: string;
  suspended: boolean;
  /** Your own data on the organisation. Only an admin of the site can write it. */
  metadata: Record<string, unknown>;
  require_second_factor: boolean;
  require_sso: boolean;
  sso_session_hours: number;
  auto_join: boolean;
  created_at: string;
}

/** A domain that an organisation has claimed. */
export interface OrgDomain {
  domain: string;
  verified: boolean;
  /** It was verified, and its record is gone. Only identities that are already linked sign in. */
  lapsed: boolean;
  /** The TXT record to publish, and to leave in place. */
  record: {
    name: string;
    value: string;
  };
}

/** An invitation to an organisation. Its token is only in the mail. */
export interface OrgInvitation {
  id: string;
  email: string;
  role: 'member' | 'admin' | 'owner';
  groups: string[];
  client_id: string | null;
  invited_by: string;
  created_at: string;
  expires_at: string;
}

/** An organisation’s connection to its identity provider. */
export interface SsoConnection {
  id: string;
  type: 'oidc' | 'saml';
  enabled: boolean;
  /** For SAML, the identity provider’s entity ID. */
  issuer: string;
  client_id: string | null;
  metadata_url: string | null;
  certificates: {
    fingerprint: string;
    expires_at: string;
  }[];
  email_claim: string | null;
  /** Since it was last saved. */
  last_test: {
    created_at: string;
    /** Null if it passed. */
    problem:
      | (
          | 'idp_refused'
          | 'unreachable'
          | 'secret'
          | 'too_large'
          | 'malformed'
          | 'unsigned'
          | 'certificate'
          | 'weak_algorithm'
          | 'decryption'
          | 'issuer'
          | 'audience'
          | 'recipient'
          | 'clock'
          | 'no_email'
          | 'email_unverified'
          | 'domain'
          | 'hosted_domain'
          | 'not_fresh'
          | 'privileged'
          | 'undo_pending'
          | 'account_disabled'
          | 'signup_closed'
          | 'not_linked'
          | 'limit_reached'
          | 'not_offered'
          | 'stale'
          | 'throttled'
          | 'unavailable'
        )
      | null;
    /** What the identity provider sent in place of the right value. */
    found: string | null;
    subject: string | null;
    email: string | null;
    name: string | null;
    claims: {
      name: string;
      value: string;
    }[];
  } | null;
}

export interface Todo {
  id: string;
  title: string;
  user_id: string;
  created_at: string;
  updated_at: string;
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

export interface Routes {
  /** List the apps that admins registered */
  'GET /admin/apps': {
    query: {
      limit?: string;
      cursor?: string;
    };
    reply: {
      name: string;
      redirect_uris: string[];
      /** The app has a secret. This cannot change. */
      confidential: boolean;
      /** Users are not asked for consent. */
      trusted: boolean;
      /** The services that it may request a token for. */
      resources: string[];
      /** Its custom scopes, beyond those of OpenID. */
      scopes: string[];
      /** Only members of these may use the app. If it is empty, everybody may. */
      groups: string[];
      /** The app may use the device flow. */
      device: boolean;
      post_logout_redirect_uris: string[];
      backchannel_logout_uri: string | null;
      /** Where an accepted invitation leads, and where the organisation pages link back to. */
      home_url: string | null;
      /** The id of the organisation whose members alone may use it. This cannot change. A slug is accepted too. */
      org: string | null;
      client_id: string;
      registered: boolean;
      created_at: string;
    }[];
  };

  /** Register an app, whose secret is shown once */
  'POST /admin/apps': {
    body: {
      name: string;
      redirect_uris?: string[];
      /** The app has a secret. This cannot change. */
      confidential?: boolean;
      /** Users are not asked for consent. */
      trusted?: boolean;
      /** The services that it may request a token for. */
      resources?: string[];
      /** Its custom scopes, beyond those of OpenID. */
      scopes?: string[];
      /** Only members of these may use the app. If it is empty, everybody may. */
      groups?: string[];
      /** The app may use the device flow. */
      device?: boolean;
      post_logout_redirect_uris?: string[];
      backchannel_logout_uri?: string | null;
      /** Where an accepted invitation leads, and where the organisation pages link back to. */
      home_url?: string | null;
      /** The id of the organisation whose members alone may use it. This cannot change. A slug is accepted too. */
      org?: string | null;
    };
    reply: {
      name: string;
      redirect_uris: string[];
      /** The app has a secret. This cannot change. */
      confidential: boolean;
      /** Users are not asked for consent. */
      trusted: boolean;
      /** The services that it may request a token for. */
      resources: string[];
      /** Its custom scopes, beyond those of OpenID. */
      scopes: string[];
      /** Only members of these may use the app. If it is empty, everybody may. */
      groups: string[];
      /** The app may use the device flow. */
      device: boolean;
      post_logout_redirect_uris: string[];
      backchannel_logout_uri: string | null;
      /** Where an accepted invitation leads, and where the organisation pages link back to. */
      home_url: string | null;
      /** The id of the organisation whose members alone may use it. This cannot change. A slug is accepted too. */
      org: string | null;
      client_id: string;
      registered: boolean;
      created_at: string;
      client_secret?: string;
    };
  };

  /** Remove an app, and end all its tokens */
  'DELETE /admin/apps/{client_id}': {
    reply: 'ok';
  };

  /** Get an app */
  'GET /admin/apps/{client_id}': {
    reply: {
      name: string;
      redirect_uris: string[];
      /** The app has a secret. This cannot change. */
      confidential: boolean;
      /** Users are not asked for consent. */
      trusted: boolean;
      /** The services that it may request a token for. */
      resources: string[];
      /** Its custom scopes, beyond those of OpenID. */
      scopes: string[];
      /** Only members of these may use the app. If it is empty, everybody may. */
      groups: string[];
      /** The app may use the device flow. */
      device: boolean;
      post_logout_redirect_uris: string[];
      backchannel_logout_uri: string | null;
      /** Where an accepted invitation leads, and where the organisation pages link back to. */
      home_url: string | null;
      /** The id of the organisation whose members alone may use it. This cannot change. A slug is accepted too. */
      org: string | null;
      client_id: string;
      registered: boolean;
      created_at: string;
    };
  };

  /** Change an app */
  'PATCH /admin/apps/{client_id}': {
    body: {
      name?: string;
      redirect_uris?: string[];
      /** The app has a secret. This cannot change. */
      confidential?: boolean;
      /** Users are not asked for consent. */
      trusted?: boolean;
      /** The services that it may request a token for. */
      resources?: string[];
      /** Its custom scopes, beyond those of OpenID. */
      scopes?: string[];
      /** Only members of these may use the app. If it is empty, everybody may. */
      groups?: string[];
      /** The app may use the device flow. */
      device?: boolean;
      post_logout_redirect_uris?: string[];
      backchannel_logout_uri?: string | null;
      /** Where an accepted invitation leads, and where the organisation pages link back to. */
      home_url?: string | null;
      /** The id of the organisation whose members alone may use it. This cannot change. A slug is accepted too. */
      org?: string | null;
    };
    reply: {
      name: string;
      redirect_uris: string[];
      /** The app has a secret. This cannot change. */
      confidential: boolean;
      /** Users are not asked for consent. */
      trusted: boolean;
      /** The services that it may request a token for. */
      resources: string[];
      /** Its custom scopes, beyond those of OpenID. */
      scopes: string[];
      /** Only members of these may use the app. If it is empty, everybody may. */
      groups: string[];
      /** The app may use the device flow. */
      device: boolean;
      post_logout_redirect_uris: string[];
      backchannel_logout_uri: string | null;
      /** Where an accepted invitation leads, and where the organisation pages link back to. */
      home_url: string | null;
      /** The id of the organisation whose members alone may use it. This cannot change. A slug is accepted too. */
      org: string | null;
      client_id: string;
      registered: boolean;
      created_at: string;
    };
  };

  /** Replace an app’s secret. The new one is shown once */
  'POST /admin/apps/{client_id}/secrets': {
    body: {
      overlap_seconds?: number;
    };
    reply: {
      name: string;
      redirect_uris: string[];
      /** The app has a secret. This cannot change. */
      confidential: boolean;
      /** Users are not asked for consent. */
      trusted: boolean;
      /** The services that it may request a token for. */
      resources: string[];
      /** Its custom scopes, beyond those of OpenID. */
      scopes: string[];
      /** Only members of these may use the app. If it is empty, everybody may. */
      groups: string[];
      /** The app may use the device flow. */
      device: boolean;
      post_logout_redirect_uris: string[];
      backchannel_logout_uri: string | null;
      /** Where an accepted invitation leads, and where the organisation pages link back to. */
      home_url: string | null;
      /** The id of the organisation whose members alone may use it. This cannot change. A slug is accepted too. */
      org: string | null;
      client_id: string;
      registered: boolean;
      created_at: string;
      client_secret: string;
    };
  };

  /** List audit events */
  'GET /admin/events': {
    query: {
      limit?: string;
      cursor?: string;
      user_id?: string;
      actor_id?: string;
      type?: string;
      /** From this time, or from the start of this date in UTC. */
      since?: string;
      /** Before this time, or to the end of this date in UTC. */
      until?: string;
    };
    reply: {
      id: string;
      type: string;
      actor_id: string | null;
      user_id: string;
      ip: string | null;
      details: Record<string, string>;
      /** Of `details.client_id`, if an admin registered that app. */
      app_name?: string;
      /** True if an admin has removed that app. */
      app_removed?: boolean;
      created_at: string;
      user_email: string | null;
      actor_email: string | null;
    }[];
  };

  /** The groups in use, by name, with how many users each has */
  'GET /admin/groups': {
    query: {
      limit?: string;
      cursor?: string;
    };
    reply: {
      name: string;
      count: number;
    }[];
  };

  /** List and search organisations */
  'GET /admin/orgs': {
    query: {
      limit?: string;
      cursor?: string;
      q?: string;
      status?: 'suspended' | 'ownerless';
    };
    reply: {
      id: string;
      /** It never changes, and is never used for another organisation. */
      slug: string;
      name: string;
      suspended: boolean;
      /** Your own data on the organisation. Only an admin of the site can write it. */
      metadata: Record<string, unknown>;
      require_second_factor: boolean;
      require_sso: boolean;
      sso_session_hours: number;
      auto_join: boolean;
      created_at: string;
      /** It has an owner whose account is not disabled. */
      has_owner: boolean;
    }[];
  };

  /** Create an organisation, with no members */
  'POST /admin/orgs': {
    body: {
      name: string;
      /** By default it is made from the name. */
      slug?: string;
    };
    reply: Org;
  };

  /** Suspend an organisation, lift that, or change its metadata */
  'PATCH /admin/orgs/{org}': {
    body: {
      suspended?: boolean;
      /** A JSON merge patch (RFC 7396): null removes a key. */
      metadata?: object;
    };
    reply: Org;
  };

  /** Make a user a member with no invitation, or set a member’s role and groups */
  'PUT /admin/orgs/{org}/members/{user_id}': {
    body: {
      role: 'member' | 'admin' | 'owner';
      groups?: string[];
    };
    reply: Member;
  };

  /** Totals, and the last 30 days in UTC */
  'GET /admin/stats': {
    reply: {
      users: number;
      admins: number;
      managers: number;
      disabled: number;
      unconfirmed: number;
      second_factor: number;
      days: {
        day: string;
        signups: number;
        signins: number;
        failures: number;
      }[];
    };
  };

  /** List and search users */
  'GET /admin/users': {
    query: {
      limit?: string;
      cursor?: string;
      q?: string;
      /** The user’s present email address, exactly. */
      email?: string;
      role?: 'user' | 'manager' | 'admin';
      group?: string;
      status?: 'active' | 'disabled' | 'unconfirmed';
      confirmed?: 'true' | 'false';
    };
    reply: User[];
  };

  /** Invite a user */
  'POST /admin/users': {
    body: {
      email: string;
      name?: string | null;
      role?: 'user' | 'manager' | 'admin';
      groups?: string[];
      locale?: string | null;
    };
    reply: User;
  };

  /** Delete a user */
  'DELETE /admin/users/{id}': {
    reply: 'ok';
  };

  /** Show a user */
  'GET /admin/users/{id}': {
    reply: User;
  };

  /** Change a user’s role, groups, email address, name or username, or disable or enable them */
  'PATCH /admin/users/{id}': {
    body: {
      role?: 'user' | 'manager' | 'admin';
      disabled?: boolean;
      email?: string;
      name?: string | null;
      username?: string | null;
      /** Replaces the whole list. */
      groups?: string[];
      add_groups?: string[];
      remove_groups?: string[];
    };
    reply: User;
  };

  /** Download a user’s data */
  'GET /admin/users/{id}/export': {
    reply: {
      /** The version of this document’s format, which is 1. */
      format: number;
      exported_at: string;
      user: User;
      confirmed_at: string | null;
      pending_username: string | null;
      totp_enabled_at: string | null;
      recovery_codes_left: number;
      email_changes: {
        from: string;
        created_at: string;
      }[];
      memberships: {
        org_id: string;
        org_slug: string;
        role: string;
        groups: string[];
        sso_exempt: boolean;
        created_at: string;
      }[];
      identities: {
        id: string;
        provider: string;
        issuer: string;
        subject: string;
        email: string | null;
        created_at: string;
      }[];
      passkeys: {
        id: string;
        name: string;
        last_used_at: string | null;
        created_at: string;
      }[];
      sessions: {
        id: string;
        device: string;
        ip: string | null;
        location: string | null;
        last_seen_at: string;
        created_at: string;
      }[];
      api_keys: {
        id: string;
        name: string;
        role?: string;
        expires_at: string | null;
        last_used_at: string | null;
        created_at: string;
      }[];
      grants: {
        client_id: string;
        audience: string;
        scopes: string[];
        last_used_at: string;
        created_at: string;
      }[];
      consents: {
        client_id: string;
        audience: string;
        scopes: string[];
        created_at: string;
      }[];
      events: {
        id: string;
        type: string;
        user_id: string;
        actor_id: string | null;
        /** Only where the user is the actor. */
        ip: string | null;
        /** Empty for what the user did to somebody else. */
        details: Record<string, string>;
        created_at: string;
      }[];
      todos: {
        id: string;
        title: string;
        created_at: string;
        updated_at: string;
      }[];
    };
  };

  /** Remove a user’s second factors, sessions and keys */
  'DELETE /admin/users/{id}/factors': {
    reply: 'ok';
  };

  /** List a user’s accounts at providers */
  'GET /admin/users/{id}/identities': {
    reply: {
      id: string;
      provider: string;
      provider_name: string;
      email: string | null;
      created_at: string;
    }[];
  };

  /** Send a user’s invitation again */
  'POST /admin/users/{id}/invitations': {
    reply: 'ok';
  };

  /** List a user’s organisations */
  'GET /admin/users/{id}/orgs': {
    reply: {
      id: string;
      slug: string;
      name: string;
      role: 'member' | 'admin' | 'owner';
      groups: string[];
      suspended?: true;
    }[];
  };

  /** Mail a user a reset link */
  'POST /admin/users/{id}/password_resets': {
    reply: 'ok';
  };

  /** Sign a user out everywhere */
  'DELETE /admin/users/{id}/sessions': {
    reply: 'ok';
  };

  /** List a user’s devices */
  'GET /admin/users/{id}/sessions': {
    reply: {
      id: string;
      current: boolean;
      device: string;
      ip: string | null;
      location: string | null;
      created_at: string;
      last_seen_at: string;
    }[];
  };

  /** List a user’s todos */
  'GET /admin/users/{id}/todos': {
    query: {
      limit?: string;
      cursor?: string;
    };
    reply: Todo[];
  };

  /** List the webhooks */
  'GET /admin/webhooks': {
    reply: {
      id: string;
      url: string;
      events: (
        | 'user.created'
        | 'user.updated'
        | 'user.deleted'
        | 'org.created'
        | 'org.updated'
        | 'org.deleted'
        | 'membership.created'
        | 'membership.updated'
        | 'membership.deleted'
      )[];
      enabled: boolean;
      /** It was turned off because its receiver kept failing. */
      failing: boolean;
      /** Every attempt since this time has failed. */
      failing_since: string | null;
      created_at: string;
      last_delivered_at: string | null;
    }[];
  };

  /** Add a webhook, whose secret is shown once */
  'POST /admin/webhooks': {
    body: {
      url: string;
      events?: string[];
    };
    reply: {
      id: string;
      url: string;
      events: (
        | 'user.created'
        | 'user.updated'
        | 'user.deleted'
        | 'org.created'
        | 'org.updated'
        | 'org.deleted'
        | 'membership.created'
        | 'membership.updated'
        | 'membership.deleted'
      )[];
      enabled: boolean;
      /** It was turned off because its receiver kept failing. */
      failing: boolean;
      /** Every attempt since this time has failed. */
      failing_since: string | null;
      created_at: string;
      last_delivered_at: string | null;
      secret: string;
    };
  };

  /** Remove a webhook */
  'DELETE /admin/webhooks/{id}': {
    reply: 'ok';
  };

  /** Get a webhook */
  'GET /admin/webhooks/{id}': {
    reply: {
      id: string;
      url: string;
      events: (
        | 'user.created'
        | 'user.updated'
        | 'user.deleted'
        | 'org.created'
        | 'org.updated'
        | 'org.deleted'
        | 'membership.created'
        | 'membership.updated'
        | 'membership.deleted'
      )[];
      enabled: boolean;
      /** It was turned off because its receiver kept failing. */
      failing: boolean;
      /** Every attempt since this time has failed. */
      failing_since: string | null;
      created_at: string;
      last_delivered_at: string | null;
    };
  };

  /** Change a webhook, or turn it on or off */
  'PATCH /admin/webhooks/{id}': {
    body: {
      url?: string;
      events?: string[];
      enabled?: boolean;
    };
    reply: {
      id: string;
      url: string;
      events: (
        | 'user.created'
        | 'user.updated'
        | 'user.deleted'
        | 'org.created'
        | 'org.updated'
        | 'org.deleted'
        | 'membership.created'
        | 'membership.updated'
        | 'membership.deleted'
      )[];
      enabled: boolean;
      /** It was turned off because its receiver kept failing. */
      failing: boolean;
      /** Every attempt since this time has failed. */
      failing_since: string | null;
      created_at: string;
      last_delivered_at: string | null;
    };
  };

  /** List a webhook’s latest deliveries */
  'GET /admin/webhooks/{id}/deliveries': {
    query: {
      limit?: string;
      state?: 'pending' | 'delivered' | 'failed';
    };
    reply: {
      id: string;
      type:
        | 'user.created'
        | 'user.updated'
        | 'user.deleted'
        | 'org.created'
        | 'org.updated'
        | 'org.deleted'
        | 'membership.created'
        | 'membership.updated'
        | 'membership.deleted'
        | 'webhook.test';
      /** The JSON, as it is signed. */
      body: string;
      state: 'pending' | 'delivered' | 'failed';
      /** Of the last try. 0 is for no answer. */
      status: number | null;
      tries: number;
      created_at: string;
      last_try_at: string | null;
      next_try_at: string | null;
    }[];
  };

  /** Send a delivery again now, or without its id a test */
  'POST /admin/webhooks/{id}/deliveries': {
    body: {
      delivery_id?: string;
    };
    reply: {
      id: string;
      type:
        | 'user.created'
        | 'user.updated'
        | 'user.deleted'
        | 'org.created'
        | 'org.updated'
        | 'org.deleted'
        | 'membership.created'
        | 'membership.updated'
        | 'membership.deleted'
        | 'webhook.test';
      /** The JSON, as it is signed. */
      body: string;
      state: 'pending' | 'delivered' | 'failed';
      /** Of the last try. 0 is for no answer. */
      status: number | null;
      tries: number;
      created_at: string;
      last_try_at: string | null;
      next_try_at: string | null;
    };
  };

  /** Replace a webhook’s secret. The new one is shown once */
  'POST /admin/webhooks/{id}/secrets': {
    body: {
      overlap_seconds?: number;
    };
    reply: {
      id: string;
      url: string;
      events: (
        | 'user.created'
        | 'user.updated'
        | 'user.deleted'
        | 'org.created'
        | 'org.updated'
        | 'org.deleted'
        | 'membership.created'
        | 'membership.updated'
        | 'membership.deleted'
      )[];
      enabled: boolean;
      /** It was turned off because its receiver kept failing. */
      failing: boolean;
      /** Every attempt since this time has failed. */
      failing_since: string | null;
      created_at: string;
      last_delivered_at: string | null;
      secret: string;
    };
  };

  /** Where a page can link back to a registered app */
  'GET /apps/{client_id}/home': {
    reply: {
      name: string;
      home_url: string;
    };
  };

  /** What to do with an app’s request when nobody is signed in */
  'GET /authorizations': {
    query: {
      /** The query of the app’s request, without the question mark. */
      request: string;
    };
    reply:
      | {
          step: 'redirect';
          location: string;
        }
      | {
          /** An unregistered app’s request is invalid. Show `problem`, and link to `location`. */
          step: 'leave';
          app: {
            client_id: string;
            name: string;
            /** An admin registered it. Any other app chose its own name, which nobody has checked. */
            registered: boolean;
          };
          location: string;
          problem: string;
        }
      | {
          /** The user may not use the app. Say why, and link to `location`. */
          step: 'refused';
          /** Absent if the user is in none of the app’s groups. */
          reason?: 'not_a_member' | 'org_second_factor_required';
          app: {
            client_id: string;
            name: string;
            /** An admin registered it. Any other app chose its own name, which nobody has checked. */
            registered: boolean;
          };
          /** The query of the app’s request, without the question mark. */
          request: string;
          location: string;
        }
      | {
          step: 'sign_in';
          app: {
            client_id: string;
            name: string;
            /** An admin registered it. Any other app chose its own name, which nobody has checked. */
            registered: boolean;
          };
          /** The query of the app’s request, without the question mark. */
          request: string;
          login_hint: string | null;
          /** The app expects somebody else than is signed in. */
          other_account: boolean;
        }
      | {
          app: {
            client_id: string;
            name: string;
            /** An admin registered it. Any other app chose its own name, which nobody has checked. */
            registered: boolean;
          };
          scopes: string[];
          resource: string | null;
          /** The organisation that the access is for. */
          org_name?: string;
          /** The access goes on after the user signs out. */
          lasting: boolean;
          step: 'consent';
          /** The query of the app’s request, without the question mark. */
          request: string;
          redirect_uri: string;
        };
  };

  /** Ask for the confirmation link again */
  'POST /confirmations': {
    body: {
      email: string;
    };
    reply: 'ok';
  };

  /** See whether a confirmation link is good */
  'GET /confirmations/{token}': {
    reply: 'ok';
  };

  /** Confirm an email address, with the account’s session or password */
  'PATCH /confirmations/{token}': {
    body: {
      password?: string | null;
    };
    reply: 'ok';
  };

  /** Get the CSRF token, for the refresh cookie */
  'GET /csrf': {
    reply: {
      csrf: string;
    };
  };

  /** Whether the settings parse */
  'GET /health': {
    reply: 'ok';
  };

  /** See whether the SAML Worker answers */
  'GET /health/saml': {
    reply: 'ok';
  };

  /** See an invitation to an organisation, without accepting it */
  'GET /invitations/{token}': {
    reply: {
      org: {
        name: string;
      };
      email: string;
      role: 'member' | 'admin' | 'owner';
      /** The sender’s email address. */
      invited_by: string;
      /** Where to go after accepting, if the invitation names an app. */
      home_url?: string;
    };
  };

  /** Accept an invitation, which also confirms my email address */
  'POST /invitations/{token}': {
    reply: {
      org: {
        id: string;
        slug: string;
        name: string;
      };
      /** Where to go after accepting, if the invitation names an app. */
      home_url?: string;
    };
  };

  /** The public keys of access tokens */
  'GET /jwks': {
    reply: {
      keys: {
        kty?: string;
        kid?: string;
        alg?: string;
        use?: string;
        crv?: string;
        x?: string;
      }[];
    };
  };

  /** See where a mailed link was sent, and whether it has anything left to do */
  'GET /links/{token}': {
    reply: {
      /** The route that accepts the token. */
      route: 'password_resets' | 'confirmations';
      email: string;
      /** `confirmed`: the email address is already confirmed. */
      state: 'live' | 'confirmed';
      /** It sets the first password of an invited user. */
      invitation: boolean;
      /** It also undoes an email change, and restores `email`. */
      undo: boolean;
    };
  };

  /** What to do with an app’s request to sign the user out */
  'GET /logout_requests': {
    query: {
      request?: string;
    };
    reply: {
      app: {
        client_id: string;
        name: string;
        /** An admin registered it. Any other app chose its own name, which nobody has checked. */
        registered: boolean;
      } | null;
      /** Whether the user has to say so, before they are signed out. */
      ask: boolean;
      /** Where to go afterwards. */
      redirect: string | null;
    };
  };

  /** Delete my account */
  'DELETE /me': {
    body: {
      /** Needed unless the account has no password. */
      current_password?: string;
    };
    reply: 'ok';
  };

  /** Show my account */
  'GET /me': {
    reply: User;
  };

  /** Change my name, username or language */
  'PATCH /me': {
    body: {
      name?: string | null;
      username?: string | null;
      locale?: string | null;
    };
    reply: User;
  };

  /** List the apps that I am connected to */
  'GET /me/apps': {
    reply: {
      client_id: string;
      name: string;
      /** An admin registered it. Any other app chose its own name, which nobody has checked. */
      registered: boolean;
      scopes: string[];
      resources: string[];
      /** The organisations that its grants are bound to, if any. */
      org_names?: string[];
      created_at: string;
      last_used_at: string;
    }[];
  };

  /** End an app’s grants, and forget my consent */
  'DELETE /me/apps/{client_id}': {
    reply: 'ok';
  };

  /** Answer an app’s request, or learn what has to come first */
  'POST /me/authorizations': {
    body: {
      /** The query of the app’s request, without the question mark. */
      request: string;
      decision?: 'allow' | 'deny';
      /** Whom the page showed. If another is signed in by now, they are asked anew. */
      user_id?: string;
    };
    reply:
      | {
          step: 'redirect';
          location: string;
        }
      | {
          /** An unregistered app’s request is invalid. Show `problem`, and link to `location`. */
          step: 'leave';
          app: {
            client_id: string;
            name: string;
            /** An admin registered it. Any other app chose its own name, which nobody has checked. */
            registered: boolean;
          };
          location: string;
          problem: string;
        }
      | {
          /** The user may not use the app. Say why, and link to `location`. */
          step: 'refused';
          /** Absent if the user is in none of the app’s groups. */
          reason?: 'not_a_member' | 'org_second_factor_required';
          app: {
            client_id: string;
            name: string;
            /** An admin registered it. Any other app chose its own name, which nobody has checked. */
            registered: boolean;
          };
          /** The query of the app’s request, without the question mark. */
          request: string;
          location: string;
        }
      | {
          step: 'sign_in';
          app: {
            client_id: string;
            name: string;
            /** An admin registered it. Any other app chose its own name, which nobody has checked. */
            registered: boolean;
          };
          /** The query of the app’s request, without the question mark. */
          request: string;
          login_hint: string | null;
          /** The app expects somebody else than is signed in. */
          other_account: boolean;
        }
      | {
          app: {
            client_id: string;
            name: string;
            /** An admin registered it. Any other app chose its own name, which nobody has checked. */
            registered: boolean;
          };
          scopes: string[];
          resource: string | null;
          /** The organisation that the access is for. */
          org_name?: string;
          /** The access goes on after the user signs out. */
          lasting: boolean;
          step: 'consent';
          /** The query of the app’s request, without the question mark. */
          request: string;
          redirect_uri: string;
        };
  };

  /** See what the device that shows a code asks for, and with a decision answer it */
  'POST /me/devices': {
    body: {
      user_code: string;
      decision?: 'allow' | 'deny';
    };
    reply: {
      app: {
        client_id: string;
        name: string;
        /** An admin registered it. Any other app chose its own name, which nobody has checked. */
        registered: boolean;
      };
      scopes: string[];
      resource: string | null;
      /** The organisation that the access is for. */
      org_name?: string;
      /** The access goes on after the user signs out. */
      lasting: boolean;
      user_code: string;
      location: string | null;
    };
  };

  /** Cancel a pending change of my email address */
  'DELETE /me/email': {
    reply: 'ok';
  };

  /** Ask to change my email address */
  'POST /me/email': {
    body: {
      /** Needed unless the account has no password. */
      current_password?: string;
      email: string;
    };
    reply: 'ok';
  };

  /** List what happened to my account */
  'GET /me/events': {
    query: {
      limit?: string;
      cursor?: string;
    };
    reply: {
      id: string;
      type: string;
      actor_id: string | null;
      user_id: string;
      ip: string | null;
      details: Record<string, string>;
      /** Of `details.client_id`, if an admin registered that app. */
      app_name?: string;
      /** True if an admin has removed that app. */
      app_removed?: boolean;
      created_at: string;
    }[];
  };

  /** Download my data */
  'GET /me/export': {
    reply: {
      /** The version of this document’s format, which is 1. */
      format: number;
      exported_at: string;
      user: User;
      confirmed_at: string | null;
      pending_username: string | null;
      totp_enabled_at: string | null;
      recovery_codes_left: number;
      email_changes: {
        from: string;
        created_at: string;
      }[];
      memberships: {
        org_id: string;
        org_slug: string;
        role: string;
        groups: string[];
        sso_exempt: boolean;
        created_at: string;
      }[];
      identities: {
        id: string;
        provider: string;
        issuer: string;
        subject: string;
        email: string | null;
        created_at: string;
      }[];
      passkeys: {
        id: string;
        name: string;
        last_used_at: string | null;
        created_at: string;
      }[];
      sessions: {
        id: string;
        device: string;
        ip: string | null;
        location: string | null;
        last_seen_at: string;
        created_at: string;
      }[];
      api_keys: {
        id: string;
        name: string;
        role?: string;
        expires_at: string | null;
        last_used_at: string | null;
        created_at: string;
      }[];
      grants: {
        client_id: string;
        audience: string;
        scopes: string[];
        last_used_at: string;
        created_at: string;
      }[];
      consents: {
        client_id: string;
        audience: string;
        scopes: string[];
        created_at: string;
      }[];
      events: {
        id: string;
        type: string;
        user_id: string;
        actor_id: string | null;
        /** Only where the user is the actor. */
        ip: string | null;
        /** Empty for what the user did to somebody else. */
        details: Record<string, string>;
        created_at: string;
      }[];
      todos: {
        id: string;
        title: string;
        created_at: string;
        updated_at: string;
      }[];
    };
  };

  /** List my accounts at providers */
  'GET /me/identities': {
    reply: {
      id: string;
      provider: string;
      provider_name: string;
      email: string | null;
      created_at: string;
    }[];
  };

  /** Begin to link an account at a provider: send this browser to the `url` */
  'POST /me/identities': {
    body: {
      provider: string;
      /** Needed unless the account has no password. */
      current_password?: string;
      code?: string | null;
      next?: string;
    };
    reply: {
      url: string;
    };
  };

  /** Unlink an account at a provider */
  'DELETE /me/identities/{id}': {
    reply: 'ok';
  };

  /** List my API keys */
  'GET /me/keys': {
    reply: {
      id: string;
      name: string;
      /** The highest role that the key acts with, if it was given one. */
      role?: 'user' | 'manager' | 'admin';
      created_at: string;
      expires_at: string | null;
      last_used_at: string | null;
    }[];
  };

  /** Make an API key, which is shown once */
  'POST /me/keys': {
    body: {
      /** Needed unless the account has no password. */
      current_password?: string;
      name: string;
      expires_at?: string | null;
      role?: ('user' | 'manager' | 'admin') | null;
    };
    reply: {
      id: string;
      name: string;
      /** The highest role that the key acts with, if it was given one. */
      role?: 'user' | 'manager' | 'admin';
      key: string;
      expires_at: string | null;
    };
  };

  /** Revoke an API key */
  'DELETE /me/keys/{id}': {
    reply: 'ok';
  };

  /** Get notified when this session ends or its access tokens are revoked */
  'GET /me/live': {
    reply: unknown;
  };

  /** List my organisations */
  'GET /me/orgs': {
    reply: {
      id: string;
      slug: string;
      name: string;
      role: 'member' | 'admin' | 'owner';
      groups: string[];
      suspended?: true;
    }[];
  };

  /** List my passkeys */
  'GET /me/passkeys': {
    reply: {
      id: string;
      name: string;
      created_at: string;
      last_used_at: string | null;
    }[];
  };

  /** Add a passkey */
  'POST /me/passkeys': {
    body: {
      name: string;
      credential: object;
    };
    reply: {
      id: string;
      name: string;
      created_at: string;
      last_used_at: string | null;
    };
  };

  /** Begin to add a passkey */
  'POST /me/passkeys/options': {
    body: {
      /** Needed unless the account has no password. */
      current_password?: string;
      code?: string | null;
    };
    reply: {
      challenge: string;
      timeout?: number;
      hints?: ('hybrid' | 'security-key' | 'client-device')[];
      extensions?: {
        credProps?: boolean;
      };
      rp: {
        id: string;
        name: string;
      };
      user: {
        id: string;
        name: string;
        displayName: string;
      };
      pubKeyCredParams: {
        type: 'public-key';
        alg: number;
      }[];
      attestation?: 'direct' | 'enterprise' | 'indirect' | 'none';
      excludeCredentials?: {
        id: string;
        type: string;
      }[];
      authenticatorSelection?: {
        residentKey?: 'discouraged' | 'preferred' | 'required';
        requireResidentKey?: boolean;
        userVerification?: 'discouraged' | 'preferred' | 'required';
      };
    };
  };

  /** Remove a passkey */
  'DELETE /me/passkeys/{id}': {
    body: {
      /** Needed unless the account has no password. */
      current_password?: string;
    };
    reply: 'ok';
  };

  /** Rename a passkey */
  'PATCH /me/passkeys/{id}': {
    body: {
      name: string;
    };
    reply: {
      id: string;
      name: string;
      created_at: string;
      last_used_at: string | null;
    };
  };

  /** Change my password, and end my other sessions */
  'PUT /me/password': {
    body: {
      /** Needed unless the account has no password. */
      current_password?: string;
      password: string;
      password_confirmation: string;
    };
    reply: 'ok';
  };

  /** See whether this session’s sign-in stands in for the password that I do not have */
  'GET /me/proof': {
    reply: {
      fresh: boolean;
    };
  };

  /** Sign out everywhere */
  'DELETE /me/sessions': {
    reply: 'ok';
  };

  /** List my devices */
  'GET /me/sessions': {
    reply: {
      id: string;
      current: boolean;
      device: string;
      ip: string | null;
      location: string | null;
      created_at: string;
      last_seen_at: string;
    }[];
  };

  /** Sign one device out */
  'DELETE /me/sessions/{id}': {
    reply: 'ok';
  };

  /** Turn TOTP off */
  'DELETE /me/totp': {
    body: {
      /** Needed unless the account has no password. */
      current_password?: string;
      code: string;
    };
    reply: 'ok';
  };

  /** See whether TOTP is on */
  'GET /me/totp': {
    reply: {
      enabled: boolean;
      recovery_codes_left: number;
    };
  };

  /** Turn TOTP on with its first code */
  'PATCH /me/totp': {
    body: {
      code: string;
    };
    reply: {
      recovery_codes: string[];
    };
  };

  /** Begin to set up TOTP */
  'POST /me/totp': {
    body: {
      /** Needed unless the account has no password. */
      current_password?: string;
    };
    reply: {
      secret: string;
      uri: string;
    };
  };

  /** Replace my recovery codes */
  'POST /me/totp/recovery_codes': {
    body: {
      /** Needed unless the account has no password. */
      current_password?: string;
      code: string;
    };
    reply: {
      recovery_codes: string[];
    };
  };

  /** This document */
  'GET /openapi.json': {
    reply: Record<string, unknown>;
  };

  /** Create an organisation, with myself as its owner */
  'POST /orgs': {
    body: {
      name: string;
      /** By default it is made from the name. */
      slug?: string;
    };
    reply: Org;
  };

  /** Delete an organisation */
  'DELETE /orgs/{org}': {
    body: {
      /** Needed unless the account has no password. */
      current_password?: string;
    };
    reply: 'ok';
  };

  /** Show an organisation */
  'GET /orgs/{org}': {
    reply: Org;
  };

  /** Change an organisation’s name or policies */
  'PATCH /orgs/{org}': {
    body: {
      name?: string;
      require_second_factor?: boolean;
      require_sso?: boolean;
      sso_session_hours?: number;
      auto_join?: boolean;
    };
    reply: Org;
  };

  /** List an organisation’s domains */
  'GET /orgs/{org}/domains': {
    reply: OrgDomain[];
  };

  /** Claim a domain. Claiming it again gives the same record */
  'POST /orgs/{org}/domains': {
    body: {
      domain: string;
      /** Only for an admin of the site, whose word needs no record. */
      verified?: boolean;
    };
    reply: OrgDomain;
  };

  /** Give up a domain */
  'DELETE /orgs/{org}/domains/{domain}': {
    reply: 'ok';
  };

  /** Look up a domain’s record, and verify the domain if it is there */
  'POST /orgs/{org}/domains/{domain}/verification': {
    reply: OrgDomain;
  };

  /** List an organisation’s audit events */
  'GET /orgs/{org}/events': {
    query: {
      limit?: string;
      cursor?: string;
    };
    reply: {
      id: string;
      type: string;
      actor_id: string | null;
      /** Null for an admin of the site, and for a deleted account. */
      actor_email: string | null;
      /** An admin of the site did it. */
      by_admin: boolean;
      /** The member that it is about, if any. */
      user_id: string | null;
      /** Of that member, or of an invitation’s recipient. */
      email: string | null;
      details: Record<string, string>;
      created_at: string;
    }[];
  };

  /** List the invitations that are still open */
  'GET /orgs/{org}/invitations': {
    query: {
      limit?: string;
      cursor?: string;
    };
    reply: OrgInvitation[];
  };

  /** Invite somebody by email. It replaces an earlier invitation to that address */
  'POST /orgs/{org}/invitations': {
    body: {
      email: string;
      role?: 'member' | 'admin' | 'owner';
      groups?: string[];
      client_id?: string | null;
    };
    reply: OrgInvitation;
  };

  /** Revoke an invitation */
  'DELETE /orgs/{org}/invitations/{id}': {
    reply: 'ok';
  };

  /** List and search an organisation’s members */
  'GET /orgs/{org}/members': {
    query: {
      limit?: string;
      cursor?: string;
      q?: string;
      role?: 'member' | 'admin' | 'owner';
      /** For owners: only those whom `require_sso` locks out. */
      without_sso?: 'true';
    };
    reply: Member[];
  };

  /** Remove a member, or leave */
  'DELETE /orgs/{org}/members/{user_id}': {
    reply: 'ok';
  };

  /** Change a member’s role or groups */
  'PATCH /orgs/{org}/members/{user_id}': {
    body: {
      role?: 'member' | 'admin' | 'owner';
      groups?: string[];
      add_groups?: string[];
      remove_groups?: string[];
      sso_exempt?: boolean;
    };
    reply: Member;
  };

  /** Remove the SSO connection */
  'DELETE /orgs/{org}/sso': {
    reply: 'ok';
  };

  /** Show an organisation’s SSO connection, without its secret */
  'GET /orgs/{org}/sso': {
    reply: SsoConnection;
  };

  /** Enable or disable the SSO connection */
  'PATCH /orgs/{org}/sso': {
    body: {
      enabled: boolean;
    };
    reply: SsoConnection;
  };

  /** Set up the SSO connection. A different issuer replaces it with a new one */
  'PUT /orgs/{org}/sso': {
    body: {
      type: 'oidc' | 'saml';
      issuer?: string | null;
      client_id?: string | null;
      /** Leave it out to keep the present one, with the same issuer and client. */
      client_secret?: string | null;
      metadata_xml?: string | null;
      metadata_url?: string | null;
      /** Also go on trusting the present certificates, while the identity provider changes over. */
      keep_certificates?: boolean;
      /** The claim or attribute that holds the email address, if it is not a usual one. */
      email_claim?: string | null;
      /** By default a new connection is disabled, and any other stays as it is. */
      enabled?: boolean;
      /** Needed unless the account has no password. */
      current_password?: string;
    };
    reply: SsoConnection;
  };

  /** Begin a test, which signs nobody in: send this browser to the `url`, and then read `last_test` */
  'POST /orgs/{org}/sso/tests': {
    body: {
      /** A path on this site. */
      next?: string;
    };
    reply: {
      url: string;
    };
  };

  /** Ask for a reset link */
  'POST /password_resets': {
    body: {
      email: string;
    };
    reply: 'ok';
  };

  /** See whether a reset link is good */
  'GET /password_resets/{token}': {
    reply: 'ok';
  };

  /** Set a password with a reset link, and end every session and key */
  'PATCH /password_resets/{token}': {
    body: {
      password: string;
      password_confirmation: string;
    };
    reply: 'ok';
  };

  /** Where a provider sends the browser back to */
  'GET /providers/{provider}/callback': {
    query: {
      code?: string;
      state?: string;
      iss?: string;
      error?: string;
      user?: string;
    };
    reply: undefined;
  };

  /** Send the browser to sign in at a provider */
  'GET /providers/{provider}/start': {
    query: {
      /** A path on this site. */
      next?: string;
      remember_me?: string;
      /** Asks the provider not to wave through whoever is signed in there. */
      anew?: string;
      /** For a fresh proof: only an identity of the user who is signed in will do. */
      prove?: string;
    };
    reply: undefined;
  };

  /** Get new cookies, for the refresh cookie and the CSRF header */
  'POST /refresh': {
    reply: {
      csrf: string;
    };
  };

  /** Sign out, with any token of the session */
  'DELETE /signin': {
    reply: 'ok';
  };

  /** Sign in, with cookies */
  'POST /signin': {
    body: {
      email?: string | null;
      username?: string | null;
      password?: string;
      challenge?: string;
      code?: string;
      link?: string;
      passkey?: object;
      remember_me?: boolean | null;
      keep_session?: boolean | null;
    };
    reply: {
      csrf: string;
    };
  };

  /** See what a sign-in that this browser began at a provider still needs */
  'GET /signin/attempts/{attempt}': {
    reply: {
      step: 'email' | 'code' | 'second_factor';
      provider: {
        id: string;
        name: string;
      };
      email: string | null;
      challenge: string | null;
    };
  };

  /** Ask for a mailed code to sign in with */
  'POST /signin/email': {
    body: {
      email: string;
      remember_me?: boolean | null;
      /** A sign-in at a provider that needs an address. */
      attempt?: string;
    };
    reply: {
      challenge: string;
    };
  };

  /** See whether this browser asked for the code whose link this is */
  'GET /signin/links/{token}': {
    reply: {
      email: string;
    };
  };

  /** Begin to sign in with a passkey */
  'POST /signin/passkey_options': {
    reply: {
      challenge: string;
      timeout?: number;
      hints?: ('hybrid' | 'security-key' | 'client-device')[];
      extensions?: {
        credProps?: boolean;
      };
      rpId: string;
      userVerification?: 'discouraged' | 'preferred' | 'required';
    };
  };

  /** Find the single sign-on for an email address, by its domain alone */
  'POST /signin/sso': {
    body: {
      email: string;
    };
    reply: {
      /** Where to send the browser, or null if there is none. Add `next` to it. */
      url: string | null;
    };
  };

  /** Open an account */
  'POST /signup': {
    body: {
      email: string;
      password: string;
      password_confirmation: string;
      name?: string | null;
      username?: string | null;
      /** The token of an invitation to this email address. The account is then confirmed and a member. */
      invitation?: string | null;
    };
    reply:
      | {
          csrf: string;
        }
      | 'ok';
  };

  /** The settings that a front end needs */
  'GET /site': {
    reply: {
      name: string;
      signup: 'open' | 'closed';
      email_confirmation: 'optional' | 'required';
      admin_second_factor: 'optional' | 'required';
      email_signin: 'on' | 'off';
      org_creation: 'admins' | 'open';
      signup_domains?: string[];
      providers: {
        id: string;
        name: string;
      }[];
    };
  };

  /** For a site’s proxy: what to send the visitor when the request may not pass */
  'GET /sites/answer': {
    query: {
      client_id: string;
      role?: 'user' | 'manager' | 'admin';
      group?: string;
      org?: string;
      org_role?: 'member' | 'admin' | 'owner';
      org_group?: string;
      scope?: string;
    };
    reply: undefined;
  };

  /** For a site’s proxy: whether the request in X-Forwarded-Method and X-Forwarded-Uri may pass */
  'GET /sites/check': {
    query: {
      client_id: string;
      role?: 'user' | 'manager' | 'admin';
      group?: string;
      org?: string;
      org_role?: 'member' | 'admin' | 'owner';
      org_group?: string;
      scope?: string;
    };
    reply: AppUser;
  };

  /** Where an organisation’s identity provider sends the browser back to */
  'GET /sso/{slug}/callback': {
    query: {
      code?: string;
      state?: string;
      iss?: string;
      error?: string;
      outcome?: string;
    };
    reply: undefined;
  };

  /** Send the browser to sign in at an organisation’s identity provider */
  'GET /sso/{slug}/start': {
    query: {
      /** A path on this site. */
      next?: string;
      login_hint?: string;
      remember_me?: string;
      /** Asks the identity provider not to wave through whoever is signed in there. */
      anew?: string;
      /** For a fresh proof: only the user who is signed in will do. */
      prove?: string;
    };
    reply: undefined;
  };

  /** List your todos */
  'GET /todos': {
    query: {
      limit?: string;
      cursor?: string;
    };
    reply: Todo[];
  };

  /** Add a todo */
  'POST /todos': {
    body: {
      title: string;
      /** A repeated request with the same key and title returns the first one’s todo. */
      idempotency_key?: string;
    };
    reply: Todo;
  };

  /** Delete a todo */
  'DELETE /todos/{id}': {
    reply: undefined;
  };

  /** Get a todo */
  'GET /todos/{id}': {
    reply: Todo;
  };

  /** Rename a todo */
  'PATCH /todos/{id}': {
    body: {
      title: string;
    };
    reply: Todo;
  };

  /** Rename a todo */
  'PUT /todos/{id}': {
    body: {
      title: string;
    };
    reply: Todo;
  };

  /** Sign in, with bearer tokens */
  'POST /tokens': {
    body: {
      email?: string | null;
      username?: string | null;
      password?: string;
      challenge?: string;
      code?: string;
      link?: string;
      passkey?: object;
      remember_me?: boolean | null;
      keep_session?: boolean | null;
    };
    reply: {
      access_token: string;
      refresh_token: string;
      token_type: 'Bearer';
      expires_in: number;
    };
  };

  /** Get new bearer tokens */
  'POST /tokens/refresh': {
    body: {
      refresh_token: string;
    };
    reply: {
      access_token: string;
      refresh_token: string;
      token_type: 'Bearer';
      expires_in: number;
    };
  };

  /** Check the credential of a request that a service received */
  'GET /verify': {
    query: {
      role?: 'user' | 'manager' | 'admin';
      group?: string;
      audience?: string;
      scope?: string;
      /** The slug or id of an organisation that the user has to be a member of. */
      org?: string;
      org_role?: 'member' | 'admin' | 'owner';
      org_group?: string;
      /** Asks for a lease, whose length comes in X-Lease-Ms. */
      lease?: 'true';
    };
    reply:
      | {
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
          org?: UserOrg;
        }
      | AppUser;
  };
}

/** Where a route takes its input, if it has any. */
export const INPUTS = {
  'GET /admin/apps': 'query',
  'POST /admin/apps': 'body',
  'PATCH /admin/apps/{client_id}': 'body',
  'POST /admin/apps/{client_id}/secrets': 'body',
  'GET /admin/events': 'query',
  'GET /admin/groups': 'query',
  'GET /admin/orgs': 'query',
  'POST /admin/orgs': 'body',
  'PATCH /admin/orgs/{org}': 'body',
  'PUT /admin/orgs/{org}/members/{user_id}': 'body',
  'GET /admin/users': 'query',
  'POST /admin/users': 'body',
  'PATCH /admin/users/{id}': 'body',
  'GET /admin/users/{id}/todos': 'query',
  'POST /admin/webhooks': 'body',
  'PATCH /admin/webhooks/{id}': 'body',
  'GET /admin/webhooks/{id}/deliveries': 'query',
  'POST /admin/webhooks/{id}/deliveries': 'body',
  'POST /admin/webhooks/{id}/secrets': 'body',
  'GET /authorizations': 'query',
  'POST /confirmations': 'body',
  'PATCH /confirmations/{token}': 'body',
  'GET /logout_requests': 'query',
  'DELETE /me': 'body',
  'PATCH /me': 'body',
  'POST /me/authorizations': 'body',
  'POST /me/devices': 'body',
  'POST /me/email': 'body',
  'GET /me/events': 'query',
  'POST /me/identities': 'body',
  'POST /me/keys': 'body',
  'POST /me/passkeys': 'body',
  'POST /me/passkeys/options': 'body',
  'DELETE /me/passkeys/{id}': 'body',
  'PATCH /me/passkeys/{id}': 'body',
  'PUT /me/password': 'body',
  'DELETE /me/totp': 'body',
  'PATCH /me/totp': 'body',
  'POST /me/totp': 'body',
  'POST /me/totp/recovery_codes': 'body',
  'POST /orgs': 'body',
  'DELETE /orgs/{org}': 'body',
  'PATCH /orgs/{org}': 'body',
  'POST /orgs/{org}/domains': 'body',
  'GET /orgs/{org}/events': 'query',
  'GET /orgs/{org}/invitations': 'query',
  'POST /orgs/{org}/invitations': 'body',
  'GET /orgs/{org}/members': 'query',
  'PATCH /orgs/{org}/members/{user_id}': 'body',
  'PATCH /orgs/{org}/sso': 'body',
  'PUT /orgs/{org}/sso': 'body',
  'POST /orgs/{org}/sso/tests': 'body',
  'POST /password_resets': 'body',
  'PATCH /password_resets/{token}': 'body',
  'GET /providers/{provider}/callback': 'query',
  'GET /providers/{provider}/start': 'query',
  'POST /signin': 'body',
  'POST /signin/email': 'body',
  'POST /signin/sso': 'body',
  'POST /signup': 'body',
  'GET /sites/answer': 'query',
  'GET /sites/check': 'query',
  'GET /sso/{slug}/callback': 'query',
  'GET /sso/{slug}/start': 'query',
  'GET /todos': 'query',
  'POST /todos': 'body',
  'PATCH /todos/{id}': 'body',
  'PUT /todos/{id}': 'body',
  'POST /tokens': 'body',
  'POST /tokens/refresh': 'body',
  'GET /verify': 'query',
} as const;
