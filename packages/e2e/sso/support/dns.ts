import { createServer } from 'node:http';
import { listen } from '../../src/ports.ts';

/** A DNS-over-HTTPS resolver on loopback that answers in Cloudflare's JSON. Pass its `url` as `DNS_RESOLVER_URL`. */
export class MockResolver {
  url = '';
  /** The TXT values by name. A number is a DNS status to fail with. */
  readonly records = new Map<string, string[] | number>();
  readonly lookups: string[] = [];

  /** It does not keep the process alive, so nothing has to stop it. */
  static async start(): Promise<MockResolver> {
    const resolver = new MockResolver();
    const server = createServer((request, response) => {
      const name = new URL(request.url ?? '', resolver.url).searchParams.get('name') ?? '';
      resolver.lookups.push(name);
      const found = resolver.records.get(name) ?? 3;
      const reply = Array.isArray(found)
        ? { Status: 0, Answer: found.map((value) => ({ name, type: 16, data: `"${value}"` })) }
        : { Status: found };
      response.writeHead(200, { 'Content-Type': 'application/dns-json' }).end(JSON.stringify(reply));
    });
    resolver.url = `http://127.0.0.1:${await listen(server.unref())}/dns-query`;
    return resolver;
  }

  publish({ name, value }: { name: string; value: string }): void {
    this.records.set(name, [value]);
  }
}
