import { randomBytes } from 'node:crypto';
import { enableTotp, totpCode } from '../totp.ts';

/** An organisation for a guard to demand. A Gatehouse admin creates and manages it. */
export async function newCustomer(system, name = 'Acme') {
  const { device } = await system.sharedAdmin();
  const slug = `org-${randomBytes(5).toString('hex')}`;
  const { id } = (await device.post('/api/admin/orgs', { name, slug }).expect(201)).json;
  return {
    id,
    slug,
    put: (user, role = 'member', groups = []) =>
      device.put(`/api/admin/orgs/${slug}/members/${user.id}`, { role, groups }).expect(200),
    remove: (user) => device.delete(`/api/orgs/${slug}/members/${user.id}`).expect(200),
    suspend: (suspended = true) => device.patch(`/api/admin/orgs/${slug}`, { suspended }).expect(200),
    requireSecondFactor: (require_second_factor = true) =>
      device.patch(`/api/orgs/${slug}`, { require_second_factor }).expect(200),
  };
}

/** A signed-in user, and a new organisation that they are a member of. */
export async function newMember(system, role = 'member', groups = []) {
  const [user, org] = await Promise.all([system.user(), newCustomer(system)]);
  await org.put(user, role, groups);
  return { user, org };
}

/** Gives the user an authenticator app, and returns a new browser that has signed in with it. */
export async function withSecondFactor(system, user) {
  const [{ secret }, device] = [await enableTotp(user), system.device()];
  const { challenge } = (await device.post('/api/signin', { email: user.email, password: user.password }).expect(401))
    .json;
  await device.post('/api/signin', { challenge, code: totpCode(secret, 1) }).expect(200);
  return device;
}
