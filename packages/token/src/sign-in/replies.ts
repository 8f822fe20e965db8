import { html } from 'hono/html';
import { refuse } from '../guard.ts';
import { wantsPage } from '../wants-page.ts';
import type { Notice, Problem } from './notices.ts';
import { PATHS } from './context.ts';

const PAGE_HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
  // The callback's URL holds a code.
  'Referrer-Policy': 'same-origin',
};

export const redirect = (location: string) => new Response(null, { status: 303, headers: { Location: location } });

/** A page for a person, and a JSON error for a script. */
export function explain(request: Request, problem: Problem): Response {
  const { status, code, text } = problem;
  const refusal = refuse({ ok: false, status, code, error: text });
  return wantsPage(request) ? page(problem, refusal.headers) : refusal;
}

export function page({ status, title, text, link, offersSignOut }: Notice, others = new Headers()): Response {
  const body = html`<!doctype html>
    <html lang="en">
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>${title}</title>
      <style>
        :root {
          color-scheme: light dark;
          background: Canvas;
          font: 1rem/1.5 system-ui;
        }
        main {
          max-width: 30rem;
          margin: 15vh auto;
          padding: 0 1rem;
        }
        h1 {
          font-size: 1.5rem;
          line-height: 1.25;
        }
        button {
          font: inherit;
          padding: 0.4rem 1rem;
        }
      </style>
      <main>
        <h1>${title}</h1>
        <p>${text}</p>
        ${offersSignOut && html`<form method="post" action="${PATHS.signOut}"><button>Sign out</button></form>`}
        ${link && html`<p><a href="${link.href}">${link.label}</a></p>`}
      </main>
    </html>`;
  const headers = new Headers(others);
  for (const [name, value] of Object.entries(PAGE_HEADERS)) headers.set(name, value);
  return new Response(String(body), { status, headers });
}
