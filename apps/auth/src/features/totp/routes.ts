import * as z from 'zod';
import { getUser } from '../../core/shared/rows.ts';
import { changeUser } from '../../core/worker/call-user.ts';
import { ownAuthority, reauthenticate } from '../../core/worker/reauthenticate.ts';
import { ok, OK } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import * as fields from '../../platform/http/fields.ts';
import { beginTotp, disableTotp, enableTotp, replaceRecoveryCodes } from './object/changes.ts';
import { newRecoveryCodes, newTotpSecret } from './secrets.ts';
import { requireConfirmed, withCode } from './step-up.ts';

const passwordAndCode = z.object({ ...fields.currentPassword, code: z.string() });
const recoveryCodes = z.object({ recovery_codes: z.array(z.string()) });

export const totpRoutes = [
  route(
    {
      method: 'GET',
      path: '/me/totp',
      summary: 'See whether TOTP is on',
      access: 'user',
      session: true,
      reply: z.object({ enabled: z.boolean(), recovery_codes_left: z.int() }),
    },
    async ({ runtime, caller }) => {
      const row = await getUser(runtime, caller.user.id);
      return { enabled: row.totpSecret !== null, recovery_codes_left: row.recoveryCodeHashes.length };
    },
  ),

  route(
    {
      method: 'POST',
      path: '/me/totp',
      summary: 'Begin to set up TOTP',
      access: 'user',
      session: true,
      body: z.object(fields.currentPassword),
      reply: z.object({ secret: z.string(), uri: z.string() }),
    },
    async (call) => {
      requireConfirmed(call);
      const { id, email } = call.caller.user;
      const totp = newTotpSecret(call.runtime.settings.PRODUCT_NAME, email);
      await reauthenticate(call, (authority) => changeUser(call.runtime, id, beginTotp, totp.secret, authority));
      return totp;
    },
  ),

  route(
    {
      method: 'PATCH',
      path: '/me/totp',
      summary: 'Turn TOTP on with its first code',
      access: 'user',
      session: true,
      body: z.object({ code: z.string() }),
      reply: recoveryCodes,
    },
    async (call) => {
      const { id } = call.caller.user;
      const { codes, hashes } = await newRecoveryCodes(id);
      await withCode(call, call.body.code, () =>
        changeUser(call.runtime, id, enableTotp, { code: call.body.code, hashes }, ownAuthority(call)),
      );
      return { recovery_codes: codes };
    },
  ),

  route(
    {
      method: 'DELETE',
      path: '/me/totp',
      summary: 'Turn TOTP off',
      access: 'user',
      session: true,
      body: passwordAndCode,
      reply: ok,
    },
    async (call) => {
      await reauthenticate(call, (authority, { id }) =>
        withCode(call, call.body.code, () => changeUser(call.runtime, id, disableTotp, call.body.code, authority)),
      );
      return OK;
    },
  ),

  route(
    {
      method: 'POST',
      path: '/me/totp/recovery_codes',
      summary: 'Replace my recovery codes',
      access: 'user',
      session: true,
      body: passwordAndCode,
      reply: recoveryCodes,
    },
    async (call) => {
      const { id } = call.caller.user;
      const { codes, hashes } = await newRecoveryCodes(id);
      await reauthenticate(call, (authority) =>
        withCode(call, call.body.code, () =>
          changeUser(call.runtime, id, replaceRecoveryCodes, { code: call.body.code, hashes }, authority),
        ),
      );
      return { recovery_codes: codes };
    },
  ),
];
