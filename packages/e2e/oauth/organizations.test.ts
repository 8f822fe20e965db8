// Organisations as third-party OpenID software sees them.
import * as client from 'openid-client';
import { describe, expect, test } from 'vitest';
import { CALLBACK, until, useSystem } from '../src/index.ts';
import { newCustomer, newMember, withSecondFactor } from '../src/programs/customers.ts';
import { loggedOutSessions, useLogoutReceiver } from '../src/scenarios/logout-receiver.ts';

const system = useSystem();
const register = useLogoutReceiver(system);

/** A registered app that runs on openid-client. The browser's part calls the routes behind the pages. */
async function newSoftware(fields = {}) {
  const app = await register({ device: true, ...fields });
  const execute = [client.allowInsecureRequests, client.enableNonRepudiationChecks];
  const config = await client.discovery(new URL(system.url), app.id, app.secret, undefined, { execute });

  async function authorize({ device }, parameters = {}) {
    const checks = { pkceCodeVerifier: client.randomPKCECodeVerifier(), expectedState: client.randomState() };
    const { search } = client.buildAuthorizationUrl(config, {
      redirect_uri: CALLBACK,
      scope: 'openid',
      code_challenge: await client.calculatePKCECodeChallenge(checks.pkceCodeVerifier),
      code_challenge_method: 'S256',
      state: checks.expectedState,
      ...parameters,
    });
    const { json: step } = await device.post('/api/me/authorizations', { request: search.slice(1) }).expect(200);
    return { step, redeem: () => client.authorizationCodeGrant(config, new URL(step.location), checks) };
  }

  const software = {
    app,
    authorize,
    signIn: async (user, parameters = {}) => (await authorize(user, parameters)).redeem(),
    refresh: (tokens) => client.refreshTokenGrant(config, tokens.refresh_token),
    userinfo: (tokens) => client.fetchUserInfo(config, tokens.access_token, tokens.claims().sub),
    introspect: (token) => client.tokenIntrospection(config, token),

    async startDevice(parameters) {
      const started = await client.initiateDeviceAuthorization(config, { scope: 'openid', ...parameters });
      return {
        allow: ({ device }) => device.post('/api/me/devices', { user_code: started.user_code, decision: 'allow' }),
        // The library would wait five seconds before its first poll.
        poll: () => client.pollDeviceAuthorizationGrant(config, { ...started, interval: 0.01 }),
      };
    },

    async expectNoCode(user, parameters, reason) {
      const { step, redeem } = await authorize(user, parameters);
      expect(step).toMatchObject({ step: 'refused', reason, location: expect.not.stringContaining('code=') });
      await expect(redeem()).rejects.toMatchObject({ error: 'access_denied' });
    },

    async expectRefused(tokens) {
      await expect(software.userinfo(tokens)).rejects.toMatchObject({ status: 401 });
      for (const token of [tokens.access_token, tokens.refresh_token])
        expect(await software.introspect(token)).toEqual({ active: false });
      await expect(software.refresh(tokens)).rejects.toMatchObject({ error: 'invalid_grant' });
    },
  };
  return software;
}

const claimsFor = ({ id, slug }, org_role = 'member', org_groups = []) => ({
  org_id: id,
  org_slug: slug,
  org_role,
  org_groups,
});

const BINDINGS = {
  'the parameter organization': async (org) => [await newSoftware(), { organization: org.slug }],
  'the app’s own org': async (org) => [await newSoftware({ org: org.slug }), {}],
};

describe.concurrent.each(Object.entries(BINDINGS))('a grant that is bound by %s', (_, bind) => {
  test('has the organisation’s claims everywhere, and they follow a change', async () => {
    const { user, org } = await newMember(system, 'admin', ['sales']);
    const [software, parameters] = await bind(org);
    const tokens = await software.signIn(user, parameters);
    expect(tokens.claims()).toMatchObject(claimsFor(org, 'admin', ['sales']));
    expect(await software.userinfo(tokens)).toEqual({ sub: user.id, ...claimsFor(org, 'admin', ['sales']) });

    await org.put(user, 'member');
    expect(await software.userinfo(tokens)).toMatchObject(claimsFor(org));
    for (const token of [tokens.access_token, tokens.refresh_token])
      expect(await software.introspect(token)).toMatchObject({ active: true, ...claimsFor(org) });
    expect((await software.refresh(tokens)).claims()).toMatchObject(claimsFor(org));
  });

  test('shows and passes for no other organisation, even with the scope for all', async () => {
    const [{ user, org }, other] = [await newMember(system), await newCustomer(system)];
    await other.put(user);
    const [software, parameters] = await bind(org);
    const tokens = await software.signIn(user, { ...parameters, scope: 'openid gatehouse:orgs' });
    expect((await software.userinfo(tokens)).orgs).toMatchObject([{ id: org.id }]);
    const check = ({ slug }) => software.app.check(tokens, { audience: software.app.id, org: slug });
    await check(org).expect(200);
    await check(other).expect(403, 'not_a_member');
  });

  test('is not given to a non-member, in a browser or on a device', async () => {
    const [{ user }, org] = [await newMember(system), await newCustomer(system)];
    const [software, parameters] = await bind(org);
    await software.expectNoCode(user, parameters, 'not_a_member');
    await expect(software.signIn(user, { ...parameters, prompt: 'none' })).rejects.toMatchObject({
      error: 'access_denied',
    });
    const { allow, poll } = await software.startDevice(parameters);
    await allow(user).expect(403, 'not_a_member');
    await expect(poll()).rejects.toMatchObject({ error: 'access_denied' });
  });

  test('ends with the membership, with a back-channel logout, and rejoining revives nothing', async () => {
    const { user, org } = await newMember(system);
    const [software, parameters] = await bind(org);
    const { allow, poll } = await software.startDevice(parameters);
    await allow(user).expect(200);
    const all = [await software.signIn(user, parameters), await poll()];
    expect(all[1].claims()).toMatchObject(claimsFor(org));
    const pending = await software.authorize(user, parameters);

    await org.remove(user);
    for (const tokens of all) await software.expectRefused(tokens);
    await until('the logout', () => loggedOutSessions(software.app, user).has(all[0].claims().sid));
    await org.put(user);
    for (const tokens of all) await software.expectRefused(tokens);
    await expect(pending.redeem()).rejects.toMatchObject({ error: 'invalid_grant' });
    expect((await software.signIn(user, parameters)).claims()).toMatchObject(claimsFor(org));
  });

  test.for([
    ['suspend', 'not_a_member'],
    ['requireSecondFactor', 'org_second_factor_required'],
  ])('is paused by %s at every endpoint, until that is lifted', async ([restrict, reason]) => {
    const { user, org } = await newMember(system);
    const [software, parameters] = await bind(org);
    const [tokens, pending] = [await software.signIn(user, parameters), await software.authorize(user, parameters)];

    await org[restrict](true);
    await software.expectNoCode(user, parameters, reason);
    await (await software.startDevice(parameters)).allow(user).expect(403, reason);
    await expect(pending.redeem()).rejects.toMatchObject({ error: 'invalid_grant' });
    await software.expectRefused(tokens);

    await org[restrict](false);
    expect(await software.userinfo(tokens)).toMatchObject(claimsFor(org));
    for (const token of [tokens.access_token, tokens.refresh_token])
      expect(await software.introspect(token)).toMatchObject({ active: true });
    expect((await software.refresh(tokens)).claims()).toMatchObject(claimsFor(org));
    for (const { redeem } of [pending, await software.authorize(user, parameters)])
      expect((await redeem()).claims()).toMatchObject(claimsFor(org));
    expect(software.app.received).toEqual([]);
  });
});

describe.concurrent('other cases', () => {
  test('organization takes an id too, and cannot override the app’s own or name a made-up one', async () => {
    const [{ user, org }, other] = [await newMember(system), await newCustomer(system)];
    await other.put(user);
    const [software, bound] = [await newSoftware(), await newSoftware({ org: org.slug })];
    expect((await software.signIn(user, { organization: other.id })).claims()).toMatchObject(claimsFor(other));
    await bound.expectNoCode(user, { organization: other.slug }, 'not_a_member');
    await software.expectNoCode(user, { organization: 'made-up' }, 'not_a_member');
    await expect(software.signIn(user, { organization: 'a b' })).rejects.toMatchObject({ error: 'invalid_request' });
  });

  test('a sign-in with a second factor meets require_second_factor', async () => {
    const { user, org } = await newMember(system);
    await org.requireSecondFactor();
    const [software, device] = [await newSoftware(), await withSecondFactor(system, user)];
    const tokens = await software.signIn({ device }, { organization: org.slug });
    expect(await software.userinfo(await software.refresh(tokens))).toMatchObject(claimsFor(org));
  });

  test('gatehouse:orgs lists the organisations that the user can open now, and its grant outlives them', async () => {
    const [{ user, org }, software] = [await newMember(system, 'admin', ['sales']), await newSoftware()];
    expect(await software.userinfo(await software.signIn(user))).toEqual({ sub: user.id });
    const tokens = await software.signIn(user, { scope: 'openid gatehouse:orgs' });
    expect(tokens.claims()).not.toHaveProperty('org_id');
    const listed = async () => (await software.userinfo(tokens)).orgs;
    for (const restrict of [org.suspend, org.requireSecondFactor]) {
      await restrict(true);
      expect(await listed()).toEqual([]);
      await restrict(false);
      expect(await listed()).toEqual([{ id: org.id, slug: org.slug, name: 'Acme', role: 'admin', groups: ['sales'] }]);
    }
    await org.remove(user);
    expect(await listed()).toEqual([]);
    await software.refresh(tokens);
  });
});
