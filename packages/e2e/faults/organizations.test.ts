import { describe, expect, onTestFinished, test } from 'vitest';
import { expectSignedIn, expectSoon, newEmail, statement, times, until } from '../src/index.ts';
import { change, expectOutage, readForChange } from '../src/scenarios/statements.ts';
import { TestOrg } from '../src/scenarios/test-org.ts';
import { AUTH } from '../src/workers.ts';
import { useSystemWithUnreachableObjects } from './unreachable.ts';

const OTHER_ISOLATE = 'other-isolate';

/** The isolate that answers a suspension drops its own cached copy, so only a second one can show a stale copy. */
function withOtherIsolate(workers) {
  const auth = workers.find(({ name }) => name === AUTH);
  const shared = Object.entries(auth.durableObjects).map(([name, object]) => [
    name,
    { ...object, scriptName: object.scriptName ?? AUTH },
  ]);
  const other = { ...auth, name: OTHER_ISOLATE, durableObjects: Object.fromEntries(shared), queueConsumers: undefined };
  return [...workers, other];
}

const { system, whileUnreachable } = useSystemWithUnreachableObjects(withOtherIsolate);

async function statusAtOtherIsolate({ slug }, { device }) {
  const worker = await system.miniflare.getWorker(OTHER_ISOLATE);
  return (await worker.fetch(`${system.url}/api/verify?org=${slug}`, { headers: device.requestHeaders() })).status;
}

/** More than two batches of the background removal. */
const MANY = 60;

/** The statement that copies an organisation's object to its row. */
const mirror = ({ id }) => statement(/update orgs set/, id);
const auditEvents = ({ id }) => statement(/old_events/, id);
const rowOf = async ({ id }) => (await system.sql('select * from orgs where id = $1', id))[0];

/** An organisation with a member and an open invitation. The member is in another organisation too. */
async function stage() {
  const [org, other] = [await TestOrg.create(system), await TestOrg.create(system)];
  const member = await org.member();
  await other.put(member).expect(200);
  const link = `/api/invitations/${(await org.invite(newEmail())).token}`;

  async function expectOpen() {
    await org.check(member.device).expect(200);
    await system.device().get(link).expect(200);
  }

  async function expectClosed() {
    await org.check(member.device).expect(403, 'not_a_member');
    await system.device().get(link).expect(401, 'invalid_link');
    await other.check(member.device).expect(200);
  }
  return { org, member, expectOpen, expectClosed };
}

async function expectCleanedUp(org, memberCount = 1) {
  const leftovers = () =>
    system.sql(
      `select from org_members where org_id = $1 union all select from org_invitations where org_id = $1
       union all select from org_former_members where org_id = $1`,
      org.id,
    );
  await expectSoon(leftovers, []);
  expect(await org.memberIds()).toEqual([]);
  expect(await rowOf(org)).toMatchObject({ name: '', deleted_at: expect.anything() });
  expect([await org.countEvents('org_deleted'), await org.countEvents('member_removed')]).toEqual([1, memberCount]);
}

async function expectSuspensionStored(org) {
  await expectSoon(() => org.countEvents('org_suspended'), 1);
  expect(await rowOf(org)).toMatchObject({ suspended: true });
}

test('a check runs no SQL, and works while Postgres is down, also from objects that have to wake', async () => {
  const org = await TestOrg.create(system);
  const member = await org.member('admin');
  const script = await system.script(member);
  onTestFinished(system.proxy.outage());
  await system.restart();

  const sent = system.proxy.statements.length;
  for (const device of [member.device, script]) {
    await org.check(device, { org_role: 'admin' }).expect(200);
    await org.check(device, { org_role: 'owner' }).expect(403, 'forbidden');
    await org.check(device, { org: 'made-up' }).expect(403, 'not_a_member');
  }
  // The sign-in's audit event may still be on its way.
  expect(system.proxy.statements.slice(sent).filter((each) => !auditEvents(member)(each))).toEqual([]);
});

const ENDINGS = {
  suspending: { request: (org) => org.setSuspended(true), expectStored: expectSuspensionStored },
  deleting: { request: (org) => org.delete(), expectStored: expectCleanedUp },
};

describe.concurrent.for(Object.entries(ENDINGS))('%s', ([, { request, expectStored }]) => {
  test('changes nothing if the organisation cannot be looked up, and can be retried', async () => {
    const { org, expectOpen, expectClosed } = await stage();
    system.proxy.trap('drop', statement(/^select .* from "orgs"/s, org.slug));
    await expectOutage(request(org));
    await expectOpen();
    await request(org).expect(200);
    await expectClosed();
    await expectStored(org);
  });

  test('takes effect, also on a cached copy, while Postgres cannot be told', async () => {
    const { org, member, expectClosed } = await stage();
    expect(await statusAtOtherIsolate(org, member)).toBe(200);
    const endOutage = system.proxy.outage(mirror(org));
    await request(org).expect(200);
    expect(await statusAtOtherIsolate(org, member)).toBe(403);
    await expectClosed();
    await system.evict(org.id, 'OrgObject');
    await expectClosed();
    expect(await rowOf(org)).toMatchObject({ suspended: false, deleted_at: null });
    endOutage();
    await expectStored(org);
  });

  test.for([
    ['row', mirror],
    ['audit event', auditEvents],
  ])('is stored once when the reply about its %s is lost', async ([, match]) => {
    const { org, expectClosed } = await stage();
    const trap = system.proxy.trap('lose_reply', match(org));
    await request(org).expect(200);
    await trap.reached;
    await expectClosed();
    await until('the second try', () => system.proxy.statements.filter(match(org)).length > 1);
    await expectStored(org);
  });
});

describe.concurrent('the background work', () => {
  test('cannot bring back a lifted suspension with a statement that arrives late', async () => {
    const { org, expectOpen } = await stage();
    const trap = system.proxy.trap('deliver_late', mirror(org));
    await org.setSuspended(true).expect(200);
    await org.setSuspended(false).expect(200);
    await expectSoon(() => org.countEvents('org_unsuspended'), 1);
    await trap.release();
    expect(await rowOf(org)).toMatchObject({ suspended: false });
    await expectOpen();
  });

  test.for([
    ['listing the members', 'drop', (org) => statement(/^select "user_id" from "org_members"/, org.id)],
    ['reading a member’s row', 'drop', (_, member) => readForChange(member.id)],
    ['a member’s change', 'drop', (_, member) => change(member.id)],
    ['a member’s change', 'lose_reply', (_, member) => change(member.id)],
    ['deleting the invitations', 'drop', (org) => statement(/^delete from "org_invitations"/, org.id)],
  ])('finishes a deletion when %s meets the fault %s', async ([, fault, match]) => {
    const { org, member, expectClosed } = await stage();
    const trap = system.proxy.trap(fault, match(org, member));
    await org.delete().expect(200);
    await trap.reached;
    await expectClosed();
    await expectCleanedUp(org);
  });

  test('removes the other members while one cannot be removed, who has no access meanwhile', async () => {
    const { org, member, expectClosed } = await stage();
    await Promise.all(times(MANY, () => org.insertMember()));
    const endOutage = system.proxy.outage(readForChange(member.id));
    await org.delete().expect(200);
    await expectSoon(() => org.memberIds(), [member.id]);
    await expectClosed();
    endOutage();
    await expectCleanedUp(org, MANY + 1);
  });
});

test('while organisations’ objects cannot be reached, their checks and changes are 503s', async () => {
  const { org, member, expectOpen } = await stage();
  await whileUnreachable('ORGS', async () => {
    await Promise.all([org.check(member.device), org.setSuspended(true), org.delete()].map(expectOutage));
    await expectSignedIn(member.device);
  });
  await expectOpen();
});

test('a suspension and a deletion hold and finish when the Workers are killed in the middle of them', async () => {
  const [suspended, deleted, halfRemoved] = await Promise.all(times(3, stage));
  await Promise.all(times(MANY, () => halfRemoved.org.insertMember()));
  const listing = statement(/^select "user_id" from "org_members"/, halfRemoved.org.id);
  const isSecondListing = (sent) => listing(sent) && system.proxy.statements.filter(listing).length === 2;
  const secondBatch = system.proxy.trap('hold', isSecondListing);
  await halfRemoved.org.delete().expect(200);
  await secondBatch.reached;

  const traps = [suspended, deleted].map(({ org }) => system.proxy.trap('hold', mirror(org)));
  const requests = Promise.allSettled([suspended.org.setSuspended(true), deleted.org.delete()]);
  await Promise.all(traps.map(({ reached }) => reached));
  const left = (await halfRemoved.org.memberIds()).length;
  expect(left > 0 && left < MANY).toBe(true);

  // The removal meets a second fault when it resumes.
  const logged = system.log.length;
  await whileUnreachable('USERS', () =>
    until('the removal to fail', () => system.log.slice(logged).some((line) => line.includes('org_clean_up_delayed'))),
  );
  await requests;
  for (const { expectClosed } of [suspended, deleted, halfRemoved]) await expectClosed();
  await expectSuspensionStored(suspended.org);
  await expectCleanedUp(deleted.org);
  await expectCleanedUp(halfRemoved.org, MANY + 1);
});
