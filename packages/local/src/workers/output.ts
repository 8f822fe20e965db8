import { stripVTControlCharacters } from 'node:util';

const WORKER_LOG = /\{"level":".*\}$/;
const LINK_TOKEN = /((?:password_resets|confirmations)(?:\/|%2F|%252F))[\w.~%-]{16,}/gi;
/** Wrangler's request log: a URL may hold a link's token, or anything else that a visitor typed. */
const REQUEST = /^\[wrangler:\w+\] [A-Z-]+ \//;
const MAIL = /send_email binding called|^(From|To|Subject|Text|HTML): /;
const NOISE =
  /^(Using secrets defined|Your Worker has access|\S+ has access to the following|Binding {2}|env\.\w+|⎔ Starting|Service bindings, |\[wrangler:info\] (Ready on|QUEUE|✨))/;

/** What may be shown of a line from `wrangler dev`, if anything. */
export function presentLine(raw: string, secrets: string[]): string | undefined {
  const line = stripVTControlCharacters(raw).trimEnd();
  if (!line || [REQUEST, MAIL, NOISE].some((pattern) => pattern.test(line))) return undefined;
  // A Worker's JSON goes out bare, without the mark that wrangler puts before a warning.
  const shown = WORKER_LOG.exec(line)?.[0] ?? line;
  return secrets.reduce((text, secret) => text.replaceAll(secret, '[hidden]'), shown).replace(LINK_TOKEN, '$1[hidden]');
}
