import {
  FACTOR,
  HISTORY,
  isFactorName,
  LOCK,
  PASSWORD,
  PRIVILEGE,
  FREE_TEXT,
  PROVIDER,
  STATUS,
  wordsOf,
  WRAPPER,
} from './words.ts';

/** A path in a table's rows, with what its name and its parents' names suggest. This is computed once for all rows. */
export class Field {
  /** As --column and --ignore-column take it. */
  readonly path: string;
  readonly parent?: Field;
  /** Its own name, in lower case and without spaces. */
  readonly name: string;
  /** All the words of its path. */
  readonly words: string;
  /** Whether it describes the account itself, and not a nested object such as an order. */
  readonly own: boolean;
  readonly isHistory: boolean;
  /** The outermost field of its path whose name suggests a lock, a second factor or a password. */
  readonly lock?: Field;
  readonly factor?: Field;
  readonly password?: Field;
  readonly is: Record<
    | 'allowing'
    | 'accountExpiry'
    | 'bareExpiry'
    | 'expiring'
    | 'freeText'
    | 'factorNegated'
    | 'allowingPassword'
    | 'passwordFact'
    | 'until'
    | 'detail'
    | 'status'
    | 'labels'
    | 'switch'
    | 'kind'
    | 'mustChange'
    | 'passwordExpiry'
    | 'salt'
    | 'privilege'
    | 'namingProvider',
    boolean
  >;
  /** Whether a word in its path shows that it is about something other than a lock, a second factor or a password. */
  readonly notAbout: Record<'lock' | 'factor' | 'password', boolean>;
  readonly provider?: string;
  readonly #isWrapper: boolean;
  readonly #members = new Map<string, Field>();
  readonly #items = new Map<string, Field>();

  constructor(path: string, name: string, parent?: Field) {
    const words = wordsOf(name);
    const [spaced, joined] = [words.join(' '), words.join('')];
    this.path = path;
    this.parent = parent;
    // In {"name": "banned", "value": true}, the value takes the name beside it.
    const isValue = parent !== undefined && /^(meta)?value$/.test(joined);
    this.name = isValue ? parent.name : joined;
    this.words = parent ? `${parent.words} ${spaced}` : spaced;
    this.own = !parent || (parent.own && (isValue || parent.#isWrapper));
    this.#isWrapper = !joined || WRAPPER.test(joined);

    // In locked_for_failed_attempts, the words after "locked" give the cause, and do not change the subject.
    const subject = spaced.replace(LOCK.cause, '');
    const isFactor = isFactorName(words);
    // Only a user who has a second factor has an mfa_last_used.
    this.isHistory = name === '_links' || HISTORY.test(subject.replace(isFactor ? / last\b/ : /\blog (in|on)\b/, ''));
    this.notAbout = {
      // ASP.NET's LockoutEnabled says only that an account could be locked.
      lock:
        LOCK.otherSubject.test(this.words.replace(LOCK.cause, '')) ||
        /lockout (is )?enabled|lockoutenabled/.test(this.words),
      factor: FACTOR.otherSubject.test(this.words) || FACTOR.lookalike.test(joined),
      password: PASSWORD.otherSubject.test(this.words),
    };
    const negated = LOCK.negated.test(joined);
    const isLock =
      !negated &&
      (LOCK.word.test(subject) ||
        LOCK.name.test(subject.replaceAll(' ', '')) ||
        (this.own && LOCK.ownName.test(joined)));
    this.lock = parent?.lock ?? (isLock ? this : undefined);
    this.factor = parent?.factor ?? (isFactor ? this : undefined);
    const isPassword = PASSWORD.part.test(joined) || (this.own && PASSWORD.name.test(joined));
    this.password = parent?.password ?? (isPassword ? this : undefined);
    this.provider = PROVIDER.name.exec(joined)?.[1] ?? PROVIDER.name.exec(`${parent?.name}${joined}`)?.[1];
    this.is = isValue
      ? parent.is
      : {
          allowing: this.own && (negated || LOCK.allowing.test(joined)),
          accountExpiry: this.own && LOCK.accountExpiry.test(joined),
          bareExpiry: this.own && LOCK.bareExpiry.test(joined),
          expiring: LOCK.expiring.test(joined),
          freeText: FREE_TEXT.test(joined),
          factorNegated: FACTOR.negated.test(joined) && this.factor !== undefined,
          allowingPassword: PASSWORD.allowing.test(joined),
          passwordFact: PASSWORD.fact.test(this.words),
          until: LOCK.until.test(spaced) || /(until|till|end)(utc)?$/.test(joined),
          detail: LOCK.detail.test(spaced),
          status: this.own && STATUS.name.test(joined),
          labels: this.own && STATUS.labels.test(joined),
          switch: FACTOR.switch.test(joined),
          kind: FACTOR.kind.test(joined),
          mustChange: PASSWORD.mustChange.test(joined),
          passwordExpiry: PASSWORD.expiry.test(joined),
          salt: PASSWORD.salt.test(joined),
          privilege: this.own && PRIVILEGE.test(joined),
          namingProvider: PROVIDER.naming.test(joined),
        };
  }

  member(name: string): Field {
    return this.#members.get(name) ?? this.#child(this.#members, name, `.${name}`, name);
  }

  /** The items of a list that one of their members names, as in credentials[type=otp]. */
  items(member: string, value: string): Field {
    const step = `[${member}=${value}]`;
    return this.#items.get(step) ?? this.#child(this.#items, step, step, value);
  }

  #child(known: Map<string, Field>, key: string, step: string, name: string): Field {
    const child = new Field(this.path + step, name, this);
    // The cache is limited, because keys can be data such as ids.
    if (known.size < 1000) known.set(key, child);
    return child;
  }
}
