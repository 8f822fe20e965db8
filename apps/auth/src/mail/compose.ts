import type { LinkPurpose, UserRow } from '@gatehouse/db';
import { createLink, linkTtlSeconds } from '../links/links.ts';
import type { Runtime } from '../runtime.ts';
import { findUser } from '../users/rows.ts';
import type { MailJob } from './jobs.ts';
import type { Letter } from './layout.ts';
import { linkLetters, type Link } from './link-letters.ts';
import { addressInUseNotice, emailChangeNotice, notice } from './notices.ts';

/** Writes a job's mail, making its link if it has one. Gives undefined when there is nobody, or no reason, to write to. */
export async function compose(runtime: Runtime, job: MailJob): Promise<Letter | undefined> {
  const { settings } = runtime;
  const letters = linkLetters(settings.PRODUCT_NAME);
  const owner = () => findUser(runtime, { email: job.address });
  const link = (row: UserRow, purpose: LinkPurpose) => makeLink(runtime, row, purpose, job.address);

  switch (job.kind) {
    case 'reset':
    case 'invitation': {
      const row = await owner();
      return row && letters[job.kind](await link(row, 'reset'), row.passkeys.length > 0);
    }
    case 'welcome':
    case 'confirmation': {
      const row = await owner();
      if (!row || row.confirmedAt) return undefined;
      // Confirming takes the password, so whoever has none yet gets the link that sets one.
      return row.passwordHash
        ? letters[job.kind](await link(row, 'confirm'))
        : letters.invitation(await link(row, 'reset'));
    }
    case 'email_change': {
      const row = await findUser(runtime, { id: job.userId });
      if (row?.pendingEmailStamp !== job.stamp) return undefined;
      return (await owner()) ? addressInUseNotice(settings) : letters.emailChange(await link(row, 'change_email'));
    }
    case 'email_change_notice':
      return emailChangeNotice(settings, job.newAddress);
    default:
      return notice(settings, job.kind);
  }
}

async function makeLink(runtime: Runtime, row: UserRow, purpose: LinkPurpose, address: string): Promise<Link> {
  const { LINK_BASE_URL, APP_URL } = runtime.settings;
  const token = await createLink(runtime, row, purpose, address);
  const url = `${LINK_BASE_URL ?? APP_URL}/${purpose === 'reset' ? 'password_resets' : 'confirmations'}/${token}`;
  return { url, token, ttlSeconds: linkTtlSeconds(runtime.settings, purpose) };
}
