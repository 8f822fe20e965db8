import { newEvent } from '../../core/shared/events.ts';
import { getUser } from '../../core/shared/rows.ts';
import { actorOf, guardOwnAccount, type AuthenticatedCall } from '../../core/worker/authenticate.ts';
import { callUser, readUser } from '../../core/worker/call-user.ts';
import { limitChanges } from '../../core/worker/limits.ts';
import { route } from '../../core/worker/route.ts';
import { report } from '../../platform/failure.ts';
import { utf8 } from '../../platform/keys/bytes.ts';
import { exportAccount, exportedAccount } from './account.ts';
import { exportedLists, exportLists } from './lists.ts';

const reply = exportedAccount.extend(exportedLists.shape);

function toStream(chunks: AsyncGenerator<Uint8Array>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
}

async function download(call: AuthenticatedCall, userId: string): Promise<Response> {
  const { c, runtime } = call;
  const account = await exportAccount(runtime, await getUser(runtime, userId));
  const event = newEvent(userId, actorOf(call), { type: 'data_exported' });
  await callUser(runtime, userId, (user) => user.record(event));
  await readUser(runtime, userId, (user) => user.drainOutbox());

  async function* chunks() {
    yield utf8(`${JSON.stringify(account).slice(0, -1)},`);
    try {
      for await (const text of exportLists(runtime, userId)) yield utf8(text);
      yield utf8('}');
    } catch (error) {
      // The status is already sent. The JSON stays unfinished, so that it cannot pass for a whole export.
      report(error, { request_id: c.get('requestId') }, 'export_interrupted');
    }
  }
  return c.body(toStream(chunks()), 200, {
    'Content-Type': 'application/json',
    'Content-Disposition': `attachment; filename="user-${userId}.json"`,
  });
}

export const routes = [
  route(
    { method: 'GET', path: '/me/export', summary: 'Download my data', access: 'user', session: true, reply },
    (call) => limitChanges(call, 'export', () => download(call, call.caller.user.id)),
  ),

  route(
    { method: 'GET', path: '/admin/users/:id/export', summary: 'Download a user’s data', access: 'admin', reply },
    (call) => {
      guardOwnAccount(call.caller, call.id);
      return download(call, call.id);
    },
  ),
];
