import { mkdtempDisposableSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runWrangler, type Variables } from '@gatehouse/local';
import type { Check, Fault } from './check.ts';
import { domainOf } from './mail.ts';

interface SendingDomain {
  name: string;
  preview_enabled?: boolean;
}

type List = <Item>(path: string) => Promise<Item[]>;

const TURN_OFF =
  "In Cloudflare's dashboard, open the domain's settings under Email Sending and turn Email preview off.";

const unknown = (problem: string): Fault => ({ problem, remedy: `See to it yourself. ${TURN_OFF}`, status: 'skip' });

/** With Email preview, whoever may read the account's mail log can open any reset link. New domains have it on. */
export function previewCheck(sender: string, env: Variables = process.env): Check {
  return {
    name: 'Cloudflare keeps no copies of mail',
    async run() {
      const domain = domainOf(sender);
      if (!domain) return unknown('MAIL_FROM is not an email address.');
      const list = await openApi(env);
      if (!list) return unknown('This needs `npx wrangler login` or CLOUDFLARE_API_TOKEN.');
      const enabled = (await findSendingDomain(list, domain))?.preview_enabled;
      if (enabled === false) return undefined;
      if (enabled === undefined)
        return unknown(
          `Cloudflare does not show the setting for ${domain}. A token needs Zone Read and Email Sending Read.`,
        );
      return {
        problem: `Email preview is on for ${domain}, so reset links are readable for a week.`,
        remedy: TURN_OFF,
      };
    },
  };
}

async function findSendingDomain(list: List, domain: string): Promise<SendingDomain | undefined> {
  const labels = domain.split('.');
  const suffixes = labels.slice(0, -1).map((_, index) => labels.slice(index).join('.'));
  const found: SendingDomain[] = [];
  for (const name of suffixes) {
    for (const zone of await list<{ id: string }>(`/zones?${new URLSearchParams({ name })}`))
      found.push(...(await list<SendingDomain>(`/zones/${zone.id}/email/sending/subdomains`)));
  }
  // The domain's own entry counts before a wildcard's.
  const names = suffixes.map((name) => (name === domain ? name : `*.${name}`));
  return names.flatMap((name) => found.filter((each) => each.name === name))[0];
}

/** Reads lists from Cloudflare's API with wrangler's credential, if there is one. What it may not read is empty. */
async function openApi(env: Variables): Promise<List | undefined> {
  const token = env.CLOUDFLARE_API_TOKEN || (await loginToken(env));
  if (!token) return undefined;
  const base = env.CLOUDFLARE_API_BASE_URL || 'https://api.cloudflare.com/client/v4';
  return async <Item>(path: string) => {
    const headers = { Authorization: `Bearer ${token}` };
    const response = await fetch(base + path, { headers, signal: AbortSignal.timeout(30_000) });
    if (response.status === 429 || response.status >= 500) throw new Error(`Cloudflare answers ${response.status}`);
    return response.ok ? ((await response.json()) as { result: Item[] }).result : [];
  };
}

async function loginToken(env: Variables): Promise<string | undefined> {
  // Wrangler obeys a `.env` in the folder where it runs.
  using folder = mkdtempDisposableSync(join(tmpdir(), 'gatehouse-doctor-'));
  const output = await runWrangler(['auth', 'token', '--json'], { cwd: folder.path, env }).catch(() => '');
  return /"token": "([^"]+)"/.exec(output)?.[1];
}
