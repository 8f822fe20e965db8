import autocannon from 'autocannon';
import type { Call } from './users.ts';

export const CONNECTIONS = 16;

export interface Load {
  origin: string;
  /** Divided among the connections. Each connection repeats its share. */
  calls: Call[];
  /** How many requests to send in all. Going by time would leave some half done, and miscount slow ones. */
  amount: number;
  /** Text that every reply has. A 200 alone proves little: Better Auth answers a bad session with 200 `null`. */
  expected: string;
}

export interface Measured {
  perSecond: number;
  latenciesMs: number[];
}

/** Runs autocannon, and throws unless every request gets a 200 with the expected text. */
export async function load({ origin, calls, amount, expected }: Load): Promise<Measured> {
  const latenciesMs: number[] = [];
  let [connections, refused, first, last] = [0, 0, Infinity, 0];
  const { errors, mismatches, statusCodeStats } = await autocannon({
    url: origin,
    connections: CONNECTIONS,
    amount,
    timeout: 60,
    bailout: 1,
    sampleInt: 50,
    verifyBody: (body) => String(body).includes(expected),
    setupClient(client) {
      const own = connections++;
      client.setRequests(calls.filter((_, index) => index % CONNECTIONS === own));
      // Its own histogram has whole milliseconds, and its own duration includes the setting up.
      client.on('response', (status, _bytes, ms) => {
        if (status !== 200) refused++;
        last = performance.now();
        first = Math.min(first, last - ms);
        latenciesMs.push(ms);
      });
    },
  });
  if (errors + mismatches + refused > 0 || latenciesMs.length !== amount) {
    const tally = JSON.stringify({ errors, mismatches, statuses: statusCodeStats });
    throw new Error(`Not every reply from ${calls[0]?.path} was a 200 with ${expected}: ${tally}`);
  }
  return { perSecond: (amount * 1000) / (last - first), latenciesMs };
}
