import { expect } from 'vitest';
import { claimsOf, newPassword, twice } from '../src/index.ts';
import { change as changeOf, fence } from '../src/scenarios/statements.ts';
import { MEMBERSHIP_CHANGES } from './memberships.ts';

const ROLES = ['user', 'manager', 'admin'];
const GROUPS = [[], ['staff'], ['guests'], ['contractors', 'guests']];

const asAdmin = ({ admin, account }, method, body, path = '') =>
  admin.device.call(method, `/api/admin/users/${account.id}${path}`, body);

/** Each returns the request for a change, and how to update the model if the change commits. */
export const CHANGES = {
  ...MEMBERSHIP_CHANGES,
  async reset({ system, account, model }) {
    const [token, password] = [await system.resetToken(account.email), newPassword()];
    return {
      request: () => system.device().patch(`/api/password_resets/${token}`, twice(password)),
      apply: () => model.reset(password),
    };
  },
  async changePassword({ model }, session) {
    const password = newPassword();
    const body = { current_password: model.password, ...twice(password) };
    return (
      session && {
        request: () => session.device.put('/api/me/password', body),
        apply: () => model.setPassword(password, session),
      }
    );
  },
  async unlink({ model }, session) {
    if (!session || !model.identity) return undefined;
    const [{ id }] = (await session.device.get('/api/me/identities').expect(200)).json;
    return { request: () => session.device.delete(`/api/me/identities/${id}`), apply: () => model.unlink() };
  },
  async changeRole(run, _session, pick) {
    const role = ROLES.filter((each) => each !== run.model.role)[pick % 2];
    return { request: () => asAdmin(run, 'PATCH', { role }), apply: () => run.model.setRole(role) };
  },
  async changeGroups(run, _session, pick) {
    const groups = GROUPS.filter((each) => each.join() !== run.model.groups.join())[pick % 3];
    return { request: () => asAdmin(run, 'PATCH', { groups }), apply: () => run.model.setGroups(groups) };
  },
  async toggleDisabled(run) {
    const disabled = !run.model.disabled;
    return { request: () => asAdmin(run, 'PATCH', { disabled }), apply: () => run.model.setDisabled(disabled) };
  },
  async removeFactors(run) {
    return { request: () => asAdmin(run, 'DELETE', undefined, '/factors'), apply: () => run.model.removeFactors() };
  },
  async delete(run) {
    return { request: () => asAdmin(run, 'DELETE'), apply: () => run.model.delete() };
  },
};

/** Runs a change with a fault. If Postgres shows that it has committed, the model is updated too. */
export async function playChange(run, { change, fault, pick, outlasts, evict }) {
  const { system, account } = run;
  const session = await run.liveSession(pick);
  const planned = await CHANGES[change](run, session, pick);
  if (!planned) return;

  const lastChange = async () =>
    (await system.sql('select change_id from users where id = $1', account.id))[0]?.change_id;
  const before = await lastChange();
  let applied = false;
  async function followPostgres() {
    if (applied || (await lastChange()) === before) return;
    applied = true;
    planned.apply();
  }

  if (fault === 'none') {
    await planned.request().expect(200);
  } else if (fault === 'hold' || fault === 'hold_reply') {
    await overlap(run, session, planned, fault, followPostgres);
  } else {
    const trap = system.proxy.trap(fault, changeOf(account.id));
    // An outage that lasts longer than the request stops the object from resolving the pending change.
    const endOutage = outlasts ? system.proxy.outage(fence(account.id)) : undefined;
    await planned.request().expect(503);
    if (evict) await run.evict();
    await followPostgres();
    await run.verify({ inDoubt: outlasts });
    await trap.release();
    await followPostgres();
    await run.verify({ inDoubt: outlasts });
    endOutage?.();
    return;
  }
  await followPostgres();
  expect(applied, 'a change that answered with success has committed').toBe(true);
}

/** Checks and a refresh arrive while the change's statement, or its reply, is on its way. */
async function overlap(run, session, planned, fault, followPostgres) {
  const before = session && { groups: run.model.groups, epoch: claimsOf(session.device).epoch };
  const trap = run.system.proxy.trap(fault, changeOf(run.account.id));
  const changed = planned.request();
  await trap.reached;
  await followPostgres();
  // Before the commit either answer is right. After it, only the new one.
  const checks = fault === 'hold_reply' ? run.verify({ inDoubt: true }) : undefined;
  const during = Promise.all([session?.device.refresh(), checks]);
  // A round trip to another object, so that those requests have time to arrive.
  await Promise.race([during.then(() => undefined), run.admin.device.get('/api/me')]);
  await trap.release();
  await changed.expect(200);
  await followPostgres();

  const [refreshed] = await during;
  if (session?.alive) expect(refreshed.status).toBe(200);
  if (refreshed?.status !== 200) return;
  // A token contains no groups, so only its epoch shows whether it was issued before or after they changed.
  const { role, epoch } = claimsOf(session.device);
  run.model.refreshed(session, role === run.model.role && (before.groups === run.model.groups || epoch > before.epoch));
}
