import { withHeading } from '../../../core/shared/notices.ts';
import { defineMail } from '../../../platform/mail/jobs.ts';
import { translatorFor } from '../../../platform/mail/translate.ts';
import { mailAdmins } from '../../admins/index.ts';

/** Only the host, since the rest of a URL may be secret. */
type About = { webhookId: string; host: string };

export const turnedOffNoticeMail = defineMail<About>('webhook_off_notice', ({ settings }, job) => {
  const t = translatorFor(job);
  return {
    ...withHeading(t, settings, t('webhook_off.heading')),
    paragraphs: [t('webhook_off.text', { host: job.host }), t('webhook_off.mend')],
    action: { label: t('webhook_off.action'), url: `${settings.APP_URL}/admin/webhooks/${job.webhookId}` },
  };
});

/** Nothing is sent to this job's own address. It is turned into a notice for each admin. */
export const turnedOffMail = defineMail<About>('webhook_off', (runtime, { webhookId, host }) =>
  mailAdmins(runtime, (email) => turnedOffNoticeMail.to(email, { webhookId, host })),
);
