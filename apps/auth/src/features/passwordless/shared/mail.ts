import { isInvited } from '../../../core/shared/gate.ts';
import { changeNotice, defineNotice } from '../../../core/shared/notices.ts';
import { findUser } from '../../../core/shared/rows.ts';
import { defineMail } from '../../../platform/mail/jobs.ts';
import { translatorFor } from '../../../platform/mail/translate.ts';
import { providerName } from '../../identities/index.ts';
import { invitationsTo } from '../../invitations/index.ts';
import { signUpRefusal } from '../../sign-up/index.ts';
import { secretsOf } from './codes.ts';

export const codeMail = defineMail<{ id: string; expiresAt: number; provider?: string }>(
  'signin_code',
  async (runtime, job) => {
    const { address, id, expiresAt } = job;
    const { settings } = runtime;
    const row = await findUser(runtime, { email: address });
    const [secrets] = await secretsOf(runtime, id, address, row);
    if (!secrets || expiresAt <= Date.now()) return undefined;
    if (!row && signUpRefusal(settings, address, await invitationsTo(runtime, address))) return undefined;

    const t = translatorFor(job, row);
    const product = settings.PRODUCT_NAME;
    const provider = job.provider && providerName(settings, job.provider);
    const purpose = row ? 'sign_in' : 'sign_up';
    return {
      t,
      // The mail provider stores subjects, so the code is not in the subject.
      subject: provider ? t('code.subject.provider', { provider, product }) : t(`code.subject.${purpose}`, { product }),
      heading: provider ? t('code.heading.provider', { provider }) : t('code.heading'),
      paragraphs: [
        ...(provider ? [t('code.provider', { provider })] : []),
        ...(row && !row.confirmedAt && !isInvited(row) ? [t('code.unconfirmed')] : []),
        t(`code.enter.${purpose}`, { product }),
      ],
      digits: secrets.code,
      action: {
        label: t('code.action'),
        url: `${settings.LINK_BASE_URL ?? settings.APP_URL}/signin/links/${secrets.link}`,
      },
      closing: t('code.closing'),
    };
  },
);

export const accountClaimedMail = defineNotice('account_claimed', 'claimed.heading', 'claimed.text');

export const identityUnlinkedMail = defineMail<{ provider: string }>(
  'identity_unlinked',
  ({ settings }, job) =>
    (t) => {
      const provider = providerName(settings, job.provider);
      return changeNotice(t, settings, t('unlinked.heading', { provider }), t('unlinked.text', { provider }));
    },
);
