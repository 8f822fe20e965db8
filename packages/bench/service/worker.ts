import type { ChecksBinding } from '@gatehouse/token';
import { app } from './app.ts';

interface Env {
  GATEHOUSE: ChecksBinding;
  /** Simulates the latency to the user's object, which each check calls once. */
  HOP_MS?: number;
}

let checkCount = 0;
let counting: Env | undefined;

app.get('/check-count', (c) => c.json(checkCount));

function countChecks({ GATEHOUSE, HOP_MS }: Env): Env {
  const check: ChecksBinding['check'] = (request) => {
    checkCount++;
    return HOP_MS ? scheduler.wait(HOP_MS).then(() => GATEHOUSE.check(request)) : GATEHOUSE.check(request);
  };
  return { GATEHOUSE: { check } };
}

export default { fetch: (request: Request, env: Env) => app.fetch(request, (counting ??= countChecks(env))) };
