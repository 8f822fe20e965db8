import * as z from 'zod';
import { id, user } from '../../core/worker/replies.ts';
import { listedOrg, userOrg } from '../organizations/index.ts';

const withScope = <Field extends z.ZodType>(scope: string, field: Field) =>
  field.optional().describe(`Only with the scope \`${scope}\`.`);

export const appUser = z
  .object({
    id,
    client_id: z.string().describe('The app that holds the token.'),
    audience: z.string(),
    scopes: z.array(z.string()),
    email: withScope('email', user.shape.email),
    confirmed: withScope('email', user.shape.confirmed),
    name: withScope('profile', user.shape.name),
    username: withScope('profile', user.shape.username),
    role: withScope('profile', user.shape.role),
    groups: withScope('groups', z.array(z.string())),
    org: userOrg.optional().describe('The organisation that the check named, or that the token is bound to.'),
    orgs: z
      .array(listedOrg)
      .optional()
      .describe('The user’s organisations. Only with the scope for them, and when the check names none.'),
    locale: z.string().optional().describe('Only with the scope `profile`, and if the user has one.'),
  })
  .meta({
    id: 'AppUser',
    description: 'A user as an app sees them. The token’s scopes decide which fields are present.',
  });
