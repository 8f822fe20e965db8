import { decodeJwt } from 'jose';
import { describe, expect, test } from 'vitest';
import { editStored, newEmail, until, useSystem, WebhookReceiver } from '../src/index.ts';
import { AUTH } from '../src/workers.ts';
import { loggedOutSessions, useLogoutReceiver } from '../src/scenarios/logout-receiver.ts';

const BOUND = {
  name: 'bound',
  compatibilityDate: '2026-12-01',
  modules: [
    {
      type: 'ESModule',
      path: 'bound.js',
      contents: 'export default { fetch: async (r, env) => Response.json(await env.GATEHOUSE.check(await r.json())) }',
    },
  ],
  serviceBindings: { GATEHOUSE: { name: AUTH, entrypoint: 'Checks' } },
};
const system = useSystem({ extraWorkers: [BOUND] });
const registerApp = useLogoutReceiver(system);

const FIFTY = Array.from({ length: 50 }, (_, index) => String(index).padEnd(64, 'g'));
const member = (groups, columns = {}) => system.user({ groups: JSON.stringify(groups), ...columns });
const regroup = ({ id }, groups) => system.manage('PATCH', id, { groups });
const asAdmin = async (method, path, body?) =>
  (await system.sharedAdmin()).device.call(method, `/api/admin/${path}`, body);
const eventsOf = async ({ id }, type) => (await asAdmin('GET', `events?user_id=${id}&type=${type}`)).json;

describe('a user’s groups', () => {
  test('are stored in lower case without duplicates, revoke access tokens when they change, and are audited', async () => {
    const user = await system.user();
    expect((await regroup(user, [' Editors', 'team:A.b_c-1', 'editors'])).json.groups).toEqual([
      'editors',
      'team:a.b_c-1',
    ]);
    await user.device.get('/api/me').expect(401);

    const browser = await system.browser(user);
    await regroup(user, ['team:a.b_c-1', 'EDITORS']);
    await system.manage('PATCH', user.id, { name: 'Ann' });
    expect((await browser.get('/api/me').expect(200)).json.groups).toEqual(['editors', 'team:a.b_c-1']);

    await regroup(user, ['editors', 'beta']);
    await regroup(user, ['editors', 'team:a.b_c-1']);
    await browser.get('/api/me').expect(401);
    expect((await eventsOf(user, 'groups_changed')).map(({ details }) => details)).toEqual([
      { added: 'team:a.b_c-1', removed: 'beta' },
      { added: 'beta', removed: 'team:a.b_c-1' },
      { added: 'editors,team:a.b_c-1' },
    ]);
  });

  test('stay as they are after bad input, or an attempt by the user or a manager', async () => {
    const user = await member(['kept']);
    for (const groups of [[''], ['a b'], ['a,b'], ['é'], ['K\u212a'], ['a\nb'], ['g'.repeat(65)], [...FIFTY, 'more']]) {
      const { status, json } = await asAdmin('PATCH', `users/${user.id}`, { groups });
      expect([status, Object.keys(json.fields)]).toEqual([422, ['groups']]);
    }
    for (const groups of ['editors', null, [1]])
      expect((await asAdmin('PATCH', `users/${user.id}`, { groups })).status).toBe(400);
    await user.device.patch('/api/me', { name: 'Ann', groups: ['mine'] }).expect(200);
    await (
      await system.user({ role: 'manager' })
    ).device
      .patch(`/api/admin/users/${user.id}`, { groups: [] })
      .expect(403);
    expect((await user.device.get('/api/me')).json.groups).toEqual(['kept']);
    expect((await (await system.signUp({ groups: ['mine'] })).device.get('/api/me')).json.groups).toEqual([]);
    await expect(system.sql(`update users set groups = '["A b"]' where id = $1`, user.id)).rejects.toThrow(
      'group_members_name',
    );
  });

  test('are all that an admin can change of their own account', async () => {
    const { id, device } = await system.admin();
    await device.patch(`/api/admin/users/${id}`, { groups: ['own'], role: 'user' }).expect(400, 'own_account');
    expect((await device.patch(`/api/admin/users/${id}`, { groups: ['own'] }).expect(200)).json.groups).toEqual([
      'own',
    ]);
  });

  test('revoke nothing when a profile that was stored without them gains them', async () => {
    const user = await system.user();
    await editStored(system, 'UserObject', user.id, ({ profile }, key) => {
      if (key === 'account.1') delete profile.user.groups;
    });
    expect((await user.device.get('/api/me').expect(200)).json.groups).toEqual([]);
    await system.manage('PATCH', user.id, { name: 'Ann' });
    await user.device.get('/api/me').expect(200);
  });

  test('reach webhooks, from the invitation on', async () => {
    const receiver = await WebhookReceiver.start(system);
    const { json: user } = await asAdmin('POST', 'users', { email: newEmail(), groups: ['first'] });
    await regroup(user, ['second']);
    expect((await receiver.take(user.id, 'user.created')).data.groups).toEqual(['first']);
    expect((await receiver.take(user.id, 'user.updated')).data.groups).toEqual(['second']);
  });

  test('are listed and counted through invitations, changes and deletions', async () => {
    const invite = async (groups) => (await asAdmin('POST', 'users', { email: newEmail(), groups })).json;
    const [one, two, three] = [await invite(['list:a']), await invite(['List:A', 'list:b']), await invite(['list:c'])];
    expect(await eventsOf(two, 'invited')).toMatchObject([{ details: { groups: 'list:a,list:b' } }]);
    const all = async (path) => {
      const { json, headers } = await asAdmin('GET', path);
      const next = /\/api\/admin\/(.+)>/.exec(headers.get('link') ?? '')?.[1];
      return [...json, ...(next ? await all(next) : [])];
    };
    const ids = async (query) => (await all(`users?limit=1&${query}`)).map(({ id }) => id);
    const counts = async () => (await all('groups?limit=2')).filter(({ name }) => name.startsWith('list:'));

    await system.manage('PATCH', three.id, { groups: ['list:a'], role: 'manager' });
    expect(await ids('group=LIST:a')).toEqual([three.id, two.id, one.id]);
    expect(await ids('group=list:a&role=manager')).toEqual([three.id]);
    for (const q of ['example', 'e', two.email]) expect(await ids(`group=list:b&q=${q}`)).toEqual([two.id]);
    expect(await counts()).toEqual([
      { name: 'list:a', count: 3 },
      { name: 'list:b', count: 1 },
    ]);
    await system.manage('DELETE', two.id);
    expect(await counts()).toEqual([{ name: 'list:a', count: 2 }]);
    expect(await ids('group=list:b')).toEqual([]);
    await (await system.user()).device.get('/api/admin/groups').expect(403);
  });
});

describe('a check', () => {
  test('passes only members, by a session or a key, and needs no Postgres', async () => {
    const [user, admin] = [await member(['editors', 'beta']), await system.sharedAdmin()];
    const script = await system.script(user);
    const restore = system.proxy.outage();
    try {
      for (const device of [user.device, script]) {
        const { headers } = await device.get('/api/verify?group=Editors').expect(200);
        expect(headers.get('x-user-groups')).toBe('editors,beta');
        await device.get('/api/verify?group=edit').expect(403, 'forbidden');
      }
      await admin.device.get('/api/verify?group=editors').expect(403, 'forbidden');
      expect((await admin.device.get('/api/verify').expect(200)).headers.get('x-user-groups')).toBe('');
    } finally {
      restore();
    }
    for (const query of ['group=', 'group=editors,beta', 'group=editors&group=other'])
      await script.get(`/api/verify?${query}`).expect(400);
    await regroup(user, ['beta']);
    await script.get('/api/verify?group=editors').expect(403, 'forbidden');
  });

  test('over the binding checks the group too', async () => {
    const { bearer } = await system.app(await member(['editors']));
    const worker = await system.miniflare.getWorker(BOUND.name);
    const ask = async (group) => {
      const body = JSON.stringify({ method: 'GET', headers: { authorization: `Bearer ${bearer}` }, group });
      const { user, status } = await (await worker.fetch('http://bound', { method: 'POST', body })).json();
      return user?.groups ?? status;
    };
    expect(await Promise.all(['Editors', 'owners', '', 'a b', null].map(ask))).toEqual([
      ['editors'],
      403,
      400,
      400,
      400,
    ]);
  });

  test('over the binding reads the names of headers in any case', async () => {
    const { id, device } = await member(['editors']);
    const { cookie } = device.requestHeaders();
    const worker = await system.miniflare.getWorker(BOUND.name);
    const ask = async (headers) => {
      const body = JSON.stringify({ method: 'POST', headers, group: 'editors' });
      const { user, code } = await (await worker.fetch('http://bound', { method: 'POST', body })).json();
      return user?.id ?? code;
    };
    expect(await ask({ cookie, 'x-csrf-token': device.csrf })).toBe(id);
    expect(await ask({ cookie, 'X-CSRF-Token': device.csrf })).toBe(id);
    expect(await ask({ Cookie: cookie })).toBe('invalid_csrf');
    expect(await ask(undefined)).toBe('unauthorized');
  });

  test('leaves a long list out for the released nginx recipe, and no cookie grows', async () => {
    const [{ device }, plain] = [await member(FIFTY), await system.user()];
    const groupsSent = async (headers) =>
      (await device.get('/api/verify', headers).expect(200)).headers.get('x-user-groups');
    expect(await groupsSent({ 'user-agent': undefined })).toBe(FIFTY.join());
    expect(await groupsSent({ 'cf-ray': '1', 'user-agent': 'reports' })).toBe(FIFTY.join());
    expect(await groupsSent({ 'cf-ray': '1', 'user-agent': undefined })).toBeNull();
    const size = ({ cookies }) => Object.values(cookies).join().length;
    expect(size(device)).toBe(size(plain.device));
  });
});

describe('an app', () => {
  test('receives the groups only with their scope, and never in its access token', async () => {
    const [app, user] = [await registerApp(), await member(FIFTY)];
    const [tokens, without] = [
      await app.tokens(user.device, { scope: 'openid groups' }),
      await app.tokens(user.device),
    ];
    const groupsSent = async (each) => [
      decodeJwt(each.id_token).groups,
      (await app.userinfo(each)).json.groups,
      (await app.introspect(each.access_token)).groups,
      (await app.check(each)).json.groups,
      (await app.check(each)).headers.get('x-user-groups')?.split(','),
    ];
    expect(await groupsSent(tokens)).toEqual(Array(5).fill(FIFTY));
    expect(await groupsSent(without)).toEqual(Array(5).fill(undefined));
    expect(decodeJwt(tokens.access_token)).not.toHaveProperty('groups');
    await app.check(tokens, { audience: app.id, group: FIFTY[9] }).expect(200);
    await app.check(tokens, { audience: app.id, group: 'other' }).expect(403, 'forbidden');
    await app.check(without, { audience: app.id, group: FIFTY[9] }).expect(403, 'insufficient_scope');

    // The long id_token_hint is replaced by a short form, which still restricts the request to the same user.
    const { step } = await app.authorize((await system.user()).device, { id_token_hint: tokens.id_token });
    expect(step).toMatchObject({ step: 'sign_in', other_account: true });
    expect(step.request.length).toBeLessThan(1000);
    const back = await user.device.post('/api/me/authorizations', { request: step.request }).expect(200);
    expect(back.json.location).toContain('code=');

    await regroup(user, ['one']);
    await app.check(tokens).expect(401);
    expect(decodeJwt((await app.refresh(tokens).expect(200)).json.id_token).groups).toEqual(['one']);
  });

  test('that is limited to groups refuses other users, admins and devices too', async () => {
    const [app, { device }] = [await registerApp({ groups: ['Staff'], device: true }), await system.sharedAdmin()];
    for (const decision of [undefined, 'allow']) {
      const { step, answer } = await app.authorize(device, { state: 's' }, decision);
      expect([step.step, answer.error, answer.state, answer.code]).toEqual([
        'refused',
        'access_denied',
        's',
        undefined,
      ]);
    }
    expect(await app.authorize(device, { prompt: 'none' })).toMatchObject({
      step: { step: 'redirect' },
      answer: { error: 'access_denied' },
    });
    const { answer, poll } = await app.startDeviceFlow();
    await answer(device, 'allow').expect(403, 'forbidden');
    expect((await poll()).json.error).toBe('access_denied');
  });

  test('loses a user’s grants and codes when they leave its last group, is notified, and regains nothing', async () => {
    const [app, other] = [await registerApp({ groups: ['a', 'b'], device: true }), await registerApp()];
    const user = await member(['a', 'b', 'c']);
    const grants = [await app.tokens(user.device), await app.deviceTokens(user.device)];
    const [kept, { redeem }] = [await other.tokens(user.device), await app.authorize(user.device)];
    await regroup(user, ['b', 'c']);
    const renewed = [];
    for (const tokens of grants) renewed.push((await app.refresh(tokens).expect(200)).json);
    expect(app.received).toEqual([]);

    await regroup(user, ['c']);
    await regroup(user, ['a', 'b', 'c']);
    await until('the logout', () => loggedOutSessions(app, user).size > 0);
    for (const tokens of renewed) await app.expectEnded(tokens);
    expect((await redeem()).json.error).toBe('invalid_grant');
    await other.refresh(kept).expect(200);
    expect(other.received).toEqual([]);
    await app.check(await app.tokens(await system.browser(user))).expect(200);
  });

  test('whose groups change keeps only the users who were allowed by every version of the list', async () => {
    const app = await registerApp();
    const connect = async (groups) => {
      const user = await member(groups);
      return { ...user, tokens: await app.tokens(user.device) };
    };
    const [outsider, joiner, mover, both, stayer] = await Promise.all(
      [[], [], ['old'], ['old', 'new'], ['old']].map(connect),
    );
    await manage(['old', 'new']);
    await app.check(outsider.tokens).expect(401);
    await regroup(joiner, ['new']);
    await regroup(mover, ['new']);
    await manage(['new']);
    await manage([]);
    for (const { tokens } of [outsider, joiner, stayer]) await app.expectEnded(tokens);
    await app.check(both.tokens).expect(200);
    for (const { tokens } of [mover, both]) await app.refresh(tokens).expect(200);

    async function manage(groups) {
      expect((await app.manage('PATCH', { groups })).json.groups).toEqual(groups);
    }
  });
});
