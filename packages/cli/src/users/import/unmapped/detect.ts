import { keyword, readFlag } from '../cells.ts';
import { readTotpSecret } from '../factors.ts';
import { foreignFormat, readHash } from '../hash-forms.ts';
import { readTime } from '../times.ts';
import type { Field } from './field.ts';
import { FACTOR, isFactorName, meansLocked, PASSWORD, PRIVILEGE, PROVIDER, STATUS, wordsOf } from './words.ts';

/** A value in an unmapped field that may affect the account's security. */
export interface Finding {
  kind: 'lock' | 'code' | 'factor' | 'password' | 'mustChange';
  /** The field to name. */
  at: Field;
  /** The value of --column that would read it, if any would. */
  mapping?: string;
  /** The format of a hash that cannot be checked, or a status's code. */
  detail?: string;
  /** Whether it could be left over from a lock or a factor that is off. */
  leftover?: boolean;
  /** Whether its name leaves open what it is about, so that the fields beside it decide. */
  ambiguous?: boolean;
}

const NOTHING =
  /^(|none|null|nil|off|nein|non|não|нет|否|falsch|faux|falso|b'0'|\\x00|disabled|never|n\/a|-|\{\}|\[\]|a:0:\{\}|--- \[\]|0000-00-00.*|0001-01-01.*|1970-01-01[ t]00:00.*)$/;
/** What readFlag does not take for false. */
const NO = /^(off|nein|non|não|нет|否|falsch|faux|falso|b'0'|\\x00|disabled|inactive|denied|revoked)$/i;
const SEED = /^(?=.*\d)(?=.*[G-Z])([A-Z2-7]{16}|[A-Z2-7]{26}|[A-Z2-7]{32})$/;
const DIGEST = /^([\da-f]{32}|[\da-f]{40}|[\da-f]{64}|[\da-f]{128})$/i;
/** A short label such as an enum value, which is safe to show in a message. */
const LABEL = /^(?:[\p{L}_]|2(?=f))[\p{L}\p{N}_ .-]{1,39}$/u;

/** A cell's text, parsed on demand as a flag, a time or labels. */
export class Value {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  get flag(): boolean | undefined {
    return this.text.length > 8 ? undefined : readFlag(this.text).value;
  }

  get isSet(): boolean {
    return this.flag !== false && !NOTHING.test(this.text.toLowerCase());
  }

  get isNo(): boolean {
    return this.flag === false || NO.test(this.text);
  }

  get time(): Date | undefined {
    return (readTime(this.text, 'dmy').value ?? readTime(this.text, 'mdy').value) || undefined;
  }

  /** The labels of a list that is stored as one text, possibly serialised by PHP. */
  get labels(): string[] {
    return this.text.split(/\s*[,;|"{}]\s*/).filter((label) => LABEL.test(label));
  }

  get words(): string {
    return LABEL.test(this.text) ? wordsOf(this.text).join(' ') : '';
  }
}

export function detectLock(field: Field, value: Value, now: Date): Finding | undefined {
  if (field.notAbout.lock) return undefined;
  const { path, is } = field;
  const finding = (mapping: string, at = field, leftover = false): Finding => ({ kind: 'lock', at, mapping, leftover });
  const byValue = () => `${path}[=${value.text}]=disabled`;

  if (field.lock) {
    if (!value.isSet || /^(active|ok|normal|unlocked|not .*)$/.test(value.words)) return undefined;
    if (value.flag) return finding(`${path}=disabled`, field.lock);
    const { time } = value;
    // `block` with a number or a letter is part of a postal address, and a future expiry is not a lock yet.
    if (time ? /expired/.test(field.name) && time > now : field.name === 'block') return undefined;
    if (time && is.until) return time > now ? finding(`${path}=locked_until`, field.lock) : undefined;
    return finding(time ? `${path}=disabled` : `${path}[=*]=disabled`, field.lock, true);
  }
  if (is.accountExpiry || is.bareExpiry) {
    const { time } = value;
    if (time) return time < now ? { ...finding(`${path}=disabled_from`), ambiguous: is.bareExpiry } : undefined;
    // Days, or ticks since 1601. Nines and the largest integer stand for never.
    const isTime = /^\d{5,}$/.test(value.text) && !/^(9+|9223372036854775807)$/.test(value.text);
    return isTime && (is.accountExpiry || value.text.length >= 8)
      ? { kind: 'lock', at: field, ambiguous: is.bareExpiry }
      : undefined;
  }
  if (is.allowing) return value.isNo ? finding(value.flag === false ? `${path}=active` : byValue()) : undefined;
  if (is.status && /^(-?\d{1,4}|true|false|[a-z])$/i.test(value.text))
    return { kind: 'code', at: field, detail: keyword(value.text) };
  if (is.status)
    return STATUS.value.test(value.words) && !/^(not|no) /.test(value.words) ? finding(byValue()) : undefined;
  if (field.own && STATUS.access.test(field.name) && NO.test(value.text)) return finding(byValue());
  // Elsewhere the whole value, or one label in it, must mean a lock. In a nested object, "disabled" may describe
  // something else.
  const isLock = (label: string) =>
    label.length > 3 &&
    label.length < 24 &&
    LABEL.test(label) &&
    meansLocked(label) &&
    (field.own || !/^(disabled|blocked)$/i.test(label));
  if (is.freeText) return undefined;
  if (isLock(value.text)) return finding(byValue());
  return is.labels && value.labels.some(isLock) ? finding(byValue()) : undefined;
}

export function detectFactor(field: Field, value: Value): Finding | undefined {
  const { path } = field;
  if (value.text.startsWith('otpauth://'))
    return { kind: 'factor', at: field.factor ?? field, mapping: `${path}=totp_secret`, leftover: true };
  if (field.is.factorNegated)
    return value.isNo
      ? { kind: 'factor', at: field, mapping: `${path}[=${value.text}]=mfa_enabled`, ambiguous: true }
      : undefined;
  if (field.notAbout.factor) return undefined;
  if (!field.factor) {
    const { words } = value;
    const { kind, labels, status, freeText } = field.is;
    const named = kind || labels || status ? isFactorName(words.split(' ')) : !freeText && FACTOR.value.test(words);
    if (named) return { kind: 'factor', at: field, mapping: `${path}[=${value.text}]=mfa_enabled` };
    // A long run of capitals and the digits 2 to 7 is most likely a base32 secret.
    const isSeed = SEED.test(value.text) && (value.text.length > 16 || /secret|seed|key/.test(field.name));
    return isSeed && !/api|access|licen[sc]e|stamp|token|code|nonce|salt|id$/.test(field.words)
      ? { kind: 'factor', at: field, mapping: `${path}=totp_secret`, leftover: true }
      : undefined;
  }
  // A few digits are a code that was mailed or texted once.
  if (!value.isSet || (/otp(code)?$/.test(field.name) && /^\d{4,8}$/.test(value.text))) return undefined;
  const mapping = value.flag ? `${path}=mfa_enabled` : readTotpSecret(value.text) ? `${path}=totp_secret` : undefined;
  return {
    kind: 'factor',
    at: field.factor,
    mapping,
    leftover: !value.flag && !FACTOR.ownKind.test(field.words.replaceAll(' ', '')),
  };
}

export function detectPassword(field: Field, value: Value): Finding | undefined {
  if (field.notAbout.password || field.factor) return undefined;
  const { text } = value;
  if (text.length >= 20) {
    const hash = readHash(text);
    if (hash.value) return { kind: 'password', at: field, mapping: `${field.path}=password_hash` };
    const detail = foreignFormat(text);
    if (detail || PASSWORD.shape.test(text) || (DIGEST.test(text) && field.own && PASSWORD.digestName.test(field.name)))
      return { kind: 'password', at: field, detail };
  }
  if (field.is.passwordFact) return undefined;
  // No hash is short, but a password in the clear may be.
  const shortest = /^(hash|digest)$/.test(field.password?.name ?? '') ? 20 : 4;
  const isOpaque =
    field.password && text.length >= shortest && value.isSet && !value.flag && !text.startsWith('!') && !value.time;
  return isOpaque && field.password ? { kind: 'password', at: field.password } : undefined;
}

export function detectMustChange(field: Field, value: Value, now: Date): Finding | undefined {
  const { path, is } = field;
  if (is.mustChange && value.flag) return { kind: 'mustChange', at: field, mapping: `${path}=must_reset_password` };
  if (is.allowingPassword && value.isNo)
    return { kind: 'mustChange', at: field, mapping: `${path}[=${value.text}]=must_reset_password` };
  if (is.passwordExpiry && (value.time ?? now) < now) return { kind: 'mustChange', at: field };
  if (!is.status || !PASSWORD.mustChange.test(value.words.replaceAll(' ', ''))) return undefined;
  return { kind: 'mustChange', at: field, mapping: `${path}[=${value.text}]=must_reset_password` };
}

/** What is lost without making the account weaker, as a line of the report. */
export function noteOn(field: Field, value: Value, hasPassword: boolean, now: Date): string | undefined {
  const { is, path } = field;
  if ((is.accountExpiry || (is.bareExpiry && !field.parent)) && (value.time ?? now) > now)
    return `Were to run out by ${path}, and do not here`;
  const isPrivilege = (label: string) => PRIVILEGE.test(wordsOf(label).join('').replace(/^role/, ''));
  if ((is.privilege && value.flag) || (is.labels && value.labels.some(isPrivilege)))
    return `Had power by ${path}, which gives none here`;
  if (is.salt && hasPassword && value.isSet) return `Have a ${path} that is not read, so their password may not match`;
  const provider = is.namingProvider ? PROVIDER.value.exec(value.words)?.[1] : value.isSet && field.provider;
  return provider ? `Linked to ${provider}, which is not carried over` : undefined;
}
