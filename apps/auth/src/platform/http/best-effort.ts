import { report } from '../failure.ts';
import type { RequestContext } from './context.ts';

/**
 * For work whose failure must not fail the request, and is only logged as `event`. If it is not awaited, it continues
 * after the reply.
 */
export function bestEffort({ c }: RequestContext, event: string, work: Promise<unknown>): Promise<unknown> {
  const done = work.catch((error) => report(error, { request_id: c.get('requestId') }, event));
  c.executionCtx.waitUntil(done);
  return done;
}
