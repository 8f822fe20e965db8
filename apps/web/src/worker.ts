import { serveBrandFile } from './brand-files.ts';
import { forward, isApiPath, redirectAppPostToGet, rejectPlainHttp } from './routing.ts';

export default {
  async fetch(request: Request, env: Env): Promise<Response> {
    const url = new URL(request.url);
    const rejection = rejectPlainHttp(request, url, env);
    if (rejection) return rejection;
    const { pathname, search } = url;
    // The API must not pass through SvelteKit, which refuses a form post that has no Origin.
    if (isApiPath(pathname)) return forward(request, pathname, env);
    const brandFile = serveBrandFile(pathname);
    if (brandFile) return brandFile;
    const asGet = await redirectAppPostToGet(request, url);
    if (asGet) return asGet;
    // Loaded on first use, so that an isolate that only serves the API never starts SvelteKit.
    const { default: pages } = await import('#pages');
    const response = await pages.fetch(request, env);
    // A 307 without a Location repeats the same request: see lib/server/refresh-redirect.ts.
    if (response.status === 307 && !response.headers.has('Location'))
      response.headers.set('Location', pathname + search);
    return response;
  },
};
