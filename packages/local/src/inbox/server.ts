import { logoSource, normalizeEmail } from '@gatehouse/rules';
import { Hono } from 'hono';
import { isLoopback, listen, type Listener } from '../network.ts';
import { collectMail } from './collect.ts';
import { inboxPage, PAGE_SIZE } from './page.ts';
import { openMailStore, type MailStore } from './store.ts';

export interface InboxOptions {
  port: number;
  /** Where `wrangler dev` listens, or will. */
  sitePort: number;
  file: string;
  /** LOGO_URL, which a mail may show. */
  logo?: string;
}

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'";

export async function startInbox({ port, sitePort, file, logo }: InboxOptions): Promise<Listener> {
  const store = openMailStore(file);
  let collecting: Promise<void> | undefined;
  // Wrangler does not answer while it starts or reloads. The next poll collects what was missed.
  const collect = () =>
    (collecting ??= collectMail(sitePort, store)
      .catch(() => {})
      .finally(() => (collecting = undefined)));
  // A poll that is running may have begun before the mail that the caller waits for.
  const catchUp = async () => {
    await collecting;
    await collect();
  };

  const policy = logo ? `${POLICY}; img-src ${logoSource(logo)}` : POLICY;
  const listener = await listen(port, routes(store, catchUp, policy).fetch);
  const timer = setInterval(collect, 500);
  return {
    port: listener.port,
    async stop() {
      clearInterval(timer);
      await listener.stop();
      await catchUp();
      store.close();
    },
  };
}

function routes(store: MailStore, catchUp: () => Promise<void>, policy: string) {
  const recipient = (typed = '') => normalizeEmail(typed).value ?? typed.trim();
  return new Hono()
    .use(async (c, next) => {
      // A site that points its own name at 127.0.0.1 would otherwise read the links.
      if (!isLoopback(new URL(c.req.url).hostname)) return c.text('Open the inbox as localhost.', 403);
      c.header('Content-Security-Policy', policy);
      c.header('Cache-Control', 'no-store');
      await catchUp();
      return next();
    })
    .get('/', (c) => {
      const to = recipient(c.req.query('to'));
      return c.html(inboxPage(store.list(to, PAGE_SIZE), to));
    })
    .get('/messages', (c) => {
      // An email address holds no space, so one in the query was a + that nobody escaped.
      return c.json(store.list(recipient(c.req.query('to')?.trim().replaceAll(' ', '+'))));
    })
    .get('/messages/:id', (c) => {
      const message = store.find(c.req.param('id'));
      return message ? c.html(message.html) : c.notFound();
    });
}
