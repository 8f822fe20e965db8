import { beforeAll, describe, expect, test } from 'vitest';
import { expectSignedIn, mentioning, until, useSystem } from '../src/index.ts';
import { CHANGES, provider, stage } from '../src/scenarios/changes.ts';
import { change, expectOutage, fence, readForChange } from '../src/scenarios/statements.ts';

const system = useSystem({ settings: { DATABASE_TIMEOUT_MS: 5000, ...provider.settings('acme') } });
let admin;
beforeAll(async () => void (admin = await system.admin()));

const versionOf = async ({ id }) => (await system.sql('select version from users where id = $1', id))[0]?.version;

describe.concurrent.for(Object.entries(CHANGES))('%s', ([, kind]) => {
  test('leaves no pending change when its first read fails, and can be retried', async () => {
    const { user, phone, request, outcome } = await stage(kind, system, admin);
    system.proxy.trap('drop', readForChange(user.id));
    await expectOutage(request());

    const endOutage = system.proxy.outage(mentioning(user.id));
    await expectSignedIn(user.device, phone);
    endOutage();
    expect(await outcome()).toBe('not at all');
    await request().expect(200);
    expect(await outcome()).toBe('whole');
  });

  test.for([
    ['never arrives', 'drop', 'not at all'],
    ['hangs', 'hang', 'not at all'],
    ['gets a 400 with no code before it runs', 'no_code', 'not at all'],
    ['gets a 400 with no code after it commits', 'no_code_after_commit', 'whole'],
    ['commits and its reply is lost', 'lose_reply', 'whole'],
  ])('happens completely or not at all when its statement %s', async ([, fault, expected]) => {
    const { user, request, outcome } = await stage(kind, system, admin);
    const trap = system.proxy.trap(fault, change(user.id));
    await expectOutage(request());
    await trap.release();
    expect(await outcome()).toBe(expected);
  });

  test('cannot commit late, once the object has answered from the old row', async () => {
    const { user, phone, request, outcome } = await stage(kind, system, admin);
    const version = await versionOf(user);
    const trap = system.proxy.trap('deliver_late', change(user.id));
    await expectOutage(request());
    await expectSignedIn(phone);
    await until('the fence', async () => (await versionOf(user)) > version);
    await trap.release();
    expect(await outcome()).toBe('not at all');
  });

  test('happens completely when it commits late, while the object is evicted and cannot resolve it', async () => {
    const { user, phone, script, request, outcome } = await stage(kind, system, admin);
    const trap = system.proxy.trap('deliver_late', change(user.id));
    const endOutage = system.proxy.outage(fence(user.id));
    await expectOutage(request());
    await system.evict(user.id);
    await trap.release();

    if (kind.harmless) await expectSignedIn(phone, script);
    else await Promise.all([phone.get('/api/me'), phone.refresh(), script.get('/api/me')].map(expectOutage));
    // The first reply of the fence is lost as well.
    system.proxy.trap('lose_reply', fence(user.id));
    endOutage();
    await until('an answer', async () => (await script.get('/api/me')).status !== 503);
    expect(await outcome()).toBe('whole');
  });
});

test('the alarm resolves a pending change without any request', async () => {
  const { user, request } = await stage(CHANGES['a reset'], system, admin);
  system.proxy.trap('lose_reply', change(user.id));
  await expectOutage(request());
  // The notice is sent only once the object knows that the reset happened.
  expect((await system.mail.take(user.email, /password was changed/)).to).toBe(user.email);
});

test('every change happens completely or not at all when the Workers are killed in the middle of it', async () => {
  const cases = Object.values(CHANGES).flatMap((kind) => ['hold', 'hold_reply'].map((fault) => ({ kind, fault })));
  const staged = await Promise.all(cases.map(({ kind }) => stage(kind, system, admin)));
  // Long enough that the kill comes first, however slow the machine.
  await system.restart({ DATABASE_TIMEOUT_MS: 25_000 });
  const traps = staged.map(({ user }, index) => system.proxy.trap(cases[index].fault, change(user.id)));
  const requests = Promise.allSettled(staged.map(({ request }) => request()));
  await Promise.all(traps.map(({ reached }) => reached));
  await system.restart();
  expect(new Set((await requests).map(({ status }) => status))).toEqual(new Set(['rejected']));

  const outcomes = await Promise.all(staged.map(({ outcome }) => outcome()));
  expect(outcomes).toEqual(cases.map(({ fault }) => (fault === 'hold' ? 'not at all' : 'whole')));

  // The delayed statements arrive now, and must match no row.
  await Promise.all(traps.map((trap) => trap.release()));
  const held = staged.filter((_, index) => cases[index].fault === 'hold');
  expect(new Set(await Promise.all(held.map(({ outcome }) => outcome())))).toEqual(new Set(['not at all']));
});
