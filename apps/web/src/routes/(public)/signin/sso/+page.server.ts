import { publicLoad } from '#lib/server/guard.ts';

export const load = publicLoad(async ({ locals }) => ({ isSignedIn: Boolean(await locals.api.viewerIfAvailable()) }));
