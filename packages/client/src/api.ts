import type { SessionKeeper } from './session.ts';
import { bodyOf, withQuery, type Transport } from './transport.ts';
import type { Page } from './types.ts';

export type Api = ReturnType<typeof createApi>;

/** The kinds of call that the routes are made of. */
export function createApi({ request, send }: Transport, { sendSigned }: SessionKeeper) {
  return {
    /** A route that needs no credential. */
    open: async <Reply>(method: string, path: string, body?: object) =>
      bodyOf<Reply>(await send(request(method, path, body))),

    signed: async <Reply>(method: string, path: string, body?: object) =>
      bodyOf<Reply>(await sendSigned(request(method, path, body))),

    async list<Item>(path: string, query?: object): Promise<Page<Item>> {
      const response = await sendSigned(request('GET', withQuery(path, query)));
      const link = /<([^>]+)>;\s*rel="next"/.exec(response.headers.get('Link') ?? '')?.[1];
      const next = link ? new URL(link).searchParams.get('cursor') : null;
      return { items: await bodyOf<Item[]>(response), next: next ?? undefined };
    },
  };
}
