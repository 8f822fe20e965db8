// The exported names of the API's types. Their fields come from api.generated.ts.
import type { Member, User } from './api.generated.ts';
import type { Body, Item, Reply } from './route-types.ts';

export type { Member, Org, OrgInvitation, Todo, User, UserOrg } from './api.generated.ts';

type Optional<Fields, Names extends keyof Fields> = Omit<Fields, Names> & Partial<Pick<Fields, Names>>;

/** The named fields of a body, required and not null. */
type Given<Fields, Names extends keyof Fields> = { [Name in Names]-?: NonNullable<Fields[Name]> };

export type Role = User['role'];
export type Group = Item<'GET /admin/groups'>;
/** An older Gatehouse omits `email_signin`, `providers` and `org_creation`. */
export type Site = Optional<Reply<'GET /site'>, 'email_signin' | 'providers' | 'org_creation'>;
export type Provider = SignInAttempt['provider'];
/** An account at a provider that is linked to a user. */
export type Identity = Item<'GET /me/identities'>;
/** What a sign-in that came back from a provider still needs. */
export type SignInAttempt = Reply<'GET /signin/attempts/{attempt}'>;
export type MailedLink = Reply<'GET /links/{token}'>;
export type Session = Item<'GET /me/sessions'>;
export type ApiKey = Item<'GET /me/keys'>;
export type Passkey = Item<'GET /me/passkeys'>;
/** For `PublicKeyCredential.parseCreationOptionsFromJSON`. */
export type PasskeyCreationOptions = Reply<'POST /me/passkeys/options'>;
/** For `PublicKeyCredential.parseRequestOptionsFromJSON`. */
export type PasskeyRequestOptions = Reply<'POST /signin/passkey_options'>;
export type AuditEvent = Item<'GET /me/events'>;
export type AdminEvent = Item<'GET /admin/events'>;
export type Stats = Reply<'GET /admin/stats'>;

export type OrgRole = Member['role'];
/** One of a user's organisations, with their role and groups in it. */
export type Membership = Item<'GET /me/orgs'>;
export type AdminOrg = Item<'GET /admin/orgs'>;
export type OrgEvent = Item<'GET /orgs/{org}/events'>;
/** An invitation as its recipient sees it. */
export type ReceivedInvitation = Reply<'GET /invitations/{token}'>;

export type App = Item<'GET /admin/apps'>;
export type AppSettings = Optional<Pick<App, keyof Body<'POST /admin/apps'>>, 'home_url' | 'org'>;
export type AppIdentity = DeviceRequest['app'];
export type ConnectedApp = Item<'GET /me/apps'>;
/** What a user is asked to consent to. */
export type AskedAccess = Omit<DeviceRequest, 'user_code' | 'location'>;
export type Decision = NonNullable<Body<'POST /me/authorizations'>['decision']>;
/** What to do next with an app's request. A `request` in it replaces the one that was sent. */
export type AuthorizationStep = Reply<'GET /authorizations'>;
export type DeviceRequest = Reply<'POST /me/devices'>;
export type LogoutRequest = Reply<'GET /logout_requests'>;

export type Webhook = Item<'GET /admin/webhooks'>;
export type WebhookEvent = Webhook['events'][number];
export type WebhookDelivery = Item<'GET /admin/webhooks/{id}/deliveries'>;

export type NewPassword = Body<'PATCH /password_resets/{token}'>;
/** An account with no password omits it, and needs a recent sign-in. */
export type Reauthentication = Body<'DELETE /me'>;
export type CurrentPassword = Required<Reauthentication>;
export type SignUp = Optional<
  Given<Body<'POST /signup'>, keyof Body<'POST /signup'>>,
  'name' | 'username' | 'invitation'
>;

type SignInFields<Names extends keyof Body<'POST /signin'>> = Given<Body<'POST /signin'>, Names>;

/** The route has one body for all sign-in methods. This says which fields go together. */
export type SignIn = Partial<SignInFields<'remember_me' | 'keep_session'>> &
  (
    | SignInFields<'email' | 'password'>
    | SignInFields<'username' | 'password'>
    | SignInFields<'challenge' | 'code'>
    | SignInFields<'passkey'>
    | SignInFields<'link'>
  );

/** A message on the WebSocket of `me.watch`. */
export type LiveEvent = { type: 'signed_out'; reason: string } | { type: 'access_flushed' };

export interface Paging {
  limit?: number;
  /** The `next` of the previous page. */
  cursor?: string;
}

export interface Page<Element> {
  items: Element[];
  /** The cursor of the following page, if there is one. */
  next: string | undefined;
}
