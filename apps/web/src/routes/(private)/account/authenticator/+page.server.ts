import { pick, privateAction } from '#lib/server/action.ts';
import { privateLoad } from '#lib/server/guard.ts';

export const load = privateLoad('user', () => ({}));

export const actions = {
  begin: privateAction('user', ({ api, fields }) =>
    api.call<{ secret: string; uri: string }>('POST', '/me/totp', pick(fields, 'current_password')),
  ),
  turn_on: privateAction('user', ({ api, fields }) =>
    api.call<{ recovery_codes: string[] }>('PATCH', '/me/totp', pick(fields, 'code')),
  ),
};
