import { errorOf } from './errors.ts';
import type { AnyInput } from './request.ts';
import type { Caller, Input, InputArguments, Item, PagedRoute, Route } from './route-types.ts';
import type { Page } from './types.ts';

export type SendToRoute = (route: Route, input?: AnyInput) => Promise<Response>;

/** The body of a successful reply. Any other reply is thrown as an error. */
export async function bodyOf(response: Response) {
  if (!response.ok) throw await errorOf(response);
  if (response.status === 204) return undefined;
  return response.json().catch(async () => {
    throw await errorOf(response);
  });
}

export function createCaller(send: SendToRoute): Caller {
  return async (route, ...[input]) => bodyOf(await send(route, input));
}

/** Like `createCaller`, for the routes that return one page of a list. */
export function createPagedCaller(send: SendToRoute) {
  return async <R extends PagedRoute, Given extends Input<R> = Input<R>>(
    route: R,
    ...[input]: InputArguments<R, Given>
  ): Promise<Page<Item<R>>> => pageOf(await send(route, input));
}

export async function pageOf(response: Response) {
  const link = /<([^>]+)>;\s*rel="next"/.exec(response.headers.get('Link') ?? '')?.[1];
  const next = link ? new URL(link).searchParams.get('cursor') : null;
  return { items: await bodyOf(response), next: next ?? undefined };
}
