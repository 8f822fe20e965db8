import { invalid } from '@gatehouse/http';
import { ROLES } from '@gatehouse/token';
import * as z from 'zod';
import { toWire } from '../../core/shared/wire.ts';
import { actorOf } from '../../core/worker/authenticate.ts';
import { operate, readUser } from '../../core/worker/call-user.ts';
import { reauthenticate } from '../../core/worker/reauthenticate.ts';
import { id, iso, isoOrNull, ok, OK, time } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import * as fields from '../../platform/http/fields.ts';
import { randomToken, sha256 } from '../../platform/keys/bytes.ts';
import { apiKeyFormat } from './authenticate.ts';
import { createKey, listKeys, revokeKey } from './object/operations.ts';

const newKeyBody = z.object({
  ...fields.currentPassword,
  name: fields.label,
  expires_at: z.string().nullish(),
  role: fields.role.nullish(),
});
const role = z.enum(ROLES).optional().describe('The highest role that the key acts with, if it was given one.');
const newKey = z.object({ id, name: z.string(), role, key: z.string(), expires_at: time.nullable() });
const listedKey = z.object({
  id,
  name: z.string(),
  role,
  created_at: time,
  expires_at: time.nullable(),
  last_used_at: time.nullable(),
});
const exactTime = z.union([
  z.iso.datetime({ offset: true }),
  z.iso.datetime({ offset: true, precision: -1 }),
  z.iso.date(),
]);

function readExpiry(text: string | null | undefined): number | null {
  if (!text) return null;
  if (!exactTime.safeParse(text).success)
    throw invalid('expires_at', 'Give a date, or an ISO 8601 time with its zone.');
  if (Date.parse(text) <= Date.now()) throw invalid('expires_at', 'The expiry has to be in the future.');
  return Date.parse(text);
}

export const routes = [
  route(
    {
      method: 'POST',
      path: '/me/keys',
      summary: 'Make an API key, which is shown once',
      access: 'user',
      session: true,
      body: newKeyBody,
      reply: newKey,
      status: 201,
    },
    async (call) => {
      const { runtime, caller, body } = call;
      const userId = caller.user.id;
      const secret = randomToken(24);
      const key = {
        id: crypto.randomUUID(),
        name: body.name,
        secretHash: await sha256(secret),
        expiresAt: readExpiry(body.expires_at),
        role: body.role ?? undefined,
      };
      await reauthenticate(call, (authority) => operate(runtime, userId, createKey, [userId, key, toWire(authority)]));
      return {
        id: key.id,
        name: key.name,
        role: key.role,
        key: await runtime.sealer.seal(apiKeyFormat, { userId, keyId: key.id, secret }),
        expires_at: isoOrNull(key.expiresAt),
      };
    },
  ),

  route(
    {
      method: 'GET',
      path: '/me/keys',
      summary: 'List my API keys',
      access: 'user',
      session: true,
      reply: z.array(listedKey),
    },
    async ({ runtime, caller }) => {
      const keys = await operate(runtime, caller.user.id, listKeys, [], readUser);
      return keys.map((key) => ({
        id: key.id,
        name: key.name,
        role: key.role,
        created_at: iso(key.createdAt),
        expires_at: isoOrNull(key.expiresAt),
        last_used_at: isoOrNull(key.lastUsedAt),
      }));
    },
  ),

  route(
    { method: 'DELETE', path: '/me/keys/:id', summary: 'Revoke an API key', access: 'user', session: true, reply: ok },
    async (call) => {
      const userId = call.caller.user.id;
      await operate(call.runtime, userId, revokeKey, [userId, call.id, actorOf(call)]);
      return OK;
    },
  ),
];
