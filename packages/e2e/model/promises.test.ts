// MODEL_RUNS sets how many histories each of the seeds gets, and MODEL_SEED the first seed.
import * as fc from 'fast-check';
import { beforeAll, test, vi } from 'vitest';
import { registerApp, times, useSystem } from '../src/index.ts';
import { playChange } from './changes.ts';
import { GRANT_STEPS, settleGrants } from './grants.ts';
import { ORG_STEPS, setUpOrgs, settleInvitations } from './memberships.ts';
import { PASSWORDLESS_STEPS, provider, settlePasswordless } from './passwordless.ts';
import { Run } from './run.ts';

const seeds = (count) => times(count, (index) => Number(process.env.MODEL_SEED ?? 1) + index);

const UNLIMITED = 100_000;
const system = useSystem({
  settings: {
    REFRESH_GRACE_SECONDS: 0,
    ACCESS_TTL_SECONDS: 86_400,
    DATABASE_TIMEOUT_MS: 25_000,
    LIMIT_MAIL_PER_RECIPIENT: UNLIMITED,
    LIMIT_CODE_PER_USER: UNLIMITED,
    LIMIT_CHANGES_PER_USER: UNLIMITED,
    EMAIL_SIGNIN: 'on',
    ...provider.settings('acme', { TRUST_EMAIL: 'true' }),
  },
});
let admin, apps;
beforeAll(async () => {
  admin = await system.sharedAdmin();
  const limit = ['staff', 'contractors'];
  apps = [await registerApp(system), Object.assign(await registerApp(system, { groups: limit }), { limit })];
  // The service logs each 503 that a fault causes.
  const muted = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  return () => muted.mockRestore();
});

const weighted = (weights) =>
  fc.oneof(...Object.entries(weights).map(([name, weight]) => ({ arbitrary: fc.constant(name), weight })));
const pick = fc.nat(11);

const userStep = fc.record({
  pick,
  step: weighted({
    signIn: 3,
    startSlowSignIn: 5,
    finishSlowSignIn: 2,
    signInWithFormerPassword: 1,
    refresh: 3,
    refreshAfterLostReply: 1,
    replay: 1,
    signOut: 1,
    signOutEverywhere: 1,
    makeKey: 2,
    turnOnTotp: 2,
    enterCode: 3,
    enterSpentCode: 2,
    evict: 1,
  }),
});

const grantStep = fc.record({
  pick,
  grantStep: weighted({ connect: 6, redeem: 1, refresh: 2, replay: 1, revoke: 1, disconnect: 2, signOutEverywhere: 1 }),
});

const passwordlessStep = fc.record({
  pick,
  passwordlessStep: weighted({ join: 3, signInByIdentity: 2, askForCode: 2, enterCode: 3 }),
});

const changeWithFault = (weights) =>
  fc.record({
    pick,
    change: weighted(weights),
    fault: weighted({
      none: 3,
      hold: 2,
      hold_reply: 2,
      drop: 1,
      lose_reply: 2,
      deliver_late: 4,
      no_code: 1,
      no_code_after_commit: 1,
    }),
    outlasts: fc.boolean(),
    evict: fc.boolean(),
  });

const changeStep = changeWithFault({
  reset: 4,
  changePassword: 4,
  changeRole: 4,
  changeGroups: 5,
  toggleDisabled: 3,
  removeFactors: 1,
  unlink: 3,
  delete: 1,
});

const membershipStep = changeWithFault({ putMember: 3, accept: 3, editMember: 3, removeMember: 2, leave: 1 });

// Suspending, deleting and a new policy each wait five seconds for the cached copies, so they are rare.
const orgStep = fc.record({
  pick,
  orgStep: weighted({
    connectToOrg: 7,
    connectToAllOrgs: 1,
    invite: 3,
    acceptDeadInvitations: 2,
    toggleSuspended: 3,
    togglePolicy: 2,
    deleteOrg: 1,
    evictOrg: 1,
  }),
});

const historyOf = (minLength, ...steps) =>
  fc.array(fc.oneof(...steps.map(([arbitrary, weight]) => ({ arbitrary, weight }))), {
    minLength,
    maxLength: 40,
    size: 'max',
  });

const HISTORIES = {
  memberships: {
    history: historyOf(25, [membershipStep, 8], [orgStep, 8], [userStep, 3], [changeStep, 1], [grantStep, 1]),
    setUp: setUpOrgs,
    seeds: seeds(4),
    runs: 1,
  },
  accounts: {
    history: historyOf(1, [userStep, 3], [changeStep, 2], [grantStep, 2], [passwordlessStep, 2]),
    seeds: seeds(4),
    runs: 4,
  },
};

async function play(steps, setUp) {
  const run = await Run.start(system, admin, apps);
  try {
    await setUp?.(run);
    for (const step of steps) {
      if (run.model.deleted) break;
      if (step.change) await playChange(run, step);
      else if (step.grantStep) await GRANT_STEPS[step.grantStep](run, step.pick);
      else if (step.orgStep) await ORG_STEPS[step.orgStep](run, step.pick);
      else if (step.passwordlessStep) await PASSWORDLESS_STEPS[step.passwordlessStep](run, step.pick);
      else await run[step.step](step);
      await run.finishOverdueSignIns();
      await run.verify();
    }
    while (run.slowSignIns.length > 0) await run.finishSlowSignIn();
    await settlePasswordless(run);
    for (const index of run.challenges.keys()) await run.enterCode({ pick: index });
    for (const index of run.model.sessions.keys()) await run.refresh({ pick: index });
    await settleGrants(run);
    await settleInvitations(run);
    await run.verify();
  } finally {
    await Promise.all(run.slowSignIns.map(({ trap }) => trap.release()));
  }
}

for (const [kind, { history, setUp, seeds, runs }] of Object.entries(HISTORIES)) {
  const numRuns = Number(process.env.MODEL_RUNS ?? runs);
  test.concurrent.for(seeds)(
    `random histories of ${kind} with races and faults keep the promises (seed %i)`,
    { timeout: 120_000 + numRuns * 60_000 },
    (seed) =>
      fc.assert(
        fc.asyncProperty(history, (steps) => play(steps, setUp)),
        // Shrinking replays a history many times, so it is left to the longer mode.
        { seed, numRuns, unbiased: true, endOnFailure: !process.env.MODEL_RUNS },
      ),
  );
}
