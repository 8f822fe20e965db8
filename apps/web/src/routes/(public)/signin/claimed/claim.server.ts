import type { Api } from '#lib/server/api.ts';

/** Whether the latest sign-in confirmed an unconfirmed account, which removes its earlier sign-in methods. */
export async function wasJustClaimed(api: Api): Promise<boolean> {
  if ((await api.call('GET /me')).has_password !== false) return false;
  const types = (await api.call('GET /me/events', { query: { limit: '5' } })).map(({ type }) => type);
  const claim = types.indexOf('account_claimed');
  return claim >= 0 && types.slice(0, claim).filter((type) => type === 'signed_in').length <= 1;
}
