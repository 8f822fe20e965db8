import type { SignedInUser, WithOrg } from '@gatehouse/token';
import { html, raw } from 'hono/html';

export interface Settings {
  GATEHOUSE_URL: string;
  GATEHOUSE_CLIENT_ID: string;
}

const STYLE = `
  :root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif; --accent: light-dark(#0f766e, #5eead4); }
  body { margin: 0; padding: 12vh 1rem 2rem; background: light-dark(#f0f7f6, #0c1413); overflow-wrap: anywhere; }
  main { box-sizing: border-box; max-width: 34rem; margin: auto; padding: clamp(1.25rem, 5vw, 2rem);
    border: 1px solid #8884; border-radius: 1rem; background: light-dark(#fff, #15201f); }
  header p { margin: 0; color: var(--accent); font-weight: 600; }
  h1 { margin: 0.25rem 0 0; font-size: 1.5rem; line-height: 1.25; }
  dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.5rem 1.5rem; margin: 1.5rem 0; padding: 1.25rem 0;
    border-block: 1px solid #8884; }
  dt, .hint { color: light-dark(#55605f, #a3b1af); }
  dd { margin: 0; }
  form { display: flex; flex-wrap: wrap; gap: 1rem 1.5rem; align-items: center; margin-top: 1.5rem; }
  nav { display: flex; flex-wrap: wrap; gap: 0.5rem 1.25rem; margin-top: 1rem; }
  a { color: var(--accent); }
  a[aria-current='true'] { color: inherit; font-weight: 600; text-decoration: none; }
  button { padding: 0.5rem 1.25rem; border: 0; border-radius: 0.5rem; background: var(--accent);
    color: light-dark(#fff, #042f2e); font: inherit; font-weight: 600; cursor: pointer; }
`;

export function homePage(user: SignedInUser, settings: Settings) {
  const content = html`<dl>
      <dt>Email</dt>
      <dd>${user.email}${!user.confirmed && ' (not confirmed)'}</dd>
      <dt>Role</dt>
      <dd>${user.role}</dd>
      <dt>Id</dt>
      <dd><code>${user.id}</code></dd>
    </dl>
    <p class="hint">
      This app asks Gatehouse about every request. Reset your password at ${settings.GATEHOUSE_URL} in a second browser,
      then reload this page: you are signed out.
    </p>`;
  return layout(user, settings, html`Hello, <bdi>${user.name ?? user.email}</bdi>`, content);
}

export function orgPage(user: WithOrg<SignedInUser>, settings: Settings) {
  const { slug, name, role, groups } = user.org;
  const content = html`<dl>
      <dt>Your role</dt>
      <dd>${role}</dd>
      <dt>Your groups</dt>
      <dd>${groups.join(', ') || 'none'}</dd>
    </dl>
    <p class="hint">Once you are removed from this organisation, your next request for this page is refused.</p>
    ${role !== 'member' && html`<a href="/${slug}/admin">Admin page</a>`}`;
  return layout(user, settings, html`<bdi>${name}</bdi>`, content);
}

export function adminPage(user: WithOrg<SignedInUser>, settings: Settings) {
  const { slug, name } = user.org;
  // With `client_id`, Gatehouse's page links back to this app, and its invitations end here.
  const management = `${settings.GATEHOUSE_URL}/orgs/${slug}?client_id=${settings.GATEHOUSE_CLIENT_ID}`;
  const content = html`<p class="hint">Only this organisation’s admins and owners can open this page.</p>
    <a href="${management}">Manage members</a>`;
  return layout(user, settings, html`Admin page of <bdi>${name}</bdi>`, content);
}

function switcher({ org: current, orgs = [] }: SignedInUser) {
  const link = (slug: string, name: string) =>
    html`<a href="/${slug}" aria-current="${String(slug === (current?.slug ?? ''))}"><bdi>${name}</bdi></a>`;
  const links = orgs.map(({ slug, name }) => link(slug, name));
  return links.length > 0 && html`<nav aria-label="Organisations">${link('', 'Home')}${links}</nav>`;
}

type Html = ReturnType<typeof html>;

/** The `html` tag escapes whatever is put into it, so a user's or an organisation's name stays text. */
function layout(user: SignedInUser, { GATEHOUSE_URL }: Settings, heading: Html, content: Html) {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Example app</title>
        <link rel="icon" href="data:," />
        ${raw(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <main>
          <header>
            <p>Example app</p>
            <h1>${heading}</h1>
          </header>
          ${switcher(user)} ${content}
          <form method="post" action="/auth/signout">
            <button>Sign out</button>
            <a href="${GATEHOUSE_URL}/account">Your account at Gatehouse</a>
          </form>
        </main>
      </body>
    </html>`;
}
