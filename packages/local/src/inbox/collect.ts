import { LOOPBACK } from '../network.ts';
import type { MailStore } from './store.ts';

interface SentMail {
  messageId: string;
  to: string[];
  from: string;
  subject: string;
  sentAt: string;
  text?: string;
  html?: string;
}

interface Reply<T> {
  result: T;
  result_info?: { cursor?: string; has_more?: boolean };
}

/** Copies new mail from wrangler, which holds what the `send_email` binding got only until it stops. */
export async function collectMail(sitePort: number, store: MailStore): Promise<void> {
  // Oldest first, so that whatever interrupts this, all that is older than a stored mail is stored too.
  for (const id of (await listNew(sitePort, store)).reverse()) {
    const { result } = await fetchSent<SentMail>(sitePort, { email_id: id });
    const { from, subject, sentAt, text = '', html = '' } = result;
    for (const to of result.to) store.add({ id, to: emailIn(to), from, subject, text, html, sent_at: sentAt });
  }
}

async function listNew(sitePort: number, store: MailStore): Promise<string[]> {
  const ids: string[] = [];
  let cursor: string | undefined;
  do {
    const page = await fetchSent<SentMail[]>(sitePort, cursor ? { cursor } : {});
    const unseen = page.result.map(({ messageId }) => messageId).filter((id) => !store.find(id));
    ids.push(...unseen);
    cursor = unseen.length > 0 && page.result_info?.has_more ? page.result_info.cursor : undefined;
  } while (cursor);
  return ids;
}

async function fetchSent<T>(port: number, query: Record<string, string>): Promise<Reply<T>> {
  const url = `http://${LOOPBACK}:${port}/cdn-cgi/local/explorer/api/local/email/sending?${new URLSearchParams(query)}`;
  const response = await fetch(url, { signal: AbortSignal.timeout(3000) });
  return (await response.json()) as Reply<T>;
}

const emailIn = (mailbox: string) => /<([^<>]+)>$/.exec(mailbox)?.[1] ?? mailbox;
