import { normalizeName, normalizeSlug, slugOf } from '@gatehouse/rules';
import type { Command } from 'commander';
import { withDatabase } from '../database.ts';
import { accept } from '../options.ts';

/** The organisation's object takes the row over at first use. The nil user id stands for the command, which is no user. */
const INSERT = `
  with org as (insert into orgs (slug, name) values ($1, $2) on conflict (slug) do nothing returning id, slug),
  audited as (
    insert into events (id, type, user_id, details)
    select gen_random_uuid(), 'org_created', '00000000-0000-0000-0000-000000000000',
      jsonb_build_object('org_id', id, 'org_slug', slug, 'as', 'gatehouse_admin', 'via', 'command')
    from org)
  select id from org`;

export function createCommand(orgs: Command): void {
  orgs
    .command('create')
    .description('create an organisation, with no members')
    .argument('<name>', 'what its members see')
    .option('--slug <slug>', 'its name in URLs, which never changes; by default it is made from the name')
    .action(create);
}

async function create(typedName: string, options: { slug?: string }): Promise<void> {
  const name = accept(normalizeName(typedName));
  if (!name) throw new Error('Give the organisation a name.');
  const slug = options.slug === undefined ? slugOf(name) : accept(normalizeSlug(options.slug));
  if (!slug) throw new Error('No slug can be made from this name. Give one with --slug.');

  const { rows } = await withDatabase((client) => client.query<{ id: string }>(INSERT, [slug, name]));
  // Unlike the API, it does not make up another slug, so a script that runs twice creates no second organisation.
  if (!rows[0])
    throw new Error(`The slug ${slug} is taken, perhaps by a deleted organisation. Give another with --slug.`);
  console.log(`Created the organisation ${slug}, with the id ${rows[0].id}.`);
}
