import { isUuid } from '@gatehouse/http';
import { sameResource, type Settings } from '@gatehouse/rules';
import { ObjectCache } from '../../platform/object-cache.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { callApp } from './shared/app-store.ts';
import { allowedSince, type App } from './shared/app.ts';

const cache = new ObjectCache<App>(500);

/**
 * The id of an app that no admin registered: one from dynamic registration, or the URL of the app's metadata document.
 */
export const isOpenClientId = (text: string) => /^(open_[\w-]{22}|https:\/\/[!-~]{1,292})$/.test(text);

/** A UUID must be in lower case, since another spelling would name another object. */
export const isClientId = (text: string) => (isUuid(text) && text === text.toLowerCase()) || isOpenClientId(text);

/**
 * An app's current settings. They may come from the cache, because a change to an app waits until every cache has
 * expired.
 */
export async function findApp(runtime: Runtime, clientId: string): Promise<App | undefined> {
  return (await findCachedApp(runtime, clientId))?.app;
}

/** Like `findApp`, and also returns when the cached copy expires. */
export async function findCachedApp(
  runtime: Runtime,
  clientId: string,
): Promise<{ app: App; until: number } | undefined> {
  if (!isClientId(clientId)) return undefined;
  if (isOpenClientId(clientId) && runtime.settings.APP_REGISTRATION !== 'open') return undefined;
  const fetchCopy = () => callApp(runtime, clientId, (store) => store.lend(clientId, true), { retry: true });
  const cached = cache.get(clientId) ?? (await cache.load(clientId, fetchCopy));
  return cached && { app: withOpenResources(runtime.settings, cached.value), until: cached.until };
}

/** Drops the cached copy, for a caller that has just replaced the app. */
export function forgetApp(clientId: string): void {
  cache.delete(clientId);
}

/** An open app's resources come from the setting `OPEN_RESOURCES`. */
export function withOpenResources({ OPEN_RESOURCES, APP_URL }: Settings, app: App): App {
  if (!app.open) return app;
  const resources = OPEN_RESOURCES.filter((each) => !sameResource(new URL(each).href, APP_URL));
  return { ...app, resources, allowedSince: allowedSince({ ...app, resources }, 0) };
}
