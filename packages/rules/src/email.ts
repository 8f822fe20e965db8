import { hasControlCharacter, trim } from '@gatehouse/http/text';
import { problemOf, type Parsed } from './parsed.ts';

const LOCAL_PART = /^[\w!#$%&'*+/=?^`{|}~-]+(\.[\w!#$%&'*+/=?^`{|}~-]+)*$/;
const LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/;
const MALFORMED = problemOf('email.malformed');

/** The normal form in which an email address is stored, looked up, rate limited and mailed. */
export function normalizeEmail(typed: string): Parsed<string> {
  const text = trim(typed);
  if (hasControlCharacter(text)) return problemOf('email.control');
  const [local, domain, ...more] = text.split('@');
  if (!local || !domain || more.length > 0) return MALFORMED;
  // Before lower-casing, which would turn the Kelvin sign into an ASCII k.
  if (/\P{ASCII}/u.test(local)) return problemOf('email.ascii');
  const host = toPunycode(domain);
  if (!LOCAL_PART.test(local) || !host) return MALFORMED;
  const value = `${local.toLowerCase()}@${host}`;
  return local.length > 64 || value.length > 254 ? problemOf('email.long') : { value };
}

/** A domain in the form that it has in a normalized email address. */
export function normalizeDomain(typed: string): Parsed<string> {
  const { value } = normalizeEmail(`a@${trim(typed).replace(/^@|\.$/g, '')}`);
  return value ? { value: domainOf(value) } : problemOf('domain.invalid');
}

export const domainOf = (email: string) => email.slice(email.indexOf('@') + 1);

function toPunycode(domain: string): string | undefined {
  // The URL parser would read these as a port, a path or an escape, and quietly give another host.
  if (/[\s/\\?#:%[\]]/.test(domain)) return undefined;
  const host = URL.parse(`http://${domain}`)?.hostname ?? '';
  const labels = host.split('.');
  return labels.length > 1 && labels.every((label) => LABEL.test(label)) && !/\.\d+$/.test(host) ? host : undefined;
}
