import { pageQuery, type PageUrl } from '#lib/urls.ts';

/** The URL that a form posts to. It includes the page's query, so that filters and `next` survive the submission. */
export function actionUrl(url: PageUrl, action?: string): string | undefined {
  // Without an action, a browser posts to the page's full URL, and keeps its fragment across the redirect.
  if (!action || action.startsWith('/')) return action;
  return [`${url.pathname}?/${action}`, pageQuery(url)].filter(Boolean).join('&');
}
