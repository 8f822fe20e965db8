import { beforeAll, describe, expect, test } from 'vitest';
import { useChromium, WITH_AND_WITHOUT_JAVASCRIPT } from '../src/browser/chromium.ts';
import { inspect } from '../src/browser/inspect.ts';
import { CALLBACK, useSystem } from '../src/index.ts';

const system = useSystem({ shape: 'site' });
const open = useChromium(system);
let admin;

const MARKUP = '<img src=x onerror=alert(1)>';

beforeAll(async () => void (admin = await system.sharedAdmin()));

const createOrg = async (name) => (await admin.device.post('/api/admin/orgs', { name }).expect(201)).json;
const readOrg = async (name) => (await admin.device.get(`/api/orgs/${name}`).expect(200)).json;
const changeOrg = ({ id }, body) => admin.device.patch(`/api/admin/orgs/${id}`, body).expect(200);

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('$mode', ({ javaScript }) => {
  test('an admin creates an organisation, gives it an owner, and suspends it', async () => {
    const [user, unconfirmed] = [await system.account(), await system.account({ confirmed_at: null })];
    const [tab, slug] = [await open({ as: admin, javaScript }), `acme-${javaScript}`];
    await tab.visit('/admin/orgs');
    await tab.confirm('Create organisation', 'Create', { Name: MARKUP, Slug: (await createOrg('Taken')).slug });
    expect(await tab.problemOf('Slug')).toContain('taken');
    await tab.submit({ Slug: slug }, 'Create', tab.dialog);
    await tab.sees(MARKUP);
    await tab.sees('It has no owner');
    expect(await tab.link('Invitations').getAttribute('href')).toBe(`/orgs/${slug}/invitations`);
    if (javaScript) await inspect(tab, 'admin-org');

    async function expectRefused(Email, words) {
      await tab.submit({ Email }, 'Add member');
      expect(await tab.problemOf('Email')).toContain(words);
    }
    await expectRefused('nobody@example.com', 'No account');
    await expectRefused(unconfirmed.email, 'not confirmed');
    await tab.submit({ Email: user.email }, 'Add member');
    await tab.sees(`${user.email} now has the role owner.`);
    await tab.sees('Active', tab.section('details'));
    expect(await tab.field('Role').inputValue()).toBe('member');
    await expectRefused(user.email, 'already, with the role owner');

    await tab.confirm('Suspend', 'Suspend organisation');
    await tab.sees('Suspended', tab.section('details'));
    await tab.visit(`/admin/users/${user.id}`);
    await tab.sees(new RegExp(`Suspended\\s+${slug} · Owner`), tab.section('orgs'));
    if (javaScript) await inspect(tab, 'admin-user-orgs');
    await tab.section('orgs').getByRole('link').click();
    await tab.press('Lift suspension');
    expect((await readOrg(slug)).suspended).toBe(false);
  });

  test('metadata loses the keys that were deleted, and an old tab undoes no newer change', async () => {
    const [org, tab] = [await createOrg('Initech'), await open({ as: admin, javaScript })];
    await changeOrg(org, { metadata: { plan: 'free', trial: true, limits: { seats: 5, storage: 1 } } });
    await tab.visit(`/admin/orgs/${org.id}`);
    await changeOrg(org, { metadata: { plan: 'pro' } });
    await tab.submit({ Metadata: '{plan: free}' }, 'Save metadata');
    expect(await tab.problemOf('Metadata')).toContain('JSON object');
    await tab.submit({ Metadata: '{"plan": "free", "limits": {"seats": 9}}' }, 'Save metadata');
    await tab.sees('The metadata is saved');
    const saved = { plan: 'pro', limits: { seats: 9 } };
    expect((await readOrg(org.id)).metadata).toEqual(saved);
    expect(JSON.parse(await tab.field('Metadata').inputValue())).toEqual(saved);
  });
});

test('a manager searches, filters and pages, and reads an organisation but cannot change it', async () => {
  await system.sql(`insert into orgs (slug, name) select 'shop-' || n, 'Shop' from generate_series(1, 26) as n`);
  const org = await createOrg('Shop Zoë');
  await changeOrg(org, { suspended: true, metadata: { plan: 'pro' } });
  const tab = await open({ as: await system.account({ role: 'manager' }) });
  const expectRows = (count) => expect.poll(() => tab.page.locator('main li').count()).toBe(count);
  await tab.visit('/admin');
  await tab.link('organisations with no owner').click();
  await tab.submit({ 'Search organisations': 'shop' }, 'Search');
  await tab.isAt('/admin/orgs?q=shop&status=ownerless');
  await expectRows(25);
  await tab.page.locator('a[rel=next]').click();
  await expectRows(2);
  await inspect(tab, 'admin-orgs');
  await tab.field('Filter by status').selectOption('suspended');
  await expectRows(1);
  expect(await tab.button('Create organisation').count()).toBe(0);

  await tab.page.locator('main li a').click();
  await tab.sees(/Suspended, no owner[^]*{"plan":"pro"}/);
  expect(await tab.page.locator('main form').count()).toBe(0);
  await inspect(tab, 'admin-org-manager');
  const lifting = await tab.page.request.post(`/admin/orgs/${org.id}?/lift`, {
    form: {},
    headers: { Origin: system.url, Accept: 'text/html' },
  });
  expect([lifting.status(), (await readOrg(org.id)).suspended]).toEqual([403, true]);
  for (const id of ['shop', crypto.randomUUID()]) expect((await tab.visit(`/admin/orgs/${id}`)).status()).toBe(404);
});

test('an app gets a home URL, and an organisation that cannot change', async () => {
  const [org, tab] = [await createOrg('Globex'), await open({ as: admin })];
  await tab.visit('/admin/apps/new');
  const fields = { Name: 'Wiki', 'Redirect URIs': CALLBACK, 'Home URL': 'https://wiki.example.com/' };
  await tab.submit({ ...fields, Organisation: 'globx' }, 'Register app');
  expect(await tab.problemOf('Organisation')).toContain('No organisation');
  await tab.submit({ Organisation: org.slug }, 'Register app');
  await tab.link('Done').click();
  await tab.sees('Only members of Globex (globex) may use this app.');
  expect(await tab.field('Organisation').count()).toBe(0);
  expect(await tab.field('Home URL').inputValue()).toBe(fields['Home URL']);
  await inspect(tab, 'admin-org-app');
  await tab.submit({ 'Home URL': '' }, 'Save settings');
  expect((await admin.device.get('/api/admin/apps')).json).toMatchObject([{ org: org.id, home_url: null }]);
});
