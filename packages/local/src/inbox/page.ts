import { html, raw } from 'hono/html';
import type { Message } from './store.ts';

export const PAGE_SIZE = 100;

const STYLE = `
  :root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif; }
  body { max-width: 48rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
  form { display: flex; flex-wrap: wrap; gap: 0.5rem; align-items: center; }
  input { flex: 1; }
  input, button { font: inherit; padding: 0.3rem 0.7rem; }
  article { margin: 1.5rem 0; padding: 1rem 1.25rem; border: 1px solid #8886; border-radius: 0.5rem; }
  h2, article p { margin: 0; }
  h2 { font-size: 1.15rem; }
  pre { margin: 1rem 0 0; font: inherit; white-space: pre-wrap; }
`;

/** The `html` tag escapes whatever is put into it, so a mail's text stays text. */
export function inboxPage(messages: Message[], to: string) {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Inbox · Gatehouse</title>
        ${raw(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <main>
          <h1>Inbox</h1>
          <p>What this stack has mailed, newest first. None of it left this machine.</p>
          <form>
            <label for="to">Sent to</label>
            <input id="to" name="to" type="search" value="${to}" placeholder="anyone" />
            <button>Check for mail</button>
          </form>
          ${messages.length > 0 ? messages.map(article) : html`<p>No mail yet.</p>`}
          ${messages.length === PAGE_SIZE && html`<p>These are the newest ${PAGE_SIZE}. Search for an address to see older ones.</p>`}
        </main>
      </body>
    </html>`;
}

function article({ id, to, subject, text, sent_at }: Message) {
  return html`<article>
    <h2 dir="auto">${subject}</h2>
    <p>
      To ${to} · <time datetime="${sent_at}">${new Date(sent_at).toLocaleString()}</time> ·
      <a href="/messages/${encodeURIComponent(id)}">HTML version</a>
    </p>
    <pre>${withLinks(text)}</pre>
  </article>`;
}

function withLinks(text: string) {
  const parts = text.split(/(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)])/);
  return parts.map((part, index) => (index % 2 === 1 ? html`<a href="${part}">${part}</a>` : part));
}
