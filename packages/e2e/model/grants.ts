import { expect } from 'vitest';

/** Well below a code's lifetime of one minute. The model has no clock, so an older code is not tried. */
const FRESH_CODE_MS = 40_000;

export const among = (list, pick) => list[pick % list.length];
const latest = (grant) => grant.tokens.at(-1).issued;

async function authorize({ model }, terms) {
  const { app, session, bound, org, readsOrgs } = terms;
  const { step, redeem } = await app.authorize(session.device, {
    scope: `openid profile groups${bound ? '' : ' offline_access'}${readsOrgs ? ' gatehouse:orgs' : ''}`,
    organization: org?.real.slug,
  });
  const isAllowed = model.admits(app) && !(org && model.orgRefusal(org, session));
  expect(step.step).toBe(isAllowed ? 'redirect' : 'refused');
  if (!isAllowed) return;
  model.codes.push({ ...terms, membership: org?.membership, ended: false, redeem, madeAt: performance.now() });
}

async function redeem({ model }, index) {
  const [code] = model.codes.splice(index, 1);
  if (!code || performance.now() - code.madeAt > FRESH_CODE_MS) return;
  const good = model.isUsable(code) && code.session.alive;
  const { json: issued } = await code.redeem().expect(good ? 200 : 400);
  if (good) model.grants.push({ ...code, tokens: [{ issued, current: true }] });
}

async function redeemAll(run) {
  while (run.model.codes.length > 0) await redeem(run, 0);
}

async function refresh({ model }, grant) {
  const live = model.isUsable(grant);
  const { json: issued } = await grant.app.refresh(latest(grant)).expect(live ? 200 : 400);
  if (live) grant.tokens.push({ issued, current: true });
}

/** Creates a grant of each kind and a code, so that the next step has all three to revoke. */
async function connect(run, pick, orgTerms) {
  const session = await run.liveSession(pick);
  if (!session) return;
  const app = among(run.apps, pick);
  for (const bound of [true, false]) {
    await authorize(run, { app, session, bound, ...orgTerms });
    await redeem(run, -1);
  }
  await authorize(run, { app, session, bound: pick < 6, ...orgTerms });
}

/** A usable grant, unless the account is disabled. */
async function liveGrant(run, pick) {
  const usable = () => run.model.grants.filter((grant) => run.model.isUsable(grant));
  if (usable().length === 0) await connect(run, pick);
  return among(usable(), pick);
}

/** What apps do with a user's grants, and the user with their apps. */
export const GRANT_STEPS = {
  connect,
  redeem: (run, pick) => redeem(run, pick % run.model.codes.length),
  async refresh(run, pick) {
    const grant = among(run.model.grants, pick);
    if (grant) await refresh(run, grant);
  },
  async replay(run, pick) {
    const grant = await liveGrant(run, pick);
    if (!grant) return;
    const stolen = latest(grant);
    await refresh(run, grant);
    await grant.app.check(latest(grant)).expect(200);
    await grant.app.refresh(stolen).expect(400, 'invalid_grant');
    grant.ended = true;
  },
  async revoke(run, pick) {
    const grant = await liveGrant(run, pick);
    if (!grant) return;
    await grant.app.post('revoke', { token: latest(grant)[pick % 2 ? 'access_token' : 'refresh_token'] }).expect(200);
    grant.ended = true;
  },
  async disconnect(run, pick) {
    const [session, grant] = [await run.liveSession(pick), await liveGrant(run, pick)];
    if (!session || !grant) return;
    await session.device.delete(`/api/me/apps/${grant.app.id}`).expect(200);
    run.model.disconnect(grant.app);
    // Checked now, before a later step can revoke them for another reason.
    await redeemAll(run);
  },
  async signOutEverywhere(run, pick) {
    if (await liveGrant(run, pick)) await run.signOutEverywhere({ pick });
  },
};

/** Tries every code and refresh token that is left when a history ends. */
export async function settleGrants(run) {
  await redeemAll(run);
  for (const grant of run.model.grants) await refresh(run, grant);
}
