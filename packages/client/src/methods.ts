// The client's methods: a name for each route. Their arguments and results come from api.generated.ts.
import { ignoreNoSession } from './errors.ts';
import { watch } from './live.ts';
import { createMethodFactories, type Method } from './method-factories.ts';
import { buildRequest } from './request.ts';
import type { Body, Query } from './route-types.ts';
import type { SessionManager } from './session.ts';
import type { Transport } from './transport.ts';
import type { LiveEvent, Site } from './types.ts';
import { createVerify } from './verify.ts';

/** In the query, the flags are text. */
type WithFlags<Fields> = { [Name in keyof Fields]?: Name extends 'next' | 'login_hint' ? string : boolean };
type StartOptions = WithFlags<Query<'GET /providers/{provider}/start'>>;
type SsoStartOptions = WithFlags<Query<'GET /sso/{slug}/start'>>;

export function createMethods(transport: Transport, session: SessionManager) {
  const { origin } = transport;
  const { anonymous, authenticated, paged } = createMethodFactories(transport, session.sendAuthenticated);
  const getMe = authenticated('GET /me');
  const liveUrl = buildRequest(origin, 'GET /me/live').url;

  /** For a route that ends this client's own session. */
  function thenForget<Args extends unknown[], Result>(method: (...args: Args) => Promise<Result>) {
    return async (...args: Args) => {
      const reply = await method(...args);
      await session.forget();
      return reply;
    };
  }

  return {
    verify: createVerify(authenticated('GET /verify')),
    site: anonymous('GET /site') as Method<'GET /site', Site>,
    health: anonymous('GET /health'),
    samlHealth: anonymous('GET /health/saml'),
    jwks: anonymous('GET /jwks') as Method<'GET /jwks', { keys: Record<string, string>[] }>,
    openApi: anonymous('GET /openapi.json'),

    links: { get: anonymous('GET /links/{token}') },

    passwordResets: {
      request: anonymous('POST /password_resets'),
      check: anonymous('GET /password_resets/{token}'),
      complete: anonymous('PATCH /password_resets/{token}'),
    },

    confirmations: {
      request: anonymous('POST /confirmations'),
      check: anonymous('GET /confirmations/{token}'),
      /** Needs the password unless this client is signed in to that account. */
      async complete(token: string, body: Body<'PATCH /confirmations/{token}'> = {}) {
        const route = 'PATCH /confirmations/{token}';
        if (body.password !== undefined) return anonymous(route)(token, body);
        // This route ignores an expired access token, so no 401 would trigger a refresh.
        await getMe().catch(ignoreNoSession);
        return authenticated(route)(token, body);
      },
    },

    me: {
      get: getMe,
      update: authenticated('PATCH /me'),
      changePassword: authenticated('PUT /me/password'),
      changeEmail: authenticated('POST /me/email'),
      cancelEmailChange: authenticated('DELETE /me/email'),
      delete: thenForget(authenticated('DELETE /me')),
      events: paged('GET /me/events'),
      export: authenticated('GET /me/export'),
      /** Resolves, once it is listening, to a function that stops it. In a browser it needs cookies. */
      watch: (listener: (event: LiveEvent) => void) =>
        watch(liveUrl, () => getMe().then(() => session.headers(liveUrl)), listener),
    },

    sessions: {
      list: authenticated('GET /me/sessions'),
      end: authenticated('DELETE /me/sessions/{id}'),
      /** Ends this session too. */
      endAll: thenForget(authenticated('DELETE /me/sessions')),
    },

    keys: {
      list: authenticated('GET /me/keys'),
      create: authenticated('POST /me/keys'),
      revoke: authenticated('DELETE /me/keys/{id}'),
    },

    totp: {
      get: authenticated('GET /me/totp'),
      start: authenticated('POST /me/totp'),
      enable: authenticated('PATCH /me/totp'),
      disable: authenticated('DELETE /me/totp'),
      replaceRecoveryCodes: authenticated('POST /me/totp/recovery_codes'),
    },

    passkeys: {
      list: authenticated('GET /me/passkeys'),
      /** Needs `code` while an authenticator app is on. */
      creationOptions: authenticated('POST /me/passkeys/options'),
      add: authenticated('POST /me/passkeys'),
      rename: authenticated('PATCH /me/passkeys/{id}'),
      remove: authenticated('DELETE /me/passkeys/{id}'),
      signInOptions: anonymous('POST /signin/passkey_options'),
    },

    /** Sign-in by email. `signIn` takes the code with its challenge, or the token of the link. */
    codes: {
      request: anonymous('POST /signin/email'),
      checkLink: anonymous('GET /signin/links/{token}'),
    },

    providers: {
      /** The URL to send the browser to. */
      startUrl: (provider: string, query?: StartOptions) =>
        buildRequest(origin, 'GET /providers/{provider}/start', { params: { provider }, query }).url,
      attempt: anonymous('GET /signin/attempts/{attempt}'),
    },

    /** Signing in through an organisation's connection. */
    sso: {
      /** `url` is where to send the browser, or null if the email address's domain has no connection. */
      find: anonymous('POST /signin/sso'),
      /** The URL to send the browser to. */
      startUrl: (org: string, query?: SsoStartOptions) =>
        buildRequest(origin, 'GET /sso/{slug}/start', { params: { slug: org }, query }).url,
    },

    proof: {
      /** `fresh` is true while a user with no password signed in recently enough to make sensitive changes. */
      get: authenticated('GET /me/proof'),
    },

    identities: {
      list: authenticated('GET /me/identities'),
      /** Returns the URL to send this browser to. Needs `code` while an authenticator app is on. */
      link: authenticated('POST /me/identities'),
      unlink: authenticated('DELETE /me/identities/{id}'),
    },

    apps: {
      list: authenticated('GET /me/apps'),
      disconnect: authenticated('DELETE /me/apps/{client_id}'),
      home: authenticated('GET /apps/{client_id}/home'),
    },

    /** An organisation is named by its slug or its id. */
    orgs: {
      /** The user's own. */
      list: authenticated('GET /me/orgs'),
      create: authenticated('POST /orgs'),
      get: authenticated('GET /orgs/{org}'),
      update: authenticated('PATCH /orgs/{org}'),
      delete: authenticated('DELETE /orgs/{org}'),
      events: paged('GET /orgs/{org}/events'),

      members: {
        list: paged('GET /orgs/{org}/members'),
        update: authenticated('PATCH /orgs/{org}/members/{user_id}'),
        /** With the user's own id, this leaves the organisation. */
        remove: authenticated('DELETE /orgs/{org}/members/{user_id}'),
      },

      invitations: {
        list: paged('GET /orgs/{org}/invitations'),
        /** Replaces an earlier invitation to that email address, so it also resends one. */
        create: authenticated('POST /orgs/{org}/invitations'),
        revoke: authenticated('DELETE /orgs/{org}/invitations/{id}'),
      },

      domains: {
        list: authenticated('GET /orgs/{org}/domains'),
        /** Returns the TXT record to publish. */
        add: authenticated('POST /orgs/{org}/domains'),
        verify: authenticated('POST /orgs/{org}/domains/{domain}/verification'),
        remove: authenticated('DELETE /orgs/{org}/domains/{domain}'),
      },

      /** The connection to the organisation's identity provider. */
      sso: {
        get: authenticated('GET /orgs/{org}/sso'),
        /** A different issuer replaces the connection with a new one. */
        set: authenticated('PUT /orgs/{org}/sso'),
        /** Enables or disables it. */
        update: authenticated('PATCH /orgs/{org}/sso'),
        delete: authenticated('DELETE /orgs/{org}/sso'),
        /** Returns the URL to send this browser to. The result is then `last_test` of `get`. */
        test: authenticated('POST /orgs/{org}/sso/tests'),
      },
    },

    /** For the recipient of an invitation. One who has no account passes its token to `signUp`. */
    invitations: {
      check: anonymous('GET /invitations/{token}'),
      accept: authenticated('POST /invitations/{token}'),
    },

    /** For the pages of the OAuth flows. A `request` is the query string that the app sent. */
    oauth: {
      /** For a visitor who is not signed in. */
      read: anonymous('GET /authorizations'),
      authorize: authenticated('POST /me/authorizations'),
      device: authenticated('POST /me/devices'),
      logout: authenticated('GET /logout_requests'),
    },

    admin: {
      users: {
        list: paged('GET /admin/users'),
        invite: authenticated('POST /admin/users'),
        resendInvitation: authenticated('POST /admin/users/{id}/invitations'),
        get: authenticated('GET /admin/users/{id}'),
        export: authenticated('GET /admin/users/{id}/export'),
        update: authenticated('PATCH /admin/users/{id}'),
        delete: authenticated('DELETE /admin/users/{id}'),
        sessions: authenticated('GET /admin/users/{id}/sessions'),
        identities: authenticated('GET /admin/users/{id}/identities'),
        orgs: authenticated('GET /admin/users/{id}/orgs'),
        endSessions: authenticated('DELETE /admin/users/{id}/sessions'),
        mailPasswordReset: authenticated('POST /admin/users/{id}/password_resets'),
        removeFactors: authenticated('DELETE /admin/users/{id}/factors'),
        todos: paged('GET /admin/users/{id}/todos'),
      },
      groups: paged('GET /admin/groups'),
      events: paged('GET /admin/events'),
      stats: authenticated('GET /admin/stats'),

      orgs: {
        list: paged('GET /admin/orgs'),
        create: authenticated('POST /admin/orgs'),
        update: authenticated('PATCH /admin/orgs/{org}'),
        /** Adds a member with no invitation, or sets a member's role and groups. */
        setMember: authenticated('PUT /admin/orgs/{org}/members/{user_id}'),
      },

      apps: {
        list: paged('GET /admin/apps'),
        create: authenticated('POST /admin/apps'),
        get: authenticated('GET /admin/apps/{client_id}'),
        update: authenticated('PATCH /admin/apps/{client_id}'),
        replaceSecret: authenticated('POST /admin/apps/{client_id}/secrets'),
        delete: authenticated('DELETE /admin/apps/{client_id}'),
      },

      webhooks: {
        list: authenticated('GET /admin/webhooks'),
        create: authenticated('POST /admin/webhooks'),
        get: authenticated('GET /admin/webhooks/{id}'),
        update: authenticated('PATCH /admin/webhooks/{id}'),
        replaceSecret: authenticated('POST /admin/webhooks/{id}/secrets'),
        delete: authenticated('DELETE /admin/webhooks/{id}'),
        deliveries: authenticated('GET /admin/webhooks/{id}/deliveries'),
        /** Sends a delivery again, or a test event if there is no `delivery_id`, and returns the result. */
        send: authenticated('POST /admin/webhooks/{id}/deliveries'),
      },
    },

    todos: {
      list: paged('GET /todos'),
      get: authenticated('GET /todos/{id}'),
      create: authenticated('POST /todos'),
      update: authenticated('PATCH /todos/{id}'),
      delete: authenticated('DELETE /todos/{id}'),
    },
  };
}
