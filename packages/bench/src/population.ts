import { withClient } from '@gatehouse/local';

const FIRST_NAMES =
  'Maria Wei Ahmed Anna John Yuki Olga Carlos Fatima David Priya Lucas Ngozi Emma Ivan Sofia Omar'.split(' ');
const LAST_NAMES = 'Garcia Wang Smith Kim Müller Silva Khan Ivanov Okafor Tanaka Rossi Nguyen Cohen'.split(' ');
const DOMAINS = ['example.com', 'example.com', 'example.org', 'mail.example.net', 'example.com'];

const pick = (list: string) => `(${list}::text[])[1 + n % cardinality(${list}::text[])]`;

// The first thousand alone are at legacy.example: many matches, all at the far end of a list that is newest first.
// They are the group "founders" too. Half of all users are "customers", and a tenth are in one of 500 teams.
const insertUsers = (memberships: string) => `
  insert into users (email, username, name, role, disabled, confirmed_at, created_at, password_hash, groups, memberships)
  select lower(${pick('$2')}) || '.' || left(md5(n::text), 10) || '@' ||
           case when n <= 1000 then 'legacy.example' else ${pick('$4')} end,
         case when n % 3 = 0 then 'member' || n end,
         ${pick('$2')} || ' ' || ${pick('$3')},
         (case when n % 5000 = 0 then 'admin' when n % 1000 = 0 then 'manager' else 'user' end)::role,
         n % 199 = 0,
         case when n % 10 <> 1 then now() end,
         timestamptz '2020-01-01' + n * interval '1 minute',
         $5,
         to_jsonb(array_remove(array[
           case when n % 2 = 0 then 'customers' end,
           case when n % 10 = 0 then 'team:' || n / 10 % 500 end,
           case when n <= 1000 then 'founders' end
         ], null)),
         ${memberships}
  from generate_series(1, $1::int) as n`;

const INSERT_EVENTS = `
  insert into events (id, type, user_id, actor_id, created_at)
  select gen_random_uuid(), 'signed_in', id, id, now() - random() * interval '60 days' from users`;

// Besides "large" and "small" there is one organisation for each user. One in a thousand is suspended.
const INSERT_ORGS = `
  insert into orgs (id, slug, name, suspended, created_at)
  select md5(slug)::uuid, slug, ${pick('$2')} || ' ' || left(md5(n::text), 8) || ' Ltd', n % 1000 = 500,
         timestamptz '2020-01-01' + n * interval '1 minute'
  from generate_series(0, $1::int + 1) as n,
       lateral (select case n when 0 then 'large' when $1 + 1 then 'small' else 'company-' || n end as slug) as named`;

// Everybody is in "large", the first 20 are in "small", and each user owns an organisation.
const MEMBERSHIPS = `(
  select jsonb_agg(jsonb_build_object(
    'id', gen_random_uuid(), 'orgId', md5(slug)::uuid, 'slug', slug, 'role', role, 'groups', '[]'::jsonb,
    'ssoExempt', false, 'createdAt', timestamptz '2020-01-01' + n * interval '1 minute'))
  from (values
    ('large', case when n <= 3 then 'owner' when n % 1000 = 0 then 'admin' else 'member' end),
    ('small', case when n <= 3 then 'owner' when n <= 20 then 'member' end),
    ('company-' || n, 'owner')
  ) as own(slug, role) where role is not null)`;

/** Like `populate`, with organisations for the users. */
export async function populateWithOrgs(databaseUrl: string, count: number, passwordHash: string): Promise<void> {
  await withClient(databaseUrl, (client) => client.query(INSERT_ORGS, [count, LAST_NAMES]));
  await populate(databaseUrl, count, passwordHash, MEMBERSHIPS);
}

/** Adds made-up users, each with one audit event. `memberships` is an SQL expression for user number `n`. */
export function populate(
  databaseUrl: string,
  count: number,
  passwordHash: string,
  memberships = `'[]'`,
): Promise<void> {
  return withClient(databaseUrl, async (client) => {
    // Building the indexes afterwards takes a fraction of the time of keeping them up.
    const { rows: indexes } = await client.query(
      `select indexname, indexdef from pg_indexes
       where tablename in ('users', 'events', 'org_members') and indexdef not like '%UNIQUE%'`,
    );
    for (const { indexname } of indexes) await client.query(`drop index ${client.escapeIdentifier(indexname)}`);
    await client.query(insertUsers(memberships), [count, FIRST_NAMES, LAST_NAMES, DOMAINS, passwordHash]);
    await client.query(INSERT_EVENTS);
    await client.query(`set maintenance_work_mem = '512MB'`);
    for (const { indexdef } of indexes) await client.query(indexdef);
    // What autovacuum would have done by the time that a real table got this large.
    await client.query('vacuum analyze');
    await client.query('checkpoint');
  });
}
