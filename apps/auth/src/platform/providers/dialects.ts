// How each OpenID provider differs from the standard, and when its email addresses can be trusted.
import { isUuid } from '@gatehouse/http';
import type { Provider } from '@gatehouse/rules';
import type { EmailTrust } from './claims.ts';

type Claims = Record<string, unknown>;

export interface Dialect {
  /** Parameters of the authorization request. */
  parameters: Record<string, string>;
  /** Further parameters, which make the user sign in again. */
  reauthenticate: Record<string, string>;
  /** The issuer that an ID token with these claims must have, where discovery says `published`. */
  issuerOf?(published: string, claims: Claims): string;
  /** For a provider whose `sub` does not identify the user. */
  subjectOf?(provider: Provider, claims: Claims): string | undefined;
  emailTrust(provider: Provider, claims: Claims): EmailTrust;
}

export const TENANT_PLACE = '{tenantid}';

export const PERSONAL_ACCOUNTS = '9188040d-6c67-4c5b-b112-36a304b66dad';

const scope = 'openid email profile';

/** Some providers send a string, and the string "false" is truthy. */
const isTrue = (value: unknown) => value === true || value === 'true';

export const DIALECTS: Record<Exclude<Provider['kind'], 'github'>, Dialect> = {
  openid: {
    parameters: { scope },
    reauthenticate: { prompt: 'login', max_age: '0' },
    emailTrust: ({ trustEmail }, { email_verified }) => (trustEmail && isTrue(email_verified) ? 'current' : 'none'),
  },

  google: {
    parameters: { scope },
    reauthenticate: { prompt: 'select_account' },
    issuerOf: (published, { iss }) => (typeof iss === 'string' && `https://${iss}` === published ? iss : published),
    // Google runs these mailboxes. Any other email address it verified only once, when the account was made.
    emailTrust: (_provider, { email, email_verified, hd }) =>
      /@gmail\.com$/i.test(String(email)) || (isTrue(email_verified) && typeof hd === 'string' && hd)
        ? 'current'
        : 'none',
  },

  microsoft: {
    parameters: { scope },
    reauthenticate: { prompt: 'login', max_age: '0' },
    issuerOf: (published, { tid }) => (isGuid(tid) ? published.replace(TENANT_PLACE, tid) : published),
    // `sub` differs for each app that is registered, and `oid` is unique only in its tenant.
    subjectOf: ({ issuer }, { tid, oid }) => {
      // `organizations` publishes the same template as `common`, and a user can edit the authorization URL.
      if (issuer.includes('/organizations/') && tid === PERSONAL_ACCOUNTS)
        throw new TypeError('The account is a personal one.');
      return isGuid(tid) && isGuid(oid) ? `${tid}/${oid}`.toLowerCase() : undefined;
    },
    emailTrust(_provider, { xms_edov, acct, tid }) {
      // Any tenant's admin can set any email address. This claim says that somebody verified it.
      if (xms_edov !== true && xms_edov !== '1') return 'none';
      // Only for a member does the tenant own the domain. A guest's or personal account's address was verified once.
      return (acct === 0 || acct === '0') && tid !== PERSONAL_ACCOUNTS ? 'current' : 'past';
    },
  },

  apple: {
    parameters: { scope: 'openid name email', response_mode: 'form_post' },
    reauthenticate: {},
    emailTrust: (_provider, { email_verified }) => (isTrue(email_verified) ? 'past' : 'none'),
  },
};

const isGuid = (value: unknown): value is string => typeof value === 'string' && isUuid(value);
