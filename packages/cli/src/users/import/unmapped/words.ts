// Word lists that classify a field by its name. A missing word lets an account be imported with weaker security, and an
// extra one stops an import needlessly. So each kind lists the words that suggest it and the words that rule it out.

/** Lower case, without accents, and split at punctuation and at capitals. */
export function wordsOf(name: string): string[] {
  return name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1$3 $2$4')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

const either = (...lists: string[]) => `(?:${lists.flatMap(wordsOf).join('|')})`;

/** Tests words, joined by spaces, for one of these. */
const anyOf = (...lists: string[]) => new RegExp(`(?:^| )(${either(...lists)})s?(?: |$)`);

/** Words that do not change what a field's name is about. */
const NEUTRAL = `is has was account acct user usr member login logon log signin sign in access auth at on until till end ends
  date time timestamp ts dt utc flag flags status state since out for by from admin fraud abuse security system manually hard soft
  temporarily temp permanently currently can may b f fl yn ist es esta est konto cuenta usuario compte benutzer`;

/** Tests a name without its spaces, as Postgres may have folded it, for one of these among neutral words alone. */
const onlyOf = (list: string, more = '') =>
  new RegExp(`^(?:${either(NEUTRAL, more)}|\\d)*(${either(list)})(?:${either(NEUTRAL, more)}|\\d)*$`);

/** Objects that hold the account's own fields. */
export const WRAPPER = onlyOf(
  `account user data meta metadata attributes attrs fields profile profiles properties custom claims extra info settings details record
  traits moderation status state security auth authentication login local value flags lifecycle`,
  'raw app public private unsafe custom meta data table attributes wp',
);

/** Fields under these names are history, and do not describe the account's current state. */
export const HISTORY = anyOf(
  'session log logentry event audit history previous prev former last order post comment invitation invite',
);

const LOCKED = `locked lockout lockedout banned ban suspended suspension suspend deactivated deactivation frozen blacklisted blocklisted
  denylisted shadowbanned permaban permabanned terminated offboarded expelled barred quarantined deprovisioned compromised gesperrt sperre deaktiviert bloqueado bloqueada suspendido baneado
  banido desativado desactivado bloqué banni suspendu désactivé verrouillé bloccato sospeso geblokkeerd zablokowany заблокирован
  禁用 锁定 封禁 凍結 ロック 정지`;
const BLOCKED =
  'disabled disable blocked block lock inactive inactivo inativo inactif inaktiv prohibit prohibited forbidden nologin';
const GONE = `deleted delete del removed trashed erased anonymized anonymised closed expired revoked restricted archived spam spammer
  denied rejected unapproved retired paused kicked leaver termination blacklist denylist`;
const EXPIRY = '(?:expires?|expiry|expiration|valid(?:until|till|to|thru|through))(?:at|on|date|time|utc)*';

export const LOCK = {
  /** Matches anywhere in a name, unless `otherSubject` matches. */
  word: anyOf(LOCKED),
  /** Matches a whole name in any object, unless `otherSubject` matches. */
  name: onlyOf(`${LOCKED} ${BLOCKED} hold`, 'reason expires expiry expiration ns'),
  /** Matches a whole name, only in the account's own fields. */
  ownName: onlyOf(`${GONE} deletion`, 'marked scheduled requested pending'),
  /** The same, where false is the lock. */
  allowing: onlyOf(
    `active enabled activated approved allowed allow authorized authorised usable unlocked valid canlogin cansignin canauthenticate
    hasaccess aktiv activo ativo actif attivo actief активен`,
  ),
  /** Spring's accountNonLocked. */
  negated: /(?:non|not)(?:locked|expired|banned|blocked|disabled)$/,
  /** A time after which the account is disabled. */
  accountExpiry: new RegExp(
    `^(?:account|acct|user|login|access|shadow)(?:${EXPIRY}|ends?(?:at|on|date))$|^(?:active|enabled)until$`,
  ),
  /** The same, unless a field beside it, such as a token, can expire. */
  bareExpiry: new RegExp(`^${EXPIRY}$`),
  expiring:
    /^(?:token|code|otp)$|(?:verif|confirm|reset|access|refresh|otp).*(?:token|code)|session|provider|oauth|plan|subscription|trial|card|licen[sc]e/,
  until: anyOf('until till end expire expiry expiration'),
  cause: /(?<=ed|frozen) (?:for|due|because|after|by(?!.* (?:users|ids|count)$)) .*/,
  /** These fields often keep their value after a lock is lifted. */
  detail: anyOf('reason by note message comment'),
  otherSubject:
    anyOf(`version token count counter attempt threshold duration policy limit notification notified notice newsletter
    email mail marketing subscription plan billing payment card wallet price rate avatar photo name username theme feature chat
    forum posting word list ip domain friend contact users streak screen lockable preference pref address phone sms lifted appeal
    mfa 2fa otp totp factor key apikey device team organization project task todo ticket product item timezone locale language
    currency layout mode sound presence online kyc stripe`),
};

const STATUS_WORDS = 'status state standing lifecycle control estado statut';
export const STATUS = {
  name: onlyOf(STATUS_WORDS, 'id code aasm workflow moderation lifecycle approval activation'),
  /** Where a lock may be one of several labels. */
  labels: onlyOf('type kind role roles group groups tag tags label labels flags restrictions capabilities', 'id wp'),
  /** Fields in which a value such as "denied" means a lock. */
  access: /^(?:account|login|signin|access)$/,
  value: anyOf(LOCKED, BLOCKED, GONE, 'cancelled canceled hold approval'),
};

/** Free text that users write, which may hold any word. */
export const FREE_TEXT = /name|nick|title|bio|about|city|country|company|employer|text|description|handle|slug|login/;

const LOCKED_VALUE = onlyOf(`${LOCKED} disabled blocked`, 'users accounts members');
export const meansLocked = (text: string) => LOCKED_VALUE.test(wordsOf(text).join(''));

const FACTOR_WORDS =
  'otp totp hotp oath mfa 2fa a2f tfa 2sv aal2 aal3 u2f fido fido2 webauthn passkey yubikey authy duo authenticator gauth factors';
export const FACTOR = {
  word: anyOf(FACTOR_WORDS),
  /** In a name without its spaces. */
  part: /(?:two|2|second|multi|zwei|doble|double)(?:factor|faktor|facteur|step)|(?:sms|second|strong)auth(?!or)|^(?:sms|login)verification(?:enabled|required)?$|^stepup|hardware(?:token|key)|twofa|2fa(?![\da-f]{3})|^(?:has|is|use)?(?:t?otp|mfa)|webauthn|google(?:auth(?:secret|key)|authenticator)|(?:backup|recovery|scratch)codes|securitykey|[二两]步验证|二段階/,
  /** A switch for codes, or for second factors of any kind. */
  switch:
    /^(?:is|has|uses?|enable)?(?:2fa|mfa|tfa|t?otp|two(?:fa|factor|step)|multifactor)(?:auth|authentication)?(?:enabled|active|activated|on)?$/,
  /** A flag where false means that the second factor is on. */
  negated: onlyOf(
    'disabled disable off skip exempt bypass optout no without',
    `${FACTOR_WORDS} two factor step multi second authentication`,
  ),
  /** A value that names a second factor, in any field. MFA alone is also a degree, and OTP a bank. */
  value: /^(?:totp|hotp|2fa|u2f|fido2|webauthn|yubikey|aal[23]|two ?factor|.+ mfa)$/,
  /** Factors that such a flag does not cover. */
  ownKind: /webauthn|passkey|u2f|fido|yubikey|securitykey|sms/,
  otherSubject:
    anyOf(`prompt prompted dismissed reminder reminded attempt failed failure expire expiry grace sent skip skipped
    disabled timestep nudge banner offered eligible supported available handle challenge drift notification risk`),
  /** Rails gives every user a WebAuthn id, and many apps call the code that confirms an email address an OTP. */
  lookalike:
    /^webauthn(?:user)?id$|^(?:is|email|phone)*otp(?:verified|hash|type|purpose|created|generated)(?:at)?$|^(?:verify|verification|reset|signup|forgot)\w*otp$/,
  kind: onlyOf(
    'type types kind method methods factor strategy provider mode level amr',
    'authentication verification preferred default credential challenge',
  ),
};

const PASSWORD_WORDS =
  'password passwd pwd passphrase passwort kennwort contraseña senha motdepasse wachtwoord hasło passcode parola mdp пароль 密码 パスワード 비밀번호';
export const PASSWORD = {
  part: new RegExp(`${either(PASSWORD_WORDS)}(?!less)`),
  name: onlyOf(
    'pass pw psw pword clave hash digest crypt bcrypt credential credentials verifier',
    'hash hashed crypted encrypted salted legacy md5 sha srp',
  ),
  /** Secrets of another kind, which may be hashed as a password is. */
  otherSubject: anyOf(
    'reset token remember activation confirmation confirm unlock recovery backup api client answer salt smtp imap ftp wifi magic pin',
  ),
  /** Metadata about a password. A value that is a hash is detected regardless. */
  fact: anyOf(`hint question changed change updated set date at expire expiry attempt policy strength algo algorithm hasher method
    scheme format version type id identifier provider iteration round url`),
  /** A hash in an unknown format: a scheme, and then its parts. */
  shape:
    /^(?:\$[\w-]{1,20}\$\S*\$[\w./+=-]{20,}|(?:scram-)?(?:sha|md5|pbkdf2|scrypt|bcrypt|argon2)[\w-]*[$:]\S+[$:][\w./+=-]{20,}|\*[\dA-F]{40})$/i,
  /** Fields where a bare digest may be a password hash. Elsewhere it is a checksum or a key. */
  digestName: onlyOf('secret legacy md5 sha'),
  /** The old system required a password change. */
  mustChange:
    /(?:must|force|require|needs?)\w*(?:password|pwd)(?:change|reset|update)|(?:must|force|require|needs?)\w*(?:change|reset|update|new)(?:password|pwd)|(?:password|pwd)(?:change|reset)required|(?:password|pwd|credentials)(?:is)?(?:expired|temporary|compromised)$|^(?:(?:must|force|requires?|needs?)reset|resetrequired|pwdreset|changepassword(?:(?:at|on)next\w+)?)$|temp(?:orary)?password|^(?:sso|saml)(?:only|required|enforced)$|^password(?:login|auth)?disabled$/,
  /** The same, where it is false. */
  allowing: /^(?:allowpassword(?:login|auth)?|password(?:login|auth)?(?:enabled|allowed))$/,
  expiry: new RegExp(`^(?:password|pwd|credentials)${EXPIRY}$`),
  salt: /^(?:password|pwd|pass|user)?salt$/,
};

export const PRIVILEGE = onlyOf('admin administrator superadmin superuser staff moderator root', 'super site');

const PROVIDER_NAMES = 'google github microsoft apple facebook twitter linkedin gitlab discord azure okta saml oidc';
export const PROVIDER = {
  /** A field that holds a user's id at a provider. */
  name: new RegExp(`^(?:services|oauth)?(${either(PROVIDER_NAMES)})(?:user|account)?(?:id|uid|sub)$`),
  /** A field whose value names a provider. */
  naming: /providers?(?:id|name)?$/,
  value: anyOf(PROVIDER_NAMES),
};

export function isFactorName(words: string[]): boolean {
  return FACTOR.word.test(words.join(' ')) || FACTOR.part.test(words.join(''));
}

/** Whether a name alone suggests a lock or a second factor. */
export function isSecurityName(name: string): boolean {
  const words = wordsOf(name);
  const [spaced, joined] = [words.join(' '), words.join('')];
  if (HISTORY.test(spaced)) return false;
  if (isFactorName(words)) return !FACTOR.otherSubject.test(spaced);
  const subject = spaced.replace(/ (users|emails|list)$/, '');
  return (
    (LOCK.word.test(subject) || LOCK.name.test(subject.replaceAll(' ', '')) || PASSWORD.mustChange.test(joined)) &&
    !LOCK.otherSubject.test(subject)
  );
}
