import { hashPassword } from '@gatehouse/local';
import { pathOfDeepPage } from '../deep-page.ts';
import { populate } from '../population.ts';
import { figure, progress, table, type Results } from '../report.ts';
import { median, roundFigure } from '../statistics.ts';
import { startTestbed, type Bench } from '../testbed.ts';
import { addUsers, PASSWORD, passwordCall, send, signIn, type Call, type TestUser } from '../users.ts';

const FULL = { sizes: [100_000, 1_000_000], samples: 26, warmUp: 5 } as const;
const QUICK = { sizes: [2000, 20_000], samples: 3, warmUp: 1 } as const;

/** A deployment full of users. */
interface Site {
  origin: string;
  adminHeaders: Record<string, string>;
  /** One for each sample, so that each sign-in is somebody's first. */
  emails: string[];
  deepPage: string;
}

const get = (path: string) => (site: Site) => ({ path, headers: site.adminHeaders });
const search = (q: string) => get(`/api/admin/users?${new URLSearchParams({ q })}`);

const REQUESTS: Record<string, (site: Site, sample: number) => Call> = {
  'Sign-in': ({ emails }, sample) => passwordCall('/api/signin', { email: emails[sample] ?? '' }),
  'Users, first page': get('/api/admin/users'),
  'Users, a page 90% deep': (site) => get(site.deepPage)(site),
  'Users, managers': get('/api/admin/users?role=manager'),
  'Users, disabled': get('/api/admin/users?status=disabled'),
  'Group, half of all users': get('/api/admin/users?group=customers'),
  'Group, a page 90% deep': (site) => get(`${site.deepPage}&group=customers`)(site),
  'Group, a small one': get('/api/admin/users?group=team:7'),
  'Group, only the oldest users': get('/api/admin/users?group=founders'),
  'Group, its disabled members': get('/api/admin/users?group=customers&status=disabled'),
  'Group, with a search': get('/api/admin/users?group=founders&q=maria'),
  'Groups, with counts': get('/api/admin/groups'),
  'Audit events': get('/api/admin/events'),
  Stats: get('/api/admin/stats'),
  'Search, a common name': search('maria'),
  'Search, a full name': search('maria garcia'),
  'Search, a name without its accent': search('muller'),
  'Search, a full name without its accent': search('maria muller'),
  'Search, one user': search('c4ca4238a0'),
  'Search, only the oldest users': search('legacy'),
  'Search, nobody': search('nobodyhere'),
  'Search, one common letter': search('e'),
  'Search, one absent letter': search('q'),
  'Search, an absent pair of letters': search('zz'),
  'Search, an absent Cyrillic name': search('иван'),
};

async function prepare(bench: Bench, size: number, samples: number): Promise<Site> {
  progress(`Making ${figure(size)} users…`);
  const { database, urlOf } = await startTestbed(bench);
  await populate(database.url, size, await hashPassword(PASSWORD));
  const origin = await urlOf('gatehouse-auth');
  const [admin] = (await addUsers(database, 1, 'admin')) as [TestUser];
  const users = await database.query<TestUser>('select email from users where not disabled order by id limit $1', [
    samples,
  ]);
  const deepPage = await pathOfDeepPage(database, '/api/admin/users', 'select created_at, id from users', size);
  return { origin, adminHeaders: await signIn(origin, admin), emails: users.map(({ email }) => email), deepPage };
}

/** Single requests against a small and a large table, taking turns. */
export async function measureScale(bench: Bench): Promise<Results> {
  const { sizes, samples, warmUp } = bench.quick ? QUICK : FULL;
  const small = await prepare(bench, sizes[0], samples);
  const large = await prepare(bench, sizes[1], samples);

  progress('Timing requests…');
  const scale = [];
  for (const [request, call] of Object.entries(REQUESTS)) {
    const time = async (site: Site, sample: number) => (await send(site.origin, call(site, sample))).ms;
    const pairs = [];
    for (let n = 0; n < samples; n++) pairs.push({ small: await time(small, n), large: await time(large, n) });
    const warm = pairs.slice(warmUp);
    const [smallMs, largeMs] = [median(warm.map((pair) => pair.small)), median(warm.map((pair) => pair.large))];
    scale.push({
      request,
      small_ms: roundFigure(smallMs),
      large_ms: roundFigure(largeMs),
      growth: roundFigure(largeMs / smallMs),
    });
  }
  const header = ['Median ms', ...sizes.map((size) => `${figure(size)} users`), 'Growth'];
  return { json: { scale: { sizes, requests: scale } }, tables: [table(header, scale.map(Object.values))] };
}
