import { either, t } from '#lib/messages.ts';

/** The API's problem codes, and whether trying the provider again may help, perhaps with another account. */
const MAY_RETRY = {
  cancelled: true,
  stale: true,
  failed: true,
  not_offered: false,
  signup_closed: true,
  wrong_domain: true,
  account_disabled: false,
  email_unconfirmed: false,
  limit_reached: false,
  throttled: false,
  taken: false,
  not_linked: true,
  not_fresh: true,
  other: true,
};

/** What a problem means to the visitor. */
export function explainProblem(word: string, provider = t('provider.unnamed'), domains = [t('provider.some_domains')]) {
  const problem = Object.hasOwn(MAY_RETRY, word) ? (word as keyof typeof MAY_RETRY) : 'other';
  return {
    title: t(`problem.${problem}`),
    advice: t(`problem.${problem}.advice`, { provider, domains: either(domains) }),
    retry: MAY_RETRY[problem],
  };
}
