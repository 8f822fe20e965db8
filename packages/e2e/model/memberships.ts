// Steps that change the user's memberships, or their organisations.
import { until } from '../src/index.ts';
import { TestOrg } from '../src/scenarios/test-org.ts';
import { among, GRANT_STEPS } from './grants.ts';
import { ORG_ROLES } from './model.ts';

const GROUPS = [[], ['red'], ['blue'], ['blue', 'red']];

const termsOf = (pick) => ({ role: among(ORG_ROLES, pick), groups: among(GROUPS, pick >> 1) });
const existingOrgs = ({ model }) => model.orgs.filter(({ deleted }) => !deleted);
const anyOrg = (run, pick) => among(existingOrgs(run), pick);

/** One that meets `isWanted`, if there is any. */
const orgWhere = (run, pick, isWanted) => among(existingOrgs(run).filter(isWanted), pick);
const ownOrg = (run, pick) => orgWhere(run, pick, ({ membership }) => membership);

/** The organisation's other owner acts half of the time, unless it refuses them. Otherwise a Gatehouse admin does. */
const actorFor = ({ admin, owner }, { suspended, requiresTwoFactors }, pick) =>
  pick < 6 || suspended || requiresTwoFactors ? admin : owner;

async function addOrg({ system, model, owner }) {
  const real = await TestOrg.create(system);
  await real.put(owner, { role: 'owner' }).expect(200);
  model.orgs.push({ real, deadTokens: [] });
}

/** Makes the user a member of two organisations, with a session to check. */
export async function setUpOrgs(run) {
  run.owner = await run.system.user();
  for (const pick of [0, 1]) {
    await addOrg(run);
    const { request, apply } = await MEMBERSHIP_CHANGES.putMember(run, undefined, pick);
    await request().expect(200);
    apply();
  }
  await run.signIn({ pick: 0 });
  await run.verify();
}

/** Terms that differ from the present ones, so that the change is written. */
function newTerms({ membership }, pick) {
  return [pick, pick + 1].map(termsOf).find((terms) => JSON.stringify(terms) !== JSON.stringify(membership));
}

async function invite(run, org, pick) {
  const terms = termsOf(pick);
  const { token } = await org.real.invite(run.account.email, terms, actorFor(run, org, pick));
  run.model.endInvitation(org);
  org.invitation = { token, ...terms };
}

/** These are played with faults, as the changes in `changes.ts` are. */
export const MEMBERSHIP_CHANGES = {
  async putMember(run, _session, pick) {
    const org = orgWhere(run, pick, ({ membership }) => !membership) ?? anyOrg(run, pick);
    const terms = newTerms(org, pick);
    return { request: () => org.real.put(run.account, terms), apply: () => run.model.setMembership(org, terms) };
  },
  async accept(run, session, pick) {
    const org = orgWhere(run, pick, ({ suspended }) => !suspended);
    if (!session || !org) return undefined;
    if (!org.invitation) await invite(run, org, pick);
    const { token } = org.invitation;
    return { request: () => session.device.post(`/api/invitations/${token}`), apply: () => run.model.accept(org) };
  },
  async editMember(run, _session, pick) {
    const org = ownOrg(run, pick);
    if (!org) return undefined;
    const terms = newTerms(org, pick);
    return {
      request: () => org.real.edit(run.account, terms, actorFor(run, org, pick)),
      apply: () => run.model.setMembership(org, terms),
    };
  },
  async removeMember(run, _session, pick) {
    const org = ownOrg(run, pick);
    return org && removal(run, org, actorFor(run, org, pick));
  },
  async leave(run, session, pick) {
    const org = ownOrg(run, pick);
    return session && org && removal(run, org, session);
  },
};

function removal({ account, model }, org, actor) {
  return { request: () => org.real.remove(account, actor), apply: () => model.endMembership(org) };
}

export const ORG_STEPS = {
  connectToOrg: (run, pick) => GRANT_STEPS.connect(run, pick, { org: anyOrg(run, pick >> 1) }),
  connectToAllOrgs: (run, pick) => GRANT_STEPS.connect(run, pick, { readsOrgs: true }),

  async invite(run, pick) {
    const org = anyOrg(run, pick);
    if (!org.suspended) await invite(run, org, pick);
  },

  /** Those that were used, replaced or ended with a membership, and those of a suspended organisation. */
  async acceptDeadInvitations(run, pick) {
    const session = await run.liveSession(pick);
    const tokens = run.model.orgs.flatMap(({ deadTokens, suspended, invitation }) =>
      suspended && invitation ? [...deadTokens, invitation.token] : deadTokens,
    );
    for (const token of tokens) await session?.device.post(`/api/invitations/${token}`).expect(401, 'invalid_link');
  },

  async toggleSuspended(run, pick) {
    const org = orgWhere(run, pick, ({ suspended }) => suspended) ?? anyOrg(run, pick);
    await org.real.setSuspended(!org.suspended).expect(200);
    org.suspended = !org.suspended;
  },

  /** With the policy on, the user gets a session with two factors beside those with one. */
  async togglePolicy(run, pick) {
    const org = orgWhere(run, pick, ({ requiresTwoFactors }) => requiresTwoFactors) ?? anyOrg(run, pick);
    await org.real.update({ require_second_factor: !org.requiresTwoFactors }).expect(200);
    org.requiresTwoFactors = !org.requiresTwoFactors;
    await run.verify();
    if (!org.requiresTwoFactors || run.model.totp) return;
    await run.turnOnTotp({ pick });
    await run.enterCode({ pick: run.challenges.length - 1 });
  },

  async deleteOrg(run, pick) {
    const org = anyOrg(run, pick);
    await org.real.delete(actorFor(run, org, pick)).expect(200);
    org.deleted = true;
    await run.verify();
    await until('the memberships to be removed', async () => (await org.real.memberIds()).length === 0);
    run.model.endMembership(org);
    await addOrg(run);
  },

  evictOrg: (run, pick) => run.system.evict(anyOrg(run, pick).real.id, 'OrgObject'),
};

export async function settleInvitations(run) {
  if (run.model.orgs.length > 0 && !run.model.deleted) await ORG_STEPS.acceptDeadInvitations(run, 0);
}
