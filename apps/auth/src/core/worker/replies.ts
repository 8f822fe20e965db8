import { ROLES } from '@gatehouse/token';
import * as z from 'zod';

export const OK = 'ok' as const;
export const ok = z.literal(OK);

export const id = z.string().meta({ format: 'uuid' });
export const time = z.string().meta({ format: 'date-time' });

/** The only declaration of `User`: `npm run api-types` generates the types of the client and the token package from it. */
export const user = z
  .object({
    id,
    email: z.string(),
    role: z.enum(ROLES),
    name: z.string().nullable(),
    username: z.string().nullable(),
    confirmed: z.boolean(),
    disabled: z.boolean(),
    created_at: time,
    pending_email: z.string().nullable().describe('A new email address that is not confirmed yet.'),
    external_id: z
      .string()
      .nullable()
      .describe('The id that an imported user had in the old system, if it was not a UUID.'),
    totp: z.boolean().describe('Whether an authenticator app is on.'),
    passkeys: z.int().describe('How many passkeys the user has.'),
    has_password: z.boolean().optional().describe('An older server omits it, which does not mean false.'),
    groups: z.array(z.string()).optional().describe('An older server omits it.'),
    locale: z
      .string()
      .nullish()
      .describe('The user’s language tag, such as `de`, or null if it is unknown. An older server omits it.'),
  })
  .meta({ id: 'User', description: 'A user as the API returns one.' });

export const csrf = z.object({ csrf: z.string() });

export const tokens = z.object({
  access_token: z.string(),
  refresh_token: z.string(),
  token_type: z.literal('Bearer'),
  expires_in: z.int(),
});

export const iso = (ms: number) => new Date(ms).toISOString();

export const isoOrNull = (ms: number | null) => (ms === null ? null : iso(ms));
