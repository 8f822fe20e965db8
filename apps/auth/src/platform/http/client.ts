import ipaddr from 'ipaddr.js';
import type { RequestContext } from './context.ts';

/** Only `CF-Connecting-IP` counts: Cloudflare sets it, whereas a client writes `X-Forwarded-For` itself. */
function addressOf({ c }: RequestContext) {
  const header = c.req.header('CF-Connecting-IP') ?? '';
  return ipaddr.isValid(header) ? ipaddr.process(header) : undefined;
}

export function clientIp(context: RequestContext): string | null {
  return addressOf(context)?.toString() ?? null;
}

/** What rate limits count by. One IPv6 subscriber has a whole /64. */
export function clientNetwork(context: RequestContext): string {
  const address = addressOf(context);
  if (address instanceof ipaddr.IPv6) return address.parts.slice(0, 4).join(':');
  return address?.toString() ?? 'unknown';
}
