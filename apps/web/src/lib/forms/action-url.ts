import { pageQuery, samePage } from '#lib/urls.ts';

/** Where a form posts. The page's own query goes along, so that its filters and `next` outlast the submission. */
export function actionUrl(url: { pathname: string; search: string }, action?: string): string {
  if (!action) return samePage(url);
  if (action.startsWith('/')) return action;
  return [`${url.pathname}?/${action}`, pageQuery(url).toString()].filter(Boolean).join('&');
}
