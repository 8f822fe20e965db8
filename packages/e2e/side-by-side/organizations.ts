// The release knows no organisations. It would ignore a suspension, a policy and an app's `org`.
import { expect, test } from 'vitest';
import { OAuthApp, registerApp } from '../src/index.ts';
import { TestOrg } from '../src/scenarios/test-org.ts';
import { via } from './versions.ts';

function through(version, device) {
  const copy = device.copy();
  Object.assign(copy.headers, via(version));
  return copy;
}

/** The system, as a caller sees it whose requests all reach this version's Worker. */
const seenThrough = (version, system) => ({
  device: () => system.device(via(version)),
  sharedAdmin: async () => ({ device: through(version, (await system.sharedAdmin()).device) }),
  account: (columns) => system.account(columns),
  browser: (account) => system.browser(account),
  sql: (...query) => system.sql(...query),
});

export function organizations(system, { userObjects, otherObjects }) {
  const [release, checkout] = [seenThrough('release', system), seenThrough('checkout', system)];

  async function newMember() {
    const org = await TestOrg.create(checkout);
    const user = await org.member();
    return { org, user, atRelease: through('release', user.device), atCheckout: through('checkout', user.device) };
  }

  test('a change through the release’s Worker keeps the memberships', async () => {
    const { org, user, atRelease, atCheckout } = await newMember();
    await atRelease.patch('/api/me', { name: 'Ada' }).expect(200);
    const admin = await release.sharedAdmin();
    await admin.device.patch(`/api/admin/users/${user.id}`, { groups: ['staff'] }).expect(200);
    expect(await org.memberIds()).toEqual([user.id]);
    expect((await org.admin.device.get(`/api/admin/users/${user.id}/orgs`)).json).toMatchObject([{ id: org.id }]);
    await atCheckout.refresh().expect(200);
    await org.check(atCheckout).expect(userObjects === 'checkout' ? 200 : 503);
  });

  if (userObjects === 'release')
    test('nothing that names an organisation passes with an old object', async () => {
      const { org, user, atCheckout } = await newMember();
      const outsider = through('checkout', (await system.user()).device);
      for (const device of [atCheckout, through('checkout', await system.script(user)), outsider]) {
        await device.get('/api/verify').expect(200);
        await org.check(device).expect(503, 'unavailable');
      }
      const app = await registerApp(checkout);
      const tokens = await app.tokens(atCheckout, { scope: 'openid gatehouse:orgs' });
      // The old object drops the scope, which it does not know.
      await app.check(tokens, { audience: app.id, org: org.slug }).expect(403, 'insufficient_scope');
      await atCheckout.post('/api/me/authorizations', app.request({ organization: org.slug })).expect(503);
      await org.remove(user).expect(503);
      expect(await org.memberIds()).toEqual([user.id]);
    });

  if (userObjects === 'checkout')
    test('the release’s Worker cannot use a bound code or grant', async () => {
      const [{ org, atCheckout }, app] = [await newMember(), await registerApp(checkout)];
      const old = new OAuthApp(release, app.id, app.secret);
      await old.check(await app.tokens(atCheckout)).expect(200);

      const { redeem } = await app.authorize(atCheckout, { organization: org.slug });
      await redeem({}, old).expect(400, 'invalid_grant');
      const tokens = await app.tokens(atCheckout, { organization: org.slug });
      await old.expectEnded(tokens);
      for (const token of [tokens.access_token, tokens.refresh_token])
        expect(await old.introspect(token)).toEqual({ active: false });
      await app.check(tokens).expect(200);
      await app.refresh(tokens).expect(200);
    });

  if (otherObjects === 'checkout')
    test('the release’s Worker cannot find an organisation’s app', async () => {
      const { org, atRelease } = await newMember();
      const [unbound, bound] = [await registerApp(checkout), await registerApp(checkout, { org: org.slug })];
      expect((await unbound.authorize(atRelease)).answer.code).toBeDefined();
      await atRelease.post('/api/me/authorizations', bound.request()).expect(400);
      const old = new OAuthApp(release, bound.id, bound.secret);
      await old.post('introspect', { token: 'any' }).expect(401, 'invalid_client');
      expect(await bound.introspect('any')).toEqual({ active: false });
    });

  if (otherObjects === 'release')
    test('an organisation’s app is not stored in an old object', async () => {
      const org = await TestOrg.create(checkout);
      await expect(registerApp(checkout, { org: org.slug })).rejects.toThrow('was 503');
      expect(await system.sql(`select from apps where settings ->> 'org' = $1`, org.id)).toEqual([]);
    });
}
