import { pickSettings, type Variables } from '@gatehouse/local';
import { providerSetting, unknownProviderSettings } from '@gatehouse/rules';
import * as z from 'zod';
import type { Deployment } from '../deployment.ts';
import { describeCallback, providerIds } from '../providers.ts';
import type { Check, Fault } from './check.ts';
import { readLog } from './hints.ts';
import { findAppUrl } from './oauth.ts';
import { get } from './request.ts';

const methodsSchema = z.object({
  providers: z.array(z.object({ id: z.string().regex(/^\w+$/) })).default([]),
  email_signin: z.string().optional(),
  email_confirmation: z.string().optional(),
});

/** The sign-in methods that a site offers. */
export type SignInMethods = z.infer<typeof methodsSchema>;

/** Undefined if the site does not answer. The site's own checks report why. */
export function readSignInMethods(site: URL): Promise<SignInMethods | undefined> {
  return get(site, '/api/site')
    .then(({ ours, status, text }) => (ours && status === 200 ? methodsSchema.parse(JSON.parse(text)) : undefined))
    .catch(() => undefined);
}

/** One for each provider that the site offers, and one for each that only `variables` have. */
export async function providerChecks(
  site: URL,
  { providers }: SignInMethods,
  variables: Variables,
  deployment: Deployment,
): Promise<Check[]> {
  const log = readLog(deployment, 'auth');
  const appUrl = await findAppUrl(site);
  const expected = providerIds(Object.keys(pickSettings(variables)));
  return [
    ...providers.map(({ id }) => ({
      // GitHub has no discovery, so it is not contacted.
      name: `The provider ${id} is offered${id === 'github' ? '' : ', and the API has its discovery document'}`,
      note: describeCallback(appUrl, id),
      run: () => startSignIn(site, id, log),
    })),
    ...expected
      .filter((id) => !providers.some((offered) => offered.id === id))
      .map((id) => ({
        name: `The provider ${id} is offered`,
        run: async () => ({
          problem: `PROVIDER_${id.toUpperCase()}_… is set here, and the site has no such provider.`,
          remedy: `Deploy, or start the local stack, with its settings. A bad one is named then, and as provider_left_out in ${log}.`,
        }),
      })),
    ...expected.flatMap((id) => trustWarning(id, variables)),
  ];
}

/** The site does not publish these settings, so only `variables` can show them. */
function trustWarning(id: string, variables: Variables): Check[] {
  const [trust, domains] = [providerSetting(id, 'TRUST_EMAIL'), providerSetting(id, 'DOMAINS')];
  const isUnlimited = variables[trust]?.trim() === 'true' && !variables[domains]?.trim();
  if (!isUnlimited || unknownProviderSettings(variables).includes(trust)) return [];
  const fault: Fault = {
    status: 'todo',
    problem: `With ${trust}=true, whoever runs it can sign in to any account that has no TOTP, even an admin’s.`,
    remedy: `Set ${domains} to the domains whose email addresses it may vouch for.`,
  };
  return [{ name: `The provider ${id} is trusted only at its own domains`, run: async () => fault }];
}

/** Takes a sign-in's first step, so it is the Worker that tries discovery, with its own settings and network. */
async function startSignIn(site: URL, id: string, log: string): Promise<Fault | undefined> {
  const { status, headers } = await get(site, `/api/providers/${id}/start`);
  const target = URL.parse(headers.get('Location') ?? '', site.href);
  if (status === 303 && target?.searchParams.has('redirect_uri')) return undefined;
  if (status !== 303)
    return {
      problem: `Starting to sign in answers ${status}.`,
      remedy: `See ${log}, and that no rule blocks /api/providers/.`,
    };
  const setting = `PROVIDER_${id.toUpperCase()}_${id === 'microsoft' ? 'TENANT' : 'ISSUER'}`;
  return {
    problem: 'The provider is down, or its /.well-known/openid-configuration is missing or names another issuer.',
    remedy: `Check ${setting}. The reason is in the line provider_sign_in_failed of ${log}.`,
  };
}
