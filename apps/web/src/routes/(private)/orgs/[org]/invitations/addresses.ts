import { trim } from '@gatehouse/http/text';

/** Each invitation is a call to the API, and Cloudflare allows one request 32 calls between Workers. */
export const MAX_AT_ONCE = 15;

/**
 * The email addresses in a typed or pasted list, each once. `Name <address>` gives its address. Anything else is kept as
 * it was typed, so that it gets an error of its own.
 */
export function splitAddresses(text = ''): string[] {
  const entries = text.replace(/"[^"\n]{0,200}"\s*</g, '<').split(/[,;،、\r\n]/);
  const addresses = entries.flatMap((entry) => {
    const words = trim(entry).split(/\s+/);
    const isList = words.every((word) => word.includes('@'));
    if (!isList && !/<[^<>]+>/.test(entry)) return trim(entry) || [];
    return words.filter((word) => /[@<]/.test(word)).map((word) => /<([^<>]+)>/.exec(word)?.[1] ?? word);
  });
  return [...new Map(addresses.map((address) => [address.toLowerCase(), address])).values()];
}
