import type { Passkey } from '@gatehouse/db';
import { invalid } from '@gatehouse/http';
import * as z from 'zod';
import * as fields from '../api/fields.ts';
import { id, OK, ok, time } from '../api/replies.ts';
import { route } from '../api/route.ts';
import { replacing } from '../failure.ts';
import { ownAuthority, withPassword } from '../passwords/confirm.ts';
import { requireConfirmed, withCode } from '../totp/confirm.ts';
import { newChallenge } from '../totp/proofs.ts';
import { changeUser } from '../users/ask.ts';
import { getUser } from '../users/rows.ts';
import { ownPasskey, setUpExpired } from './changes.ts';
import { claimsOf, credentialResponse } from './responses.ts';
import { askWebAuthn } from './webauthn.ts';

const options = z.looseObject({ challenge: z.string() });
const passkey = z.object({ id, name: z.string(), created_at: time, last_used_at: time.nullable() });

const show = ({ id, name, createdAt, lastUsedAt }: Passkey) => ({
  id,
  name,
  created_at: createdAt,
  last_used_at: lastUsedAt,
});

export const passkeyRoutes = [
  route(
    {
      method: 'POST',
      path: '/signin/passkey_options',
      summary: 'Begin to sign in with a passkey',
      access: 'public',
      reply: options,
    },
    async ({ runtime }) => {
      const { nonce, expiresAt } = newChallenge();
      const challenge = await runtime.sealer.seal('ghp1', [nonce, expiresAt]);
      return { ...(await askWebAuthn(runtime, challenge, (worker, ceremony) => worker.signInOptions(ceremony))) };
    },
  ),

  route(
    { method: 'GET', path: '/me/passkeys', summary: 'List my passkeys', access: 'session', reply: z.array(passkey) },
    async ({ runtime, caller }) => (await getUser(runtime, caller.user.id)).passkeys.map(show),
  ),

  route(
    {
      method: 'POST',
      path: '/me/passkeys/options',
      summary: 'Begin to add a passkey',
      access: 'session',
      body: z.object({ ...fields.currentPassword, code: z.string().nullish() }),
      reply: options,
    },
    (call) => {
      requireConfirmed(call);
      const { runtime, caller } = call;
      return withPassword(call, async (authority, row) => {
        const needsCode = row.totpSecret !== null;
        if (needsCode) {
          const { code } = call.body;
          if (!code) throw invalid('code', 'Enter the code from your authenticator app.');
          await withCode(call, () => changeUser(runtime, row.id, 'spendCode', { code }, authority));
        }
        const { nonce, expiresAt } = newChallenge();
        const challenge = await runtime.sealer.seal('ghn1', [
          nonce,
          expiresAt,
          caller.session.id,
          authority.passwordStamp,
          needsCode,
        ]);
        const known = row.passkeys.map(({ credentialId }) => credentialId);
        return {
          ...(await askWebAuthn(runtime, challenge, (worker, ceremony) =>
            worker.registrationOptions(ceremony, caller.user, known),
          )),
        };
      });
    },
  ),

  route(
    {
      method: 'POST',
      path: '/me/passkeys',
      summary: 'Add a passkey',
      access: 'session',
      body: z.object({ name: fields.label, credential: credentialResponse }),
      reply: passkey,
      status: 201,
    },
    async (call) => {
      const { runtime, caller, body } = call;
      const { challenge } = claimsOf(body.credential);
      const opened = await runtime.sealer.open('ghn1', challenge);
      if (!opened || opened[2] !== caller.session.id) throw setUpExpired();
      const [nonce, expiresAt, , passwordStamp, gaveCode] = opened;

      const credential = await askWebAuthn(runtime, challenge, (worker, ceremony) =>
        worker.verifyRegistration(ceremony, body.credential),
      );
      if (!credential) throw invalid('credential', 'This passkey could not be verified.');
      const added = {
        ...credential,
        id: crypto.randomUUID(),
        name: body.name,
        createdAt: new Date().toISOString(),
        lastUsedAt: null,
      };
      await changeUser(
        runtime,
        caller.user.id,
        'addPasskey',
        { passkey: added, challenge: { nonce, expiresAt }, gaveCode },
        { ...ownAuthority(call), passwordStamp },
      ).catch(replacing('invalid_credentials', setUpExpired));
      return show(added);
    },
  ),

  route(
    {
      method: 'PATCH',
      path: '/me/passkeys/:id',
      summary: 'Rename a passkey',
      access: 'session',
      body: z.object({ name: fields.label }),
      reply: passkey,
    },
    async (call) => {
      const { runtime, id, body } = call;
      await changeUser(runtime, call.caller.user.id, 'renamePasskey', { id, name: body.name }, ownAuthority(call));
      return show(ownPasskey(await getUser(runtime, call.caller.user.id), id));
    },
  ),

  route(
    {
      method: 'DELETE',
      path: '/me/passkeys/:id',
      summary: 'Remove a passkey',
      access: 'session',
      body: z.object(fields.currentPassword),
      reply: ok,
    },
    async (call) => {
      await withPassword(call, (authority, row) =>
        changeUser(call.runtime, row.id, 'removePasskey', call.id, authority),
      );
      return OK;
    },
  ),
];
