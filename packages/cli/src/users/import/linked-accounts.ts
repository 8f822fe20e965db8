// Converts another system's accounts at identity providers to linked identities.
import type { LinkedIdentity } from '@gatehouse/db';
import { isUuid } from '@gatehouse/http/text';
import type { Variables } from '@gatehouse/local';
import { parseProviders } from '@gatehouse/rules';
import { printable } from '../tables/table.ts';
import { keyword, type Cells } from './cells.ts';
import { derivedId } from './profile.ts';

export interface LinkedAccount {
  /** One of SUBJECTS, or else the old system's name for it. */
  provider: string;
  subject: string;
  email?: string;
}

/**
 * The form of the subject that each provider sends at sign-in. Any other id would never match, or would match somebody
 * else.
 */
const SUBJECTS: Record<string, (subject: string) => boolean> = {
  google: (subject) => /^\d{1,255}$/.test(subject),
  github: (subject) => /^\d{1,20}$/.test(subject),
  microsoft: (subject) => subject.length === 73 && subject.split('/').every(isUuid),
  apple: (subject) => /^[\w.-]{1,255}$/.test(subject),
};

export const microsoftSubject = (tenantId: string, objectId: string) => `${tenantId}/${objectId}`.toLowerCase();

export type Issuers = (provider: string) => string;

/** The issuers under which the Worker will look identities up, under the settings in `env`. */
export function issuersIn(env: Variables): Issuers {
  const known = new Map<string, string>();
  return (id) => {
    if (!known.has(id)) known.set(id, issuerOf(id, env));
    return known.get(id) ?? '';
  };
}

function issuerOf(id: string, env: Variables): string {
  const prefix = `PROVIDER_${id.toUpperCase()}_`;
  const fields = { CLIENT_ID: '-', CLIENT_SECRET: '-', ISSUER: env[`${prefix}ISSUER`], URL: env[`${prefix}URL`] };
  const settings = Object.fromEntries(Object.entries(fields).map(([name, value]) => [prefix + name, value]));
  const { providers, problems } = parseProviders(settings);
  if (!providers[0]) throw new Error(`${problems.join('; ')}.`);
  return id === 'microsoft' ? new URL(providers[0].issuer).origin : providers[0].issuer;
}

export function readLinkedAccounts(
  cells: Cells,
  links: LinkedAccount[],
  issuers: Issuers,
  createdAt: string,
): LinkedIdentity[] {
  const identities: LinkedIdentity[] = [];
  for (const { subject, email, ...link } of links) {
    const provider = keyword(link.provider);
    if (!Object.hasOwn(SUBJECTS, provider) || !SUBJECTS[provider]?.(subject)) {
      cells.notes.push(`Linked to ${printable(provider.slice(0, 48))}, which cannot be carried over`);
      continue;
    }
    const issuer = issuers(provider);
    const id = derivedId([issuer, subject]);
    if (identities.some((each) => each.id === id)) continue;
    identities.push({
      id,
      provider,
      issuer,
      subject,
      email: /^[!-~]{1,254}$/.exec(email ?? '')?.[0] ?? null,
      createdAt,
    });
  }
  return identities;
}
