// Ends the sessions and grants that came through a connection, once it is disabled. The organisation's checks refuse
// them already.
import { identityOwners } from '@gatehouse/db';
import { and, eq, gt } from 'drizzle-orm';
import { defineOperation } from '../../../core/object/operation.ts';
import type { BaseUserObject } from '../../../core/object/user-object.ts';
import { SSO_PREFIX } from '../../../core/shared/gate.ts';
import { objectCaller } from '../../../platform/objects.ts';
import type { Runtime } from '../../../platform/runtime.ts';
import type { Activation } from '../shared/org.ts';

const BATCH = 25;

const callUserObject = objectCaller<BaseUserObject>('USERS');

export const endSsoSignIns = defineOperation('endSsoSignIns', 'at_once', (account, activationId: string) =>
  account.revokeProofs(({ sso }) => sso?.activationId === activationId),
);

/** Does one batch of the connection's identities, from after this subject. Returns the last one, or undefined at the end. */
export async function endBatchOfSignIns(
  runtime: Runtime,
  { id, connectionId }: Activation,
  after: string,
): Promise<string | undefined> {
  const db = await runtime.database();
  const owners = await db
    .select()
    .from(identityOwners)
    .where(and(eq(identityOwners.issuer, SSO_PREFIX + connectionId), gt(identityOwners.subject, after)))
    .orderBy(identityOwners.subject)
    .limit(BATCH);
  await Promise.all(
    owners.map(({ userId }) => callUserObject(runtime, userId, (user) => user.operate(endSsoSignIns.name, id))),
  );
  return owners.at(-1)?.subject;
}
