import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { listen } from './ports.ts';
import type { Reply } from './send.ts';
import type { System } from './system.ts';
import { until } from './until.ts';

/** One delivery attempt. */
export interface DeliveryAttempt {
  id: string;
  type: string;
  data: Reply['json'];
  body: string;
  headers: IncomingHttpHeaders;
}

/** A server on loopback with a webhook of its own. It does not keep the process alive, so nothing has to stop it. */
export class WebhookReceiver {
  id = '';
  url = '';
  secret = '';
  readonly received: DeliveryAttempt[] = [];
  /** How it answers. A test may replace it. */
  reply: (response: ServerResponse, received: DeliveryAttempt) => unknown = (response) => response.end();
  readonly #system: System;

  private constructor(system: System) {
    this.#system = system;
  }

  static async start(system: System, fields: object = {}): Promise<WebhookReceiver> {
    const receiver = new WebhookReceiver(system);
    const server = createServer(async (request, response) => {
      const [{ headers }, body] = [request, await text(request)];
      const received = { ...JSON.parse(body || '{}'), id: headers['webhook-id'], body, headers };
      receiver.received.push(received);
      receiver.reply(response, received);
    });
    server.on('connection', (socket) => socket.unref());
    receiver.url = `http://127.0.0.1:${await listen(server.unref())}/hook`;
    const { device } = await system.sharedAdmin();
    const { id, secret } = (await device.post('/api/admin/webhooks', { url: receiver.url, ...fields }).expect(201))
      .json;
    return Object.assign(receiver, { id, secret });
  }

  /** The delivery attempts about the user with this id or email address. */
  about(user: string, type?: string): DeliveryAttempt[] {
    return this.received.filter(
      (each) => [each.data?.id, each.data?.email].includes(user) && (type ?? each.type) === each.type,
    );
  }

  /** Waits for the first such attempt, and checks its signature with the reference library. */
  async take(user: string, type: string): Promise<DeliveryAttempt> {
    const received = await until(`${type} of ${user}`, () => this.about(user, type)[0]);
    this.verify(received);
    return received;
  }

  verify({ body, headers }: DeliveryAttempt, secret = this.secret): void {
    new Webhook(secret).verify(body, headers as Record<string, string>);
  }

  /** Calls `/api/admin/webhooks/ID` and what follows it, as an admin. */
  async manage(method: string, suffix = '', body?: object, status = 200): Promise<Reply['json']> {
    const { device } = await this.#system.sharedAdmin();
    return (await device.call(method, `/api/admin/webhooks/${this.id}${suffix}`, body).expect(status)).json;
  }
}
