import { describe, expect, test } from 'vitest';
import { expectSignedIn, expectSignedOut, expectSoon, newEmail, newPassword, statement, twice } from '../src/index.ts';
import { expectOutage, readForChange } from '../src/scenarios/statements.ts';
import { TestOrg } from '../src/scenarios/test-org.ts';
import { useSystemWithUnreachableObjects } from './unreachable.ts';

const { system, whileUnreachable } = useSystemWithUnreachableObjects();

const insertOf = (email) => statement(/insert into "users"/, email);
const signUpWith = (device, { email, password, token }) =>
  device.post('/api/signup', { email, ...twice(password), invitation: token });

/** Who accepts, and how. `account` is the one that has the email address beforehand. */
const INVITEES = {
  'a signed-in user': {
    account: () => system.user(),
    accept: (device, { token }) => device.post(`/api/invitations/${token}`),
  },
  'a newcomer': { account: () => undefined, accept: signUpWith },
  'the owner of a mailbox with a stranger’s account': { account: () => system.signUp(), accept: signUpWith },
};

/** Prepares an invitation. `outcome` checks that it was accepted completely or not at all, and returns which. */
async function stage(invitee) {
  const [org, account] = [await TestOrg.create(system), await invitee.account()];
  const isSignUp = invitee.accept === signUpWith;
  const { email = newEmail() } = account ?? {};
  const password = isSignUp ? newPassword() : account.password;
  const invitation = { email, password, ...(await org.invite(email, { role: 'admin', groups: ['red'] })) };
  const request = () => invitee.accept(isSignUp ? system.device() : account.device, invitation);

  async function outcome() {
    const isMember = (await org.memberIds()).length > 0;
    expect(await org.countEvents('member_added')).toBe(isMember ? 1 : 0);
    expect(await system.sql('select from org_members where org_id = $1', org.id)).toHaveLength(isMember ? 1 : 0);
    await system
      .device()
      .get(`/api/invitations/${invitation.token}`)
      .expect(isMember ? 401 : 200);
    if (isMember) {
      const device = isSignUp ? await system.browser(invitation) : account.device;
      const { json } = await org.check(device, { org_role: 'admin', org_group: 'red' }).expect(200);
      expect(json).toMatchObject({ email, confirmed: true });
      if (isSignUp && account) await expectSignedOut(account.device);
      return 'whole';
    }
    if (isSignUp) {
      await system.device().post('/api/signin', { email, password }).expect(401, 'invalid_credentials');
      expect(await system.sql('select from users where email = $1 and confirmed_at is not null', email)).toEqual([]);
    }
    if (account) {
      await expectSignedIn(account.device);
      await org.check(account.device).expect(403, 'not_a_member');
    }
    return 'not at all';
  }

  /** If the attempt had no effect, another succeeds. After that the invitation is used up. */
  async function expectOutcomeAndOneUse(expected) {
    expect(await outcome()).toBe(expected);
    if (expected === 'not at all') {
      await request().expect(200);
      expect(await outcome()).toBe('whole');
    }
    await request().expect(401, 'invalid_link');
  }

  // A newcomer's id is the first parameter of the statement that opens their account.
  const userId = () => account?.id ?? system.proxy.statements.find(insertOf(email))?.params[0];
  const steps = {
    'finding the invitation': statement(/from "org_invitations"/, invitation.id),
    'finding the account': statement(/^select .* from "users" where "users"."email"/s, email),
    'opening the account': insertOf(email),
    'reading the row': (sent) => readForChange('')(sent) && sent.params.includes(userId()),
    'checking the invitation': statement(/^select to_jsonb/, invitation.id),
    'the change': statement(/with "changed"/, invitation.id),
  };
  return { org, invitation, request, steps, expectOutcomeAndOneUse };
}

const FAULTS = [
  ['finding the invitation', 'drop', 'not at all'],
  ['reading the row', 'drop', 'not at all'],
  ['checking the invitation', 'drop', 'not at all'],
  ['the change', 'drop', 'not at all'],
  ['the change', 'lose_reply', 'whole'],
];
const SIGN_UP_FAULTS = [
  ['finding the account', 'drop', 'not at all'],
  ['opening the account', 'drop', 'not at all'],
  ['opening the account', 'lose_reply', 'not at all'],
];

describe.concurrent.for(Object.entries(INVITEES))('accepting as %s', ([name, invitee]) => {
  test.for(name === 'a newcomer' ? [...SIGN_UP_FAULTS, ...FAULTS] : FAULTS)(
    'when %s meets the fault %s, the outcome is: %s',
    async ([step, fault, expected]) => {
      const { request, steps, expectOutcomeAndOneUse } = await stage(invitee);
      const trap = system.proxy.trap(fault, steps[step]);
      await expectOutage(request());
      await trap.reached;
      await expectOutcomeAndOneUse(expected);
    },
  );

  test('a change that arrives after the retry has succeeded does nothing', async () => {
    const { request, steps, expectOutcomeAndOneUse } = await stage(invitee);
    const trap = system.proxy.trap('deliver_late', steps['the change']);
    await expectOutage(request());
    await request().expect(200);
    await trap.release();
    await expectOutcomeAndOneUse('whole');
  });
});

describe.concurrent('an acceptance that is on its way to Postgres', () => {
  async function held() {
    const staged = await stage(INVITEES['a signed-in user']);
    const trap = system.proxy.trap('hold', staged.steps['the change']);
    const accepting = staged.request();
    await trap.reached;
    return { ...staged, finish: () => trap.release().then(() => accepting) };
  }

  test.for([
    ['is suspended', ({ org }) => org.setSuspended(true)],
    ['is deleted', ({ org }) => org.delete()],
    [
      'has revoked it',
      ({ org, invitation }) => org.admin.device.delete(`/api/orgs/${org.slug}/invitations/${invitation.id}`),
    ],
  ])('fails once the organisation %s', async ([, overtake]) => {
    const staged = await held();
    await overtake(staged).expect(200);
    expect((await staged.finish()).json.code).toBe('invalid_link');
    expect(await staged.org.memberIds()).toEqual([]);
  });

  test('is undone if it commits before Postgres learns of a deletion', async () => {
    const { org, finish } = await held();
    const endOutage = system.proxy.outage(statement(/update orgs set/, org.id));
    await org.delete().expect(200);
    await finish();
    expect(await org.memberIds()).toHaveLength(1);
    endOutage();
    await expectSoon(() => org.memberIds(), []);
  });
});

const stageAll = () => Promise.all(Object.values(INVITEES).map(stage));

test.for(['ORGS', 'USERS'])('nothing is accepted while %s cannot be reached, and a retry works', async (binding) => {
  const staged = await stageAll();
  await whileUnreachable(binding, () => Promise.all(staged.map(({ request }) => expectOutage(request()))));
  await Promise.all(staged.map((each) => each.expectOutcomeAndOneUse('not at all')));
});

test('accepting happens completely or not at all when the Workers are killed in the middle of it', async () => {
  const [before, after] = [await stageAll(), await stageAll()];
  const trapAll = (staged, fault) => staged.map(({ steps }) => system.proxy.trap(fault, steps['the change']));
  const traps = [...trapAll(before, 'hold'), ...trapAll(after, 'hold_reply')];
  const requests = Promise.allSettled([...before, ...after].map(({ request }) => request()));
  await Promise.all(traps.map(({ reached }) => reached));
  await system.restart();
  await requests;
  await Promise.all([
    ...before.map((each) => each.expectOutcomeAndOneUse('not at all')),
    ...after.map((each) => each.expectOutcomeAndOneUse('whole')),
  ]);
});
