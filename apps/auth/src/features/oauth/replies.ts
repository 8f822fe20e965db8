// What the pages are told about an app and its request.
import type { UserOrg } from '@gatehouse/token';
import * as z from 'zod';
import { belongsToSession, type App, type GrantTerms } from '../apps/index.ts';

export const requestingApp = z.object({
  client_id: z.string(),
  name: z.string(),
  registered: z
    .boolean()
    .describe('An admin registered it. Any other app chose its own name, which nobody has checked.'),
});

export const requestedAccess = z.object({
  app: requestingApp,
  scopes: z.array(z.string()),
  resource: z.string().nullable(),
  org_name: z.string().optional().describe('The organisation that the access is for.'),
  lasting: z.boolean().describe('The access goes on after the user signs out.'),
});

export const decision = z
  .string()
  .pipe(z.enum(['allow', 'deny'], 'It is allow or deny.'))
  .meta({ enum: ['allow', 'deny'] });

export function describeApp({ clientId, name, open }: App): z.input<typeof requestingApp> {
  return { client_id: clientId, name, registered: !open };
}

export function describeAccess(app: App, terms: GrantTerms, org?: UserOrg): z.input<typeof requestedAccess> {
  const resource = terms.audience === app.clientId ? null : terms.audience;
  return {
    app: describeApp(app),
    scopes: terms.scopes,
    resource,
    org_name: org?.name,
    lasting: !belongsToSession(terms),
  };
}
