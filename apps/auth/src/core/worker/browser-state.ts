// What a sign-in keeps in the browser between two requests. Each has cookies of its own, so that tabs do not collide.
import { getCookie } from 'hono/cookie';
import type { RequestContext } from '../../platform/http/context.ts';
import type { SealedFormat } from '../../platform/keys/sealer.ts';
import { setCookie } from './cookies.ts';

/** A browser drops a cookie of over 4,096 bytes, and an app's request as the destination can make a value longer. */
const PART_LENGTH = 3800;
/** Any site can send a browser to start a sign-in, again and again. The oldest go before the header is too long. */
const MAX_TOTAL_LENGTH = 10_000;
const MAX_KEPT = 6;

interface BrowserState {
  id: string;
  expiresAt: number;
}

const prefixOf = ({ runtime }: RequestContext) => `${runtime.cookies.prefix}signin_`;

/** The request's cookies of this kind, by the id that they belong to. Browsers send the oldest first. */
function partsById(context: RequestContext): Map<string | undefined, [name: string, value: string][]> {
  const prefix = prefixOf(context);
  const cookies = Object.entries(getCookie(context.c)).filter(([name]) => name.startsWith(prefix));
  return Map.groupBy(cookies, ([name]) => name.slice(prefix.length).split('.')[0]);
}

export async function saveInBrowser<State extends BrowserState>(
  context: RequestContext,
  format: SealedFormat<State>,
  state: State,
): Promise<string> {
  const sealed = await context.runtime.sealer.seal(format, state);
  let [length, count] = [sealed.length, 1];
  for (const [id, parts] of [...partsById(context)].reverse()) {
    if (id === state.id) continue;
    length += parts.flat().join('').length;
    if (length > MAX_TOTAL_LENGTH || ++count > MAX_KEPT) deleteFromBrowser(context, id);
  }
  const maxAge = Math.max(Math.ceil((state.expiresAt - Date.now()) / 1000), 0);
  for (let index = 0; index * PART_LENGTH < sealed.length; index++)
    setCookie(
      context,
      `${prefixOf(context)}${state.id}.${index}`,
      sealed.slice(index * PART_LENGTH, (index + 1) * PART_LENGTH),
      maxAge,
    );
  return sealed;
}

/** The state that this browser holds under `id`, unless it has expired. */
export async function findInBrowser<State extends BrowserState>(
  context: RequestContext,
  format: SealedFormat<State>,
  id: string | undefined,
): Promise<State | undefined> {
  const parts = partsById(context)
    .get(id)
    ?.sort(([a], [b]) => (a < b ? -1 : 1));
  const state = await context.runtime.sealer.open(format, parts?.map(([, value]) => value).join(''));
  return state && state.id === id && state.expiresAt > Date.now() ? state : undefined;
}

export function deleteFromBrowser(context: RequestContext, id: string | undefined): void {
  for (const [name] of partsById(context).get(id) ?? []) setCookie(context, name, '', 0);
}

/** Every unexpired state of this format that the browser holds. */
export async function listInBrowser<State extends BrowserState>(
  context: RequestContext,
  format: SealedFormat<State>,
): Promise<State[]> {
  const found = await Promise.all([...partsById(context).keys()].map((id) => findInBrowser(context, format, id)));
  return found.filter((state) => state !== undefined);
}
