import { isLoopback } from '@gatehouse/local';
import { Deployment } from '../deployment.ts';
import type { Fault } from './check.ts';
import { runDeploy } from './hints.ts';
import { get } from './request.ts';

/** Detects a request that Cloudflare itself blocked. It would block the requests of services in the same way. */
export function edgeRefusal({ headers, text }: { headers: Headers; text: string }): Fault | undefined {
  if (headers.has('cf-mitigated')) {
    return {
      problem: 'Cloudflare answers with a challenge, which no app or service can pass.',
      remedy:
        "Turn Bot Fight Mode off, since no rule can skip it. Skip other challenges for /api/* in the domain's security rules.",
    };
  }
  const code = /error code: (1\d{3})\b/i.exec(text)?.[1];
  if (!code) return undefined;
  const remedies: Record<string, string> = {
    1000: 'Let no proxy on the way add CF-Connecting-IP or a second or long X-Forwarded-For, and let no DNS record of this name point at Cloudflare itself.',
    1010: "Skip Browser Integrity Check for /api/* in the domain's security rules.",
  };
  return {
    problem: `Cloudflare refuses the request with its error ${code}.`,
    remedy: remedies[code] ?? "Find the rule under the domain's security events, and skip it for /api/*.",
  };
}

export async function transport(site: URL, deployment: Deployment): Promise<Fault | undefined> {
  if (isLoopback(site.hostname)) return undefined;
  return plainHttp(site.protocol === 'http:' ? site : new URL(`http://${site.hostname}`), deployment);
}

/** A redirect, a refusal and a closed port are all acceptable. */
export async function plainHttp(site: URL, deployment = new Deployment()): Promise<Fault | undefined> {
  const reply = await get(site, '/api/health').catch(() => undefined);
  if (reply?.status !== 200) return undefined;
  return {
    problem: `The API answers at ${site.origin}, where passwords can be read on the way.`,
    remedy: `${runDeploy(deployment)}, whose front door refuses plain HTTP, and turn on Always Use HTTPS for the domain.`,
  };
}
