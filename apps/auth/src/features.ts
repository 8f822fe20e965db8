import { register, type Feature } from './core/feature.ts';
import { account } from './features/account/index.ts';
import { admins } from './features/admins/index.ts';
import { apiKeys } from './features/api-keys/index.ts';
import { apps } from './features/apps/index.ts';
import { audit } from './features/audit/index.ts';
import { dataExport } from './features/data-export/index.ts';
import { emailAddresses } from './features/email-addresses/index.ts';
import { identities } from './features/identities/index.ts';
import { invitations } from './features/invitations/index.ts';
import { oauth } from './features/oauth/index.ts';
import { organizations } from './features/organizations/index.ts';
import { passkeys } from './features/passkeys/index.ts';
import { passwordless } from './features/passwordless/index.ts';
import { passwords } from './features/passwords/index.ts';
import { services } from './features/services/index.ts';
import { sessions } from './features/sessions/index.ts';
import { signUp } from './features/sign-up/index.ts';
import { sso } from './features/sso/index.ts';
import { totp } from './features/totp/index.ts';
import { userManagement } from './features/user-management/index.ts';
import { webhooks } from './features/webhooks/index.ts';

/** A sign-in that fits several methods goes to the last of them here: a code or a passkey wins over a password. */
export const features: Feature[] = [
  signUp,
  sessions,
  passwords,
  emailAddresses,
  account,
  apiKeys,
  identities,
  totp,
  passwordless,
  passkeys,
  audit,
  admins,
  userManagement,
  organizations,
  invitations,
  sso,
  services,
  apps,
  oauth,
  webhooks,
  dataExport,
];

export const registry = register(features);
