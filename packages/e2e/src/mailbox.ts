import { Response, type V4WorkerOptions } from 'miniflare';
import { until } from './until.ts';

export interface Mail {
  to: string;
  from: string | { name: string; email: string };
  replyTo?: string;
  subject: string;
  text: string;
  html: string;
}

export type LinkKind = 'password_resets' | 'confirmations';

export const MAIL_PROVIDER = 'mail-provider';

// Takes the place of the `send_email` binding. It asks the mailbox whether to refuse a mail, and otherwise hands it to
// Miniflare's own binding, which checks its shape. It also reads the dead-letter queue.
const PROVIDER_SCRIPT = `
import { WorkerEntrypoint } from 'cloudflare:workers';

export default class extends WorkerEntrypoint {
  async send(mail) {
    const code = await this.#tell('attempt', mail);
    if (code) throw Object.assign(new Error('The provider refused ' + JSON.stringify(mail)), { code });
    const result = await this.env.EMAIL.send(mail);
    await this.#tell('sent', mail);
    return { messageId: result.messageId };
  }
  async queue({ messages }) {
    for (const { body } of messages) await this.#tell('dead', body);
  }
  async #tell(what, value) {
    const reply = await this.env.MAILBOX.fetch('http://mailbox/' + what, { method: 'POST', body: JSON.stringify(value) });
    return reply.text();
  }
}`;

/** The token of the link of this kind in a mail, if it has one. */
export function linkToken(mail: Mail, kind: LinkKind): string | undefined {
  return new RegExp(`/${kind}/([\\w-]+)`).exec(mail.text)?.[1];
}

/** Everything that a system has mailed, and a provider that fails on request. */
export class Mailbox {
  /** Oldest first, as are the others. */
  readonly sent: Mail[] = [];
  /** Mails that the provider refused. */
  readonly refused: Mail[] = [];
  /** The bodies of the messages that reached the dead-letter queue. */
  readonly deadLetters: unknown[] = [];
  readonly #taken = new Set<Mail>();
  readonly #refusals = new Map<string, { code: string; left: number }>();

  to(recipient: string): Mail[] {
    return this.sent.filter(({ to }) => to === recipient);
  }

  /** Waits for the oldest mail to `recipient` that has not been taken yet and whose subject or text matches. */
  take(recipient: string, pattern = /./): Promise<Mail> {
    return until(`a mail to ${recipient} that matches ${pattern}`, () => {
      const matches = (mail: Mail) => !this.#taken.has(mail) && pattern.test(`${mail.subject}\n${mail.text}`);
      const mail = this.to(recipient).find(matches);
      if (mail) this.#taken.add(mail);
      return mail;
    });
  }

  /** Takes a mail with a link of this kind, and returns the link's token. */
  async takeLink(recipient: string, kind: LinkKind): Promise<string> {
    return linkToken(await this.take(recipient, new RegExp(`/${kind}/[\\w-]`)), kind) ?? '';
  }

  /** Takes a mail with a code to sign in with, and returns the code and its link's token. */
  async takeCode(recipient: string): Promise<{ code: string; link: string; mail: Mail }> {
    const mail = await this.take(recipient, /\/signin\/links\//);
    return {
      code: /^\d{8}$/m.exec(mail.text)?.[0] ?? '',
      link: /\/signin\/links\/(\w+)/.exec(mail.text)?.[1] ?? '',
      mail,
    };
  }

  /** Makes the next `times` sends to `recipient` throw an error with this `code`. */
  refuse(recipient: string, code: string, times = Infinity): void {
    this.#refusals.set(recipient, { code, left: times });
  }

  /** The Worker to bind as `EMAIL`. */
  provider(compatibilityDate: string | undefined): V4WorkerOptions {
    return {
      name: MAIL_PROVIDER,
      compatibilityDate,
      modules: [{ type: 'ESModule', path: 'mail-provider.js', contents: PROVIDER_SCRIPT }],
      email: { send_email: [{ name: 'EMAIL' }] },
      queueConsumers: { 'gatehouse-mail-dead': { maxBatchTimeout: 0 } },
      serviceBindings: {
        MAILBOX: async (request) => new Response(this.#hear(new URL(request.url).pathname, await request.json())),
      },
    };
  }

  #hear(path: string, value: unknown): string | undefined {
    const mail = value as Mail;
    if (path === '/dead') this.deadLetters.push(value);
    if (path === '/sent') this.sent.push(mail);
    const refusal = path === '/attempt' ? this.#refusals.get(mail.to) : undefined;
    if (!refusal || refusal.left-- <= 0) return undefined;
    this.refused.push(mail);
    return refusal.code;
  }
}
