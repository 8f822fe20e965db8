import { OK } from '../api/replies.ts';
import type { Visit } from '../api/route.ts';
import { mailFromClient, mailTo } from '../throttles/limits.ts';
import { limitUses } from '../throttles/throttle.ts';
import { queueMail } from './jobs.ts';

/** Takes anybody's request for a link. It looks nobody up, so neither its answer nor its time tells who has an account. */
export async function requestMail(visit: Visit, kind: 'reset' | 'confirmation', address: string): Promise<typeof OK> {
  await limitUses(visit, [mailTo(visit, address, kind), mailFromClient(visit)], () =>
    queueMail(visit.runtime, { kind, address }),
  );
  return OK;
}
