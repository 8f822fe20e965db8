import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { listen } from './ports.ts';

/** One request of the Neon driver. A batch counts as one, with its texts joined and its parameters in a row. */
export interface Statement {
  sql: string;
  params: unknown[];
}

export type Match = (statement: Statement) => boolean;

/** Matches a statement whose text matches `pattern` and whose parameters contain each of `values`. */
export function statement(pattern: RegExp, ...values: string[]): Match {
  return ({ sql, params }) => pattern.test(sql) && values.every((value) => JSON.stringify(params).includes(value));
}

/** Matches any statement about this id or email address. */
export const mentioning = (value: string): Match => statement(/./, value);

/** Matches a statement that updates or deletes this user's row. */
export const writingUser = (id: string): Match => statement(/(update|delete\s+from)\s+"?users\b/i, id);

interface Exchange {
  /** Sends the statement to Postgres, and keeps the reply. */
  run(): Promise<void>;
  /** Passes that reply to the Worker. */
  reply(): void;
  /** Answers as Neon does when it loses its connection to Postgres. */
  replyWithoutCode(): void;
  /** Answers as Neon does when it cannot reach a compute. */
  replyAsleep(): void;
  /** Closes the Worker's connection without a response. */
  cut(): void;
}

type Step = keyof Exchange;

/** What each fault does at once, and what it does when it is released. */
const FAULTS = {
  hold: [[], ['run', 'reply']],
  hold_reply: [['run'], ['reply']],
  hang: [[], ['cut']],
  drop: [['cut'], []],
  lose_reply: [['run', 'cut'], []],
  deliver_late: [['cut'], ['run']],
  no_code: [['replyWithoutCode'], []],
  no_code_after_commit: [['run', 'replyWithoutCode'], []],
  asleep: [['replyAsleep'], []],
} satisfies Record<string, [Step[], Step[]]>;

export type Fault = keyof typeof FAULTS;

export interface Trap {
  /** Resolves once a statement is caught and the first half of the fault has happened. */
  reached: Promise<Statement>;
  /** Runs the second half of the fault and waits for it. A trap that has caught nothing is removed. */
  release(): Promise<void>;
}

type Catcher = (exchange: Exchange, caught: Statement) => void;

/** A proxy between the Workers and the Neon gateway, which records statements and injects faults. */
export class SqlProxy {
  /** Every statement that a Worker has tried to send, oldest first. */
  readonly statements: Statement[] = [];
  #gatewayUrl = '';
  readonly #traps = new Map<Catcher, Match>();
  readonly #outages = new Set<{ match: Match }>();
  readonly #server = createServer({ keepAliveTimeout: 0 }, (request, response) => {
    this.#handle(request, response).catch(() => response.destroy());
  });

  /** Returns the URL for `NEON_HTTP_ENDPOINT`. */
  async start(gatewayUrl: string): Promise<string> {
    this.#gatewayUrl = gatewayUrl;
    return `http://127.0.0.1:${await listen(this.#server)}/sql`;
  }

  stop(): void {
    this.#server.close().closeAllConnections();
  }

  /** Injects `fault` into the next statement that matches, once. */
  trap(fault: Fault, match: Match): Trap {
    const [atOnce, onRelease] = FAULTS[fault];
    const caught = Promise.withResolvers<[Exchange, Statement]>();
    const catcher: Catcher = (...args) => caught.resolve(args);
    this.#traps.set(catcher, match);
    const started = caught.promise.then(async ([exchange, found]) => {
      await play(exchange, atOnce);
      return { exchange, found };
    });
    let released: Promise<void> | undefined;
    return {
      reached: started.then(({ found }) => found),
      release: () =>
        (released ??= this.#traps.delete(catcher)
          ? Promise.resolve()
          : started.then(({ exchange }) => play(exchange, onRelease))),
    };
  }

  /** Drops every statement, or every one that matches, until the returned function is called. Traps take precedence. */
  outage(match: Match = () => true): () => void {
    const outage = { match };
    this.#outages.add(outage);
    return () => void this.#outages.delete(outage);
  }

  async #handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const body = await text(request);
    const found = parseStatement(body);
    this.statements.push(found);
    const exchange = openExchange(this.#gatewayUrl, request, body, response);
    for (const [catcher, match] of this.#traps) {
      if (!match(found)) continue;
      this.#traps.delete(catcher);
      return catcher(exchange, found);
    }
    const away = [...this.#outages].some(({ match }) => match(found));
    await play(exchange, away ? ['cut'] : ['run', 'reply']);
  }
}

async function play(exchange: Exchange, steps: Step[]): Promise<void> {
  for (const step of steps) await exchange[step]();
}

function parseStatement(body: string): Statement {
  const parsed = JSON.parse(body);
  const queries: { query: string; params: unknown[] }[] = parsed.queries ?? [parsed];
  return { sql: queries.map(({ query }) => query).join(';\n'), params: queries.flatMap(({ params }) => params) };
}

function openExchange(gatewayUrl: string, request: IncomingMessage, body: string, response: ServerResponse): Exchange {
  const forwarded = Object.entries(request.headers).filter(([name]) => /^(neon-|content-type)/.test(name));
  const headers = forwarded.map(([name, value]): [string, string] => [name, String(value)]);
  const answer = (status: number, json: string) =>
    void response.writeHead(status, { 'Content-Type': 'application/json' }).end(json);
  let result = { status: 502, json: '' };
  return {
    async run() {
      const reply = await fetch(gatewayUrl, { method: 'POST', headers, body });
      result = { status: reply.status, json: await reply.text() };
    },
    reply: () => answer(result.status, result.json),
    replyWithoutCode: () => answer(400, JSON.stringify({ message: 'connection closed', code: '' })),
    replyAsleep: () => answer(500, JSON.stringify({ message: 'no compute', code: '' })),
    cut: () => void response.destroy(),
  };
}
