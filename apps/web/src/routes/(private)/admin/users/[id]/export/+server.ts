import { privateLoad } from '#lib/server/guard.ts';

/** The page links here and not to the API, which would not refresh an expired access token. */
export const GET = privateLoad('admin', async ({ locals, params: { id } }) => {
  const data = await locals.api.call('GET /admin/users/{id}/export', { params: { id } });
  return Response.json(data, {
    headers: { 'Content-Disposition': `attachment; filename="user-${data.user.id}.json"` },
  });
});
