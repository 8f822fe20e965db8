import type { Device } from './device.ts';

type Fetch = (url: string, init: RequestInit) => Response | Promise<Response>;
type Init = { method?: string; headers?: Record<string, string> };

const PAGE = { accept: 'text/html', 'sec-fetch-mode': 'navigate', 'sec-fetch-dest': 'document' };
const SCRIPT = { 'sec-fetch-mode': 'cors', 'sec-fetch-dest': 'empty', 'sec-fetch-site': 'same-origin' };

/** A browser at an app on another host. At Gatehouse it calls the route behind the page, so it needs no front door. */
export class Visitor {
  cookies = new Map<string, string>();
  /** Whether the browser keeps a cookie of this name. */
  accepts: (name: string) => boolean = () => true;
  /** The user's decision if they are asked for consent. */
  decision: string | undefined;
  /** The same browser at Gatehouse. */
  device: Device;
  readonly #origin: string;
  readonly #fetch: Fetch;

  constructor(origin: string, device: Device, fetchFromApp: Fetch = fetch) {
    this.#origin = origin;
    this.device = device;
    this.#fetch = fetchFromApp;
  }

  /** Sends the cookies, and leaves those of the reply to `receive`. */
  async send(path: string, { method, headers }: Init = {}): Promise<Response> {
    const cookie = [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
    const all = { ...(cookie && { cookie }), ...headers };
    return this.#fetch(new URL(path, this.#origin).href, { method, headers: all, redirect: 'manual' });
  }

  receive(reply: Response): Response {
    for (const line of reply.headers.getSetCookie()) {
      const [, name = '', value = ''] = /^([^=]+)=([^;]*)/.exec(line) ?? [];
      if (/; Max-Age=0/.test(line)) this.cookies.delete(name);
      else if (this.accepts(name)) this.cookies.set(name, value);
    }
    return reply;
  }

  /** One navigation's request. */
  async page(path: string, { method, headers }: Init = {}): Promise<Response> {
    return this.receive(await this.send(path, { method, headers: { ...PAGE, ...headers } }));
  }

  /** A `fetch` by one of the app's own pages. */
  async script(path: string, { method, headers }: Init = {}): Promise<Response> {
    return this.receive(await this.send(path, { method, headers: { ...SCRIPT, ...headers } }));
  }

  /** Follows the app's redirect to Gatehouse, and returns the callback URL. */
  async authorize(redirect: Response): Promise<string> {
    const request = new URL(redirect.headers.get('Location') ?? '').search.slice(1);
    const { json } = await this.device.post('/api/me/authorizations', { request, decision: this.decision }).expect(200);
    return json.location;
  }

  /** Follows redirects to a page, and fails if they loop. */
  async open(path: string): Promise<{ url: string; status: number; text: string }> {
    let url = new URL(path, this.#origin).href;
    for (let hops = 0; hops < 6; hops++) {
      const reply = await this.page(url);
      const location = reply.headers.get('Location');
      if (!location) return { url, status: reply.status, text: await reply.text() };
      url = location.includes('/oauth/authorize?') ? await this.authorize(reply) : location;
    }
    throw new Error(`The redirects from ${path} do not end.`);
  }

  /** As the browser does when the access token has run out. */
  expireAccess(): void {
    for (const name of this.cookies.keys()) if (name.endsWith('_access')) this.cookies.delete(name);
  }
}
