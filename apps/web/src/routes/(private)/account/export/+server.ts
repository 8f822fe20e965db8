import { privateLoad } from '#lib/server/guard.ts';

/** The page links here and not to the API, which would not refresh an expired access token. */
export const GET = privateLoad('user', async ({ locals }, viewer) =>
  Response.json(await locals.api.call('GET /me/export'), {
    headers: { 'Content-Disposition': `attachment; filename="user-${viewer.id}.json"` },
  }),
);
