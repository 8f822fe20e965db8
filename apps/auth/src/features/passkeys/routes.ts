import type { Passkey } from '@gatehouse/db';
import { invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import * as z from 'zod';
import { getUser } from '../../core/shared/rows.ts';
import { newChallenge } from '../../core/shared/single-use.ts';
import { changeUser } from '../../core/worker/call-user.ts';
import { limitChanges } from '../../core/worker/limits.ts';
import { ownAuthority, reauthenticate } from '../../core/worker/reauthenticate.ts';
import { id, ok, OK, time } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import { replacing } from '../../platform/failure.ts';
import * as fields from '../../platform/http/fields.ts';
import { beforeAddingSignInMethod } from '../totp/index.ts';
import { addPasskey, removePasskey, renamePasskey } from './object/changes.ts';
import { creationOptions, requestOptions } from './option-schemas.ts';
import { claimsOf, credentialResponse } from './responses.ts';
import { ownPasskey, setUpExpired } from './shared/passkeys.ts';
import { callWebAuthn, setUpChallengeFormat, signInChallengeFormat } from './webauthn.ts';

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
      reply: requestOptions,
    },
    async ({ runtime }) => {
      const challenge = await runtime.sealer.seal(signInChallengeFormat, newChallenge());
      return { ...(await callWebAuthn(runtime, challenge, (worker, ceremony) => worker.signInOptions(ceremony))) };
    },
  ),

  route(
    {
      method: 'GET',
      path: '/me/passkeys',
      summary: 'List my passkeys',
      access: 'user',
      session: true,
      reply: z.array(passkey),
    },
    async ({ runtime, caller }) => (await getUser(runtime, caller.user.id)).passkeys.map(show),
  ),

  route(
    {
      method: 'POST',
      path: '/me/passkeys/options',
      summary: 'Begin to add a passkey',
      access: 'user',
      session: true,
      body: z.object({ ...fields.currentPassword, code: z.string().nullish() }),
      reply: creationOptions,
    },
    (call) => {
      const { runtime, caller } = call;
      return beforeAddingSignInMethod(call, async (securityStamp, row) => {
        const challenge = await runtime.sealer.seal(setUpChallengeFormat, {
          ...newChallenge(),
          sessionId: caller.session.id,
          securityStamp,
          gaveCode: row.totpSecret !== null,
        });
        const known = row.passkeys.map(({ credentialId }) => credentialId);
        return {
          ...(await callWebAuthn(runtime, challenge, (worker, ceremony) =>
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
      access: 'user',
      session: true,
      body: z.object({ name: fields.label, credential: credentialResponse }),
      reply: passkey,
      status: 201,
    },
    async (call) => {
      const { runtime, caller, body } = call;
      const { challenge } = claimsOf(body.credential);
      const opened = await runtime.sealer.open(setUpChallengeFormat, challenge);
      if (opened?.sessionId !== caller.session.id) throw setUpExpired();
      const { nonce, expiresAt, securityStamp, gaveCode } = opened;

      const credential = await callWebAuthn(runtime, challenge, (worker, ceremony) =>
        worker.verifyRegistration(ceremony, body.credential),
      );
      if (!credential) throw invalid('credential', errorMessage('passkey.unverified'));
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
        addPasskey,
        { passkey: added, challenge: { nonce, expiresAt }, gaveCode },
        { ...ownAuthority(call), securityStamp },
      ).catch(replacing('invalid_credentials', setUpExpired));
      return show(added);
    },
  ),

  route(
    {
      method: 'PATCH',
      path: '/me/passkeys/:id',
      summary: 'Rename a passkey',
      access: 'user',
      session: true,
      body: z.object({ name: fields.label }),
      reply: passkey,
    },
    async (call) => {
      const { runtime, id, body } = call;
      await limitChanges(call, 'names', () =>
        changeUser(runtime, call.caller.user.id, renamePasskey, { id, name: body.name }, ownAuthority(call)),
      );
      return show(ownPasskey(await getUser(runtime, call.caller.user.id), id));
    },
  ),

  route(
    {
      method: 'DELETE',
      path: '/me/passkeys/:id',
      summary: 'Remove a passkey',
      access: 'user',
      session: true,
      body: z.object(fields.currentPassword),
      reply: ok,
    },
    async (call) => {
      await reauthenticate(call, (authority, row) =>
        changeUser(call.runtime, row.id, removePasskey, call.id, authority),
      );
      return OK;
    },
  ),
];
