/** The Worker that `vite build` makes of the SvelteKit app. */
declare const pages: { fetch(request: Request, env: Env): Promise<Response> };
export default pages;
