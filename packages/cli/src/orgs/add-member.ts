// A membership is held by the user's Durable Object too, so this command calls the API and never writes to Postgres.
import { createClient, isGatehouseError, type Client } from '@gatehouse/client';
import { normalizeEmail } from '@gatehouse/rules';
import { ORG_ROLES, type OrgRole } from '@gatehouse/token';
import { Option, type Command } from 'commander';
import { findAppUrl } from '../app-url.ts';
import { accept, collect, readGroups } from '../options.ts';

interface Options {
  role?: OrgRole;
  group?: string[];
}

const HELP = `
It calls the API at APP_URL, or else the local stack, with an admin's API key in GATEHOUSE_API_KEY.
Somebody who is a member already keeps the role and the groups that you do not give.`;

export function addMemberCommand(orgs: Command): void {
  orgs
    .command('add-member')
    .description('make a confirmed user a member, with no invitation')
    .argument('<org>', "the organisation's slug or id")
    .argument('<email>', "the user's email address")
    .addOption(new Option('--role <role>', 'their role in it; a new member gets member').choices(ORG_ROLES))
    .option('--group <name>', "one of the organisation's own groups; repeat it for several", collect)
    .addHelpText('after', HELP)
    .action(run);
}

async function run(org: string, typedEmail: string, { role, group }: Options): Promise<void> {
  const email = accept(normalizeEmail(typedEmail));
  const options = { role, group: group && readGroups(group) };
  const url = findAppUrl();
  const apiKey = process.env.GATEHOUSE_API_KEY?.trim() ?? '';
  const needsKey = `Set GATEHOUSE_API_KEY to an API key with the role admin. An admin creates one at ${url}/account/keys.`;
  // A value that cannot be a header would be quoted in fetch's error.
  if (!/^[\w.-]+$/.test(apiKey)) throw new Error(needsKey);

  const member = await addMember(createClient({ url, apiKey }), org, email, options).catch((error) => {
    if (isGatehouseError(error, 'unauthorized', 'forbidden')) throw new Error(`The key was refused. ${needsKey}`);
    if (isGatehouseError(error, 'network', 'bad_reply')) throw new Error(`${url}: ${error.message}`);
    if (isGatehouseError(error, 'not_found')) throw new Error(`No organisation has the slug or id ${org}.`);
    throw error;
  });
  console.log(`${email} has the role ${member.role} in ${org}.`);
}

async function addMember({ admin }: Client, org: string, email: string, { role, group }: Options) {
  const [user] = (await admin.users.list({ email })).items;
  if (!user) throw new Error(`No account has the email address ${email}. Add one with \`gatehouse users create\`.`);
  const present = (await admin.users.orgs(user.id)).find(({ id, slug }) => [id, slug].includes(org.toLowerCase()));
  return admin.orgs.setMember(org, user.id, { role: role ?? present?.role ?? 'member', groups: group });
}
