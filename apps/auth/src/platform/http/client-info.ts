// This is separate from client.ts, which every isolate loads as it starts, so that Bowser loads only with the routes.
import Bowser from 'bowser';
import { clientIp } from './client.ts';
import type { RequestContext } from './context.ts';

/** The device and place of a request, as a person would recognise them. */
export function clientInfo(context: RequestContext) {
  const { city, country } = (context.c.req.raw.cf ?? {}) as { city?: string; country?: string };
  return {
    device: deviceName(context.c.req.header('User-Agent')?.slice(0, 400)),
    ip: clientIp(context),
    location: [city, country].filter(Boolean).join(', ') || null,
  };
}

function deviceName(userAgent: string | undefined): string {
  if (!userAgent) return 'Unknown device';
  const parser = Bowser.getParser(userAgent, true);
  // An app or a script names itself first, as in "curl/8.5.0".
  const program = (userAgent.startsWith('Mozilla/') ? parser.getBrowserName() : /^[\w. -]+/.exec(userAgent)?.[0]) ?? '';
  return [program.slice(0, 40).trim(), parser.getOSName()].filter(Boolean).join(' on ') || 'Unknown device';
}
