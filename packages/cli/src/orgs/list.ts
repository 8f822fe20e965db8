import type { Command } from 'commander';
import { withDatabase } from '../database.ts';
import { inert, say } from '../terminal.ts';
import { counted } from '../users/counting.ts';

interface Row {
  id: string;
  slug: string;
  name: string;
  suspended: boolean;
  members: number;
  has_owner: boolean;
}

const SELECT = `
  select id, slug, name, suspended,
    (select count(*)::int from org_members where org_id = orgs.id) as members,
    exists (
      select from org_members join users on users.id = user_id
      where org_id = orgs.id and org_members.role = 'owner' and not disabled) as has_owner
  from orgs where deleted_at is null order by created_at, id`;

export function listCommand(orgs: Command): void {
  orgs.command('list').description('list every organisation, oldest first').action(list);
}

async function list(): Promise<void> {
  const { rows } = await withDatabase((client) => client.query<Row>(SELECT));
  if (rows.length === 0) say('There is no organisation.');
  for (const row of rows) console.log(describe(row));
}

/** The name comes last, so that it cannot pose as one of the other columns. */
function describe({ id, slug, name, suspended, members, has_owner }: Row): string {
  const traits = [counted(members, 'member'), !has_owner && 'no owner', suspended && 'suspended'];
  return `${id}  ${slug}  (${traits.filter(Boolean).join(', ')})  ${inert(name)}`;
}
