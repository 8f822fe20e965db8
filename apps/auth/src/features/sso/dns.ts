import * as z from 'zod';
import { fetchText } from '../../platform/public-urls.ts';
import type { Runtime } from '../../platform/runtime.ts';

const TXT = 16;
/** DNS's NOERROR and NXDOMAIN. Any other status says nothing about the record. */
const DEFINITE = [0, 3];

const dnsReply = z.object({
  Status: z.int(),
  Answer: z.array(z.object({ type: z.int(), data: z.string() })).default([]),
});

/** The TXT records at a name, by DNS over HTTPS. Undefined if the resolver gave no definite answer. */
export async function lookUpTxt({ settings }: Runtime, name: string): Promise<string[] | undefined> {
  const url = new URL(settings.DNS_RESOLVER_URL);
  url.searchParams.set('name', name);
  url.searchParams.set('type', 'TXT');
  const data = await fetchText(url.href, 'application/dns-json', 65_536)
    .then((json) => dnsReply.parse(JSON.parse(json ?? '')))
    .catch(() => undefined);
  if (!data || !DEFINITE.includes(data.Status)) return undefined;
  // Cloudflare quotes each string of a record, and Google does not.
  return data.Answer.filter(({ type }) => type === TXT).map((answer) => answer.data.replace(/^"|" "|"$/g, '').trim());
}
