import { hashPassword } from '@gatehouse/local';
import type { Database } from '../database.ts';
import { pathOfDeepPage } from '../deep-page.ts';
import { CONNECTIONS, load } from '../load.ts';
import { populateWithOrgs } from '../population.ts';
import { figure, progress, range, table, type Results } from '../report.ts';
import { median, roundFigure, spread } from '../statistics.ts';
import { startTestbed, type Bench } from '../testbed.ts';
import { addUsers, PASSWORD, send, signIn, type Browser, type TestUser } from '../users.ts';

const FULL = { size: 100_000, samples: 21, warmUp: 5, rounds: 5, checks: 4000 };
const QUICK = { size: 2000, samples: 3, warmUp: 1, rounds: 1, checks: 160 };

/** A deployment full of organisations. */
interface Site extends Readonly<typeof FULL> {
  origin: string;
  database: Database;
  admin: Browser;
  /** An owner of both "large" and "small". */
  owner: Browser;
  /** Members of "large", one for each connection. */
  members: Browser[];
}

const MEMBERS = '/api/orgs/large/members';
const ORGS = '/api/admin/orgs';

const searching = (path: string, q: string) => `${path}?${new URLSearchParams({ q })}`;

async function listPaths({ database, size }: Site): Promise<Record<string, string>> {
  const members = `select created_at, user_id from org_members where org_id = md5('large')::uuid`;
  return {
    'Members, first page': MEMBERS,
    'Members, a page 90% deep': await pathOfDeepPage(database, MEMBERS, members, size),
    'Members, role `member`': `${MEMBERS}?role=member`,
    'Members, role `admin`': `${MEMBERS}?role=admin`,
    'Members, role `owner`': `${MEMBERS}?role=owner`,
    'Members, a common name': searching(MEMBERS, 'maria'),
    'Members, a full name': searching(MEMBERS, 'maria garcia'),
    'Members, a name without its accent': searching(MEMBERS, 'muller'),
    'Members, one person': searching(MEMBERS, 'c4ca4238a0'),
    'Members, only the oldest': searching(MEMBERS, 'legacy'),
    'Members, nobody': searching(MEMBERS, 'nobodyhere'),
    'Members, a word only in usernames': searching(MEMBERS, 'member'),
    'Members, one common letter': searching(MEMBERS, 'e'),
    'Members, an absent pair of letters': searching(MEMBERS, 'zz'),
    'Members, an absent Cyrillic name': searching(MEMBERS, 'иван'),
    'Members, admins with a common name': `${searching(MEMBERS, 'maria')}&role=admin`,
    'Members of 20, first page': '/api/orgs/small/members',
    'Members of 20, a common name': searching('/api/orgs/small/members', 'maria'),
    'Organisations, first page': ORGS,
    'Organisations, a page 90% deep': await pathOfDeepPage(database, ORGS, 'select created_at, id from orgs', size),
    'Organisations, suspended': `${ORGS}?status=suspended`,
    'Organisations, with no owner': `${ORGS}?status=ownerless`,
    'Organisations, a common name': searching(ORGS, 'garcia'),
    'Organisations, one name': searching(ORGS, 'c4ca4238'),
    'Organisations, no match': searching(ORGS, 'nobodyhere'),
    'Organisations, an absent pair of letters': searching(ORGS, 'zz'),
  };
}

async function prepare(bench: Bench): Promise<Site> {
  const amounts = bench.quick ? QUICK : FULL;
  progress(`Making ${figure(amounts.size)} members and as many organisations…`);
  const { database, urlOf } = await startTestbed(bench);
  await populateWithOrgs(database.url, amounts.size, await hashPassword(PASSWORD));
  const origin = await urlOf('gatehouse-auth');
  const oldest = await database.query<TestUser>('select email from users order by created_at limit $1', [CONNECTIONS]);
  const people = [...(await addUsers(database, 1, 'admin')), ...oldest];
  const [admin, ...members] = (await Promise.all(people.map((person) => signIn(origin, person)))) as [Browser, Browser];
  return { ...amounts, origin, database, admin, owner: members[0], members };
}

async function timeLists(site: Site) {
  const results = [];
  for (const [request, path] of Object.entries(await listPaths(site))) {
    const headers = path.startsWith(ORGS) ? site.admin : site.owner;
    const replies = [];
    while (replies.length < site.warmUp + site.samples) replies.push(await send(site.origin, { path, headers }));
    const ms = roundFigure(median(replies.slice(site.warmUp).map((reply) => reply.ms)));
    results.push({ request, ms, rows: Number(replies[0]?.json.length) });
  }
  return results;
}

/** With `cached`, a check comes just before, so the suspension has to wait until that Worker's copy has expired. */
async function timeSuspension({ origin, admin, owner }: Site, slug: string, cached: boolean): Promise<number> {
  const check = (status: number) => send(origin, { path: `/api/verify?org=${slug}`, headers: owner }, status);
  const setSuspended = (suspended: boolean) =>
    send(origin, {
      method: 'PATCH',
      path: `/api/admin/orgs/${slug}`,
      headers: { ...admin, 'Content-Type': 'application/json' },
      body: JSON.stringify({ suspended }),
    });
  if (cached) await check(200);
  const { ms } = await setSuspended(true);
  if (cached) await check(403);
  await setSuspended(false);
  return ms;
}

async function timeSuspensions(site: Site, cached: boolean) {
  const [warmUp, samples] = cached ? [0, Math.min(site.rounds, 3)] : [site.warmUp, site.samples];
  const pairs = [];
  while (pairs.length < warmUp + samples) {
    pairs.push({
      small: await timeSuspension(site, 'small', cached),
      large: await timeSuspension(site, 'large', cached),
    });
  }
  const warm = pairs.slice(warmUp);
  const [small_ms, large_ms] = [median(warm.map(({ small }) => small)), median(warm.map(({ large }) => large))];
  return { cached, small_ms: roundFigure(small_ms), large_ms: roundFigure(large_ms) };
}

async function measureChecks({ origin, database, members, rounds, checks }: Site) {
  const series = [
    { path: '/api/verify', expected: '"email"' },
    { path: '/api/verify?org=large', expected: '"slug":"large"' },
  ].map((each) => ({ ...each, rates: [] as number[], statements: 0 }));
  // Round 0 is the warm-up.
  for (let round = 0; round <= rounds; round++) {
    for (const each of round % 2 ? series : series.toReversed()) {
      const calls = members.map((headers) => ({ path: each.path, headers }));
      const before = await database.settledStatements();
      const { perSecond } = await load({ origin, calls, amount: checks, expected: each.expected });
      if (round === 0) continue;
      each.rates.push(perSecond);
      each.statements += (await database.settledStatements()) - before;
    }
  }
  return series.map(({ path, rates, statements }) => ({
    path,
    per_second: spread(rates),
    sql_per_request: roundFigure(statements / (rounds * checks)),
  }));
}

/** Lists, suspension and checks, with one very large organisation among very many. */
export async function measureOrgs(bench: Bench): Promise<Results> {
  const site = await prepare(bench);
  progress('Timing lists…');
  const lists = await timeLists(site);
  progress('Timing suspensions…');
  const suspensions = [await timeSuspensions(site, false), await timeSuspensions(site, true)];
  progress('Measuring checks…');
  const checks = await measureChecks(site);
  return {
    json: { orgs: { size: site.size, lists, suspensions, checks } },
    tables: [
      table(['Request', 'Median ms', 'Rows'], lists.map(Object.values)),
      table(
        ['Suspending, median ms', '20 members', `${figure(site.size)} members`],
        suspensions.map((row) => [row.cached ? 'Just after a check' : 'No recent check', row.small_ms, row.large_ms]),
      ),
      table(
        ['Check', 'Per second', 'Range', 'SQL each'],
        checks.map((row) => [`\`GET ${row.path}\``, row.per_second.median, range(row.per_second), row.sql_per_request]),
      ),
    ],
  };
}
