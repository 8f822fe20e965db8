import { asCall, send, type Call, type Reply } from './send.ts';

/** Lower-case names. An undefined value leaves out a header that the device would have sent. */
export type HeaderOverrides = Record<string, string | undefined>;

let ipCount = 0;

/** An IPv4 address that no other device of this process has, so that devices do not share rate limits. */
export function newIpAddress(): string {
  const n = ++ipCount;
  return `198.${18 + ((n >> 16) & 1)}.${(n >> 8) & 255}.${n & 255}`;
}

/** A browser, app or script. It keeps the cookies, CSRF token and bearer tokens that it is given, and sends them. */
export class Device {
  readonly baseUrl: string;
  cookies: Record<string, string> = {};
  csrf: string | undefined;
  /** An access token or API key for the `Authorization` header. */
  bearer: string | undefined;
  /** The refresh token from `/api/tokens`. */
  refreshToken: string | undefined;
  /** Sent with every request. */
  headers: HeaderOverrides;

  constructor(baseUrl: string, headers: HeaderOverrides = {}) {
    this.baseUrl = baseUrl;
    this.headers = { 'cf-connecting-ip': newIpAddress(), ...headers };
  }

  get ip(): string | undefined {
    return this.headers['cf-connecting-ip'];
  }

  get accessToken(): string | undefined {
    return this.bearer ?? this.cookies.jwt_access ?? this.cookies['__Host-jwt_access'];
  }

  /** A second device that holds what this one holds now: another tab, or a thief. */
  copy(): Device {
    const { csrf, bearer, refreshToken } = this;
    const held = { cookies: { ...this.cookies }, csrf, bearer, refreshToken };
    return Object.assign(new Device(this.baseUrl, this.headers), held);
  }

  get(path: string, headers?: HeaderOverrides): Call {
    return this.call('GET', path, undefined, headers);
  }

  post(path: string, body?: unknown, headers?: HeaderOverrides): Call {
    return this.call('POST', path, body, headers);
  }

  put(path: string, body?: unknown, headers?: HeaderOverrides): Call {
    return this.call('PUT', path, body, headers);
  }

  patch(path: string, body?: unknown, headers?: HeaderOverrides): Call {
    return this.call('PATCH', path, body, headers);
  }

  delete(path: string, body?: unknown, headers?: HeaderOverrides): Call {
    return this.call('DELETE', path, body, headers);
  }

  /** Refreshes in the way that fits how the device signed in. */
  refresh(): Call {
    if (!this.refreshToken) return this.post('/api/refresh');
    return this.post('/api/tokens/refresh', { refresh_token: this.refreshToken }, { authorization: undefined });
  }

  /** A string or bytes go as they are, `URLSearchParams` as a form, and anything else as JSON. */
  call(method: string, path: string, body?: unknown, overrides: HeaderOverrides = {}): Call {
    const isForm = body instanceof URLSearchParams;
    const type = isForm ? 'application/x-www-form-urlencoded' : 'application/json';
    const isRaw = body === undefined || typeof body === 'string' || body instanceof Uint8Array;
    const headers = this.requestHeaders({ 'content-type': body === undefined ? undefined : type, ...overrides });
    const payload = isRaw ? body : isForm ? String(body) : JSON.stringify(body);
    const pending = send(new URL(path, this.baseUrl), method, headers, payload).then((reply) => this.#keep(reply));
    return asCall(`${method} ${path}`, pending);
  }

  requestHeaders(overrides: HeaderOverrides = {}): Record<string, string> {
    const pairs = Object.entries(this.cookies).map(([name, value]) => `${name}=${value}`);
    const all = {
      cookie: pairs.join('; ') || undefined,
      'x-csrf-token': this.csrf,
      authorization: this.bearer && `Bearer ${this.bearer}`,
      ...this.headers,
      ...overrides,
    };
    return Object.fromEntries(Object.entries(all).filter((pair): pair is [string, string] => pair[1] !== undefined));
  }

  #keep(reply: Reply): Reply {
    for (const line of reply.headers.getSetCookie()) {
      const [, name = '', value = ''] = /^([^=]+)=([^;]*)/.exec(line) ?? [];
      if (value && !/;\s*max-age=0/i.test(line)) this.cookies[name] = value;
      else Reflect.deleteProperty(this.cookies, name);
    }
    this.csrf = reply.json?.csrf ?? this.csrf;
    this.bearer = reply.json?.access_token ?? this.bearer;
    this.refreshToken = reply.json?.refresh_token ?? this.refreshToken;
    return reply;
  }
}
