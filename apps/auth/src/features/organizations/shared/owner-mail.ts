import { orgMembers, users } from '@gatehouse/db';
import { and, eq } from 'drizzle-orm';
import { withHeading } from '../../../core/shared/notices.ts';
import { defineMail, queueMail, type MailJob } from '../../../platform/mail/jobs.ts';
import { inertName } from './mail.ts';
import type { OrgRef } from './org.ts';

export interface OwnerNews {
  topic:
    'domain_added' | 'domain_verified' | 'domain_lapsed' | 'domain_removed' | 'sso_changed' | 'certificate_expires';
  slug: string;
  domain?: string;
  /** For a certificate, in ISO 8601. */
  date?: string;
  /** Who did it. They are not mailed. */
  actorId?: string | null;
}

export const ownerNoticeMail = defineMail<OwnerNews>('org_owner_notice', ({ settings }, job) => (t) => ({
  ...withHeading(t, settings, t('owners.heading', { org: job.slug })),
  paragraphs: [t(`owners.${job.topic}`, { domain: inertName(job.domain ?? ''), date: job.date ?? '' })],
  action: { label: t('owners.action'), url: `${settings.APP_URL}/orgs/${job.slug}/sso` },
}));

/** Queues a notice for each owner. */
export const ownersMail = defineMail<{ orgId: string; news: OwnerNews }>(
  'org_owners',
  async (runtime, { orgId, news }) => {
    const db = await runtime.database();
    const owners = await db
      .select({ id: users.id, email: users.email, locale: users.locale })
      .from(orgMembers)
      .innerJoin(users, eq(users.id, orgMembers.id))
      .where(and(eq(orgMembers.orgId, orgId), eq(orgMembers.role, 'owner'), eq(users.disabled, false)));
    const about = [orgId, news.topic, news.domain].join(' ');
    const others = owners.filter(({ id }) => id !== news.actorId);
    await queueMail(
      runtime,
      ...others.map(({ email, locale }) => ({ ...ownerNoticeMail.to(email, news), locale, about })),
    );
    return undefined;
  },
);

/** The job that tells an organisation's owners. It has no address of its own. */
export const toOwners = ({ id, slug }: OrgRef, news: Omit<OwnerNews, 'slug'>): MailJob =>
  ownersMail.to(id, { orgId: id, news: { ...news, slug } });
