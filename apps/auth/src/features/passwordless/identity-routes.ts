import type { UserRow } from '@gatehouse/db';
import { invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import type { Settings } from '@gatehouse/rules';
import * as z from 'zod';
import { getUser } from '../../core/shared/rows.ts';
import { guardOwnAccount } from '../../core/worker/authenticate.ts';
import { changeUser } from '../../core/worker/call-user.ts';
import { limitChanges } from '../../core/worker/limits.ts';
import { hasFreshProof, ownAuthority } from '../../core/worker/reauthenticate.ts';
import { id, ok, OK, time } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import * as fields from '../../platform/http/fields.ts';
import { providerName } from '../identities/index.ts';
import { beforeAddingSignInMethod } from '../totp/index.ts';
import { findProvider, startAuthorization } from './oauth-state.ts';
import { unlinkIdentity } from './object/changes.ts';
import { sitePath } from './round-trip.ts';

const identities = z.array(
  z.object({ id, provider: z.string(), provider_name: z.string(), email: z.string().nullable(), created_at: time }),
);

function describe(settings: Settings, row: UserRow): z.input<typeof identities> {
  return row.identities.map(({ id, provider, email, createdAt }) => ({
    id,
    provider,
    provider_name: providerName(settings, provider),
    email,
    created_at: createdAt,
  }));
}

export const identityRoutes = [
  route(
    {
      method: 'GET',
      path: '/me/proof',
      summary: 'See whether this session’s sign-in stands in for the password that I do not have',
      access: 'user',
      session: true,
      reply: z.object({ fresh: z.boolean() }),
    },
    async (call) => ({ fresh: await hasFreshProof(call) }),
  ),

  route(
    {
      method: 'GET',
      path: '/me/identities',
      summary: 'List my accounts at providers',
      access: 'user',
      session: true,
      reply: identities,
    },
    async ({ runtime, caller }) => describe(runtime.settings, await getUser(runtime, caller.user.id)),
  ),

  route(
    {
      method: 'POST',
      path: '/me/identities',
      summary: 'Begin to link an account at a provider: send this browser to the `url`',
      access: 'user',
      session: true,
      body: z.object({
        provider: z.string(),
        ...fields.currentPassword,
        code: z.string().nullish(),
        next: z.string().optional(),
      }),
      reply: z.object({ url: z.string() }),
    },
    (call) => {
      const { runtime, caller, body } = call;
      const provider = findProvider(runtime, body.provider);
      if (!provider) throw invalid('provider', errorMessage('identity.not_offered'));
      return beforeAddingSignInMethod(call, async (securityStamp, { totpSecret }) => {
        const purpose = {
          to: 'link',
          userId: caller.user.id,
          sessionId: caller.session.id,
          securityStamp,
          gaveCode: totpSecret !== null,
        } as const;
        return {
          url: await startAuthorization(call, provider, {
            purpose,
            next: sitePath(runtime, body.next) ?? '/account',
            reauthenticate: true,
          }),
        };
      });
    },
  ),

  route(
    {
      method: 'DELETE',
      path: '/me/identities/:id',
      summary: 'Unlink an account at a provider',
      access: 'user',
      session: true,
      reply: ok,
    },
    async (call) => {
      // A trusted provider links it again at the next sign-in, so without a limit this could fill the audit log.
      await limitChanges(call, 'identities', () =>
        changeUser(call.runtime, call.caller.user.id, unlinkIdentity, call.id, ownAuthority(call)),
      );
      return OK;
    },
  ),

  route(
    {
      method: 'GET',
      path: '/admin/users/:id/identities',
      summary: 'List a user’s accounts at providers',
      access: 'manager',
      reply: identities,
    },
    async ({ runtime, caller, id }) => {
      guardOwnAccount(caller, id);
      return describe(runtime.settings, await getUser(runtime, id));
    },
  ),
];
