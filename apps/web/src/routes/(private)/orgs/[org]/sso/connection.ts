import type { Reply } from '@gatehouse/client/internal';

export type Connection = Reply<'GET /orgs/{org}/sso'>;

const WARNING_MS = 30 * 86_400_000;

/** When the last certificate expires, if that is near or past. */
export function nearExpiry({ certificates }: Connection): string | undefined {
  const last = certificates
    .map(({ expires_at }) => expires_at)
    .sort()
    .at(-1);
  return last && Date.parse(last) - Date.now() < WARNING_MS ? last : undefined;
}
