import { beforeAll, describe, expect, test } from 'vitest';
import { pagesOf, sleep, useSystem } from '../src/index.ts';

const system = useSystem();
let admin;

const get = (query) => admin.get(`/api/admin/users?${new URLSearchParams(query)}`);
const emails = async (query) => (await get(query).expect(200)).json.map(({ email }) => email).sort();

beforeAll(async () => {
  admin = (await system.admin()).device;
  // Every ten users share a creation time, as they do after an import.
  await system.sql(`insert into users (email, confirmed_at, created_at)
    select 'bulk' || n || '@bulk.example', now(), timestamptz '2020-01-01' + n / 10 * interval '1 ms'
    from generate_series(1, 5000) as n`);
  await system.account({ email: 'a_b@odd.example', name: '100% Ünal Çelik', role: 'manager' });
  await system.account({ email: 'axb@odd.example', name: 'C:\\Users', disabled: true });
  // Otherwise the last two could share their millisecond.
  await sleep(2);
  await system.account({ email: 'new@odd.example', name: '山田 太郎', username: 'yamada', confirmed_at: null });
});

describe('paging', () => {
  test('gives 50 users, newest first', async () => {
    const { json } = await get({}).expect(200);
    expect(json).toHaveLength(50);
    expect(json[0].email).toBe('new@odd.example');
  });

  test('returns every user once, though many share a creation time, and keeps the filter', async () => {
    const pages = await pagesOf(admin, '/api/admin/users?q=bulk1&limit=101');
    expect(pages.map((page) => page.length)).toEqual(Array(11).fill(101));
    expect(new Set(pages.flat().map(({ id }) => id)).size).toBe(1111);
    const times = pages.flat().map(({ created_at }) => created_at);
    expect(times).toEqual(times.toSorted().reverse());
  });

  test('is not shifted when users are added or deleted between pages', async () => {
    const all = (await get({ q: 'bulk500', limit: 4 })).json.map(({ id }) => id);
    const first = await get({ q: 'bulk500', limit: 1 });
    await system.sql('delete from users where id = $1', all[0]);
    await system.account({ email: 'bulk500x@bulk.example' });
    const rest = await pagesOf(admin, /<(.+)>/.exec(first.headers.get('Link'))[1]);
    expect(rest.flat().map(({ id }) => id)).toEqual(all.slice(1));
  });

  test.each(['users', 'events'])('of %s answers 400 to nonsense in limit or cursor', async (list) => {
    const limits = ['0', '-1', '201', '1.5', '1e2', 'ten', 'NaN', '9'.repeat(30)].map((limit) => ({ limit }));
    const cursors = ['x', '\0', "' or 1=1", `v1_${'9'.repeat(30)}_${crypto.randomUUID()}`].map((cursor) => ({
      cursor,
    }));
    for (const query of [...limits, ...cursors]) {
      const { json } = await admin.get(`/api/admin/${list}?${new URLSearchParams(query)}`).expect(400);
      expect(json.error).toContain(Object.keys(query)[0]);
    }
  });
});

describe('search', () => {
  test.each([
    ['part of an address', 'XB@ODD', ['axb']],
    ['part of a username', 'amad', ['new']],
    ['a name in another case', 'ünal çELIK', ['a_b']],
    ['a name with decomposed accents', 'Ünal'.normalize('NFD'), ['a_b']],
    ['two characters', '山田', ['new']],
    ['an underscore', 'a_b', ['a_b']],
    ['a per cent sign', '%', ['a_b']],
    ['a backslash', '\\', ['axb']],
    ['a pattern', '.*', []],
    ['SQL', `'; drop table users; --`, []],
  ])('takes %s literally', async (_, q, found) => {
    expect(await emails({ q })).toEqual(found.map((local) => `${local}@odd.example`));
  });

  test.each([
    ['Müller', ['muller', 'Müller', 'MÜLLER'.normalize('NFD'), 'mü', 'mu'], []],
    ['José García', ['garcia jose', 'García,  José', 'jo garcia', 'ía sé'], ['garcia juan', 'garcia zz']],
    ['Weber', ['Wéber', 'ｗｅｂｅｒ', 'wé'], ['web％r', 'web＿r']],
    ['Strauß', ['strauss', 'STRAUẞ'], []],
    ['Søren Kjær', ['soren kjaer', 'SØREN'], []],
    ['Łukasz Żółć', ['lukasz zolc', 'Żół'], []],
    ['İpek Işık', ['ipek isik', 'IPEK IŞIK', 'ıpek'], []],
    ['Đặng Nguyễn', ['dang nguyen'], []],
    ['O’Brien', ["o'brien"], []],
    ['Οδυσσέας', ['ΟΔΥΣΣΕΑΣ', 'οδυσσεας', 'ΟΔΥΣ'], []],
    ['Пётр Зайцев', ['петр', 'ЗАЙЦЕВ'.normalize('NFD')], ['заицев']],
    ['أَحْمَد علي', ['احمد', 'علی'], []],
    ['שָׂרָה', ['שרה'], []],
    ['कमला', ['कमला'], ['कमली', 'कामला']],
    ['ก้อง', ['ก้อง'], ['กอง']],
    ['ごとう', ['ごとう'.normalize('NFD')], ['ことう', 'こ']],
    ['한지민', ['한지'.normalize('NFD')], ['하']],
  ])('finds %s without the diacritics that people leave out, and respects the others', async (name, hits, misses) => {
    const { email } = await system.account({ name });
    for (const q of hits) expect(await emails({ q }), q).toContain(email);
    for (const q of misses) expect(await emails({ q }), q).not.toContain(email);
  });

  test.each(['a\0b', 'example\nyamada', '\ud83d', 'q'.repeat(5000)])(
    'finds nothing for nonsense, or says why not (%#)',
    async (q) => {
      const { status, json } = await get({ q });
      expect({ status, json }).toEqual(
        status === 200
          ? { status, json: [] }
          : { status: expect.toBeOneOf([400, 422]), json: expect.objectContaining({ error: expect.any(String) }) },
      );
    },
  );

  test('filters by role and status, and ignores a blank filter', async () => {
    expect(await emails({ role: 'manager' })).toEqual(['a_b@odd.example']);
    expect(await emails({ status: 'disabled' })).toEqual(['axb@odd.example']);
    expect(await emails({ status: 'unconfirmed' })).toEqual(['new@odd.example']);
    expect(await emails({ status: 'active', q: '@odd.' })).toEqual(['a_b@odd.example', 'new@odd.example']);
    expect(await emails({ q: '', role: '', status: '' })).toHaveLength(50);
    for (const query of [{ role: 'owner' }, { status: 'asleep' }]) await get(query).expect(400, 'bad_request');
  });

  test('filters by a whole email address, and by confirmation', async () => {
    expect(await emails({ email: ' AXB@odd.example' })).toEqual(['axb@odd.example']);
    expect(await emails({ email: 'xb@odd.example' })).toEqual([]);
    expect(await emails({ status: 'active', confirmed: 'true', q: '@odd.' })).toEqual(['a_b@odd.example']);
    expect(await emails({ confirmed: 'false' })).toEqual(['new@odd.example']);
  });

  test('finds an account by its former email address while that change can be undone', async () => {
    const change = (from, days) => ({ id: crypto.randomUUID(), from, at: Date.now() - days * 86_400_000 });
    const moves = JSON.stringify([change('first@former.example', 8), change('second@former.example', 6)]);
    const { email } = await system.account({ moves });
    expect(await emails({ q: 'Second@former.example' })).toEqual([email]);
    expect(await emails({ q: 'first@former.example' })).toEqual([]);
    expect(await emails({ email: 'second@former.example' })).toEqual([]);
  });

  test.for([
    ['yamada', 'yamada', 'users_search_folded'],
    ['garcia jose', 'garcia', 'users_search_folded'],
    ['second@former.example', 'second@', 'users_former_emails'],
  ])('uses its indexes for %s', async ([q, parameter, secondIndex]) => {
    await system.sql('vacuum analyze users');
    await get({ q }).expect(200);
    const { sql, params } = system.proxy.statements.findLast((each) => JSON.stringify(each.params).includes(parameter));
    const plan = JSON.stringify(await system.sql(`explain ${sql}`, ...params));
    for (const index of ['users_search ', secondIndex]) expect(plan).toContain(index);
  });
});
