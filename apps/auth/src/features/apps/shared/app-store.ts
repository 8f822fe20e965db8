// How the Worker and a user's object call an app's object.
import { objectCaller } from '../../../platform/objects.ts';
import type { Outcome } from '../../../platform/outcome.ts';
import type { Runtime } from '../../../platform/runtime.ts';
import type { App } from './app.ts';

/** Tells an app that a user's sign-in has ended. */
export interface Logout {
  clientId: string;
  userId: string;
  sessionId: string;
}

/** A user who has codes or grants of an app. */
export interface GrantHolder {
  userId: string;
  /** When the last of them expires. */
  until: number;
}

/** The methods of an app's object that run outside the admin routes. Their names are released. */
export interface AppStore {
  lend(clientId: string, knowsOrgs: true): Promise<Outcome<App | undefined>>;
  /** Returns the current app, and registers the holder for a review whenever the app is narrowed. */
  follow(clientId: string, holder: GrantHolder): Promise<Outcome<App | undefined>>;
  queueLogouts(logouts: Logout[]): Promise<Outcome<void>>;
  /** Stores or replaces an app that no admin registered, unless an admin has removed it. */
  admit(app: App): Promise<Outcome<App | undefined>>;
  /** Records that such an app was given tokens, so that it is not deleted as unused. */
  noteUse(): Promise<Outcome<void>>;
}

export const callApp = objectCaller<AppStore>('APPS');

export function handOverLogouts(runtime: Runtime, logouts: Logout[]): Promise<unknown> {
  const byApp = [...Map.groupBy(logouts, ({ clientId }) => clientId)];
  return Promise.all(byApp.map(([clientId, own]) => callApp(runtime, clientId, (app) => app.queueLogouts(own))));
}
