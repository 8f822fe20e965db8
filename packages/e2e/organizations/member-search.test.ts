import { expect, test } from 'vitest';
import { newEmail, useSystem } from '../src/index.ts';
import { TestOrg } from '../src/scenarios/test-org.ts';

const system = useSystem();

async function idsFound({ admin }, path, q) {
  const { json } = await admin.device.get(`${path}?${new URLSearchParams({ q })}`).expect(200);
  return json.map(({ id, user_id }) => user_id ?? id);
}

test('a member is found by their present name and email address, and never by their username', async () => {
  const org = await TestOrg.create(system);
  const [{ id, device, password, email: former }, email] = [await org.member(), newEmail()];
  const found = (q) => idsFound(org, `/api/orgs/${org.slug}/members`, q);
  expect(await found(former)).toEqual([id]);

  await device.patch('/api/me', { name: 'Zoë Müller', username: 'hidden' }).expect(200);
  for (const q of ['MULLER zoe', 'oë']) expect(await found(q)).toEqual([id]);
  for (const q of ['hidden', 'zoe smith', '%', '_']) expect(await found(q)).toEqual([]);

  await device.post('/api/me/email', { email, current_password: password }).expect(200);
  await device.patch(`/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`, {}).expect(200);
  expect([await found(email), await found(former)]).toEqual([[id], []]);
});

test('an organisation is found by its slug and its present name', async () => {
  const org = await TestOrg.create(system);
  await org.update({ name: 'Société Exemple' }).expect(200);
  for (const q of [org.slug, 'exemple societe']) expect(await idsFound(org, '/api/admin/orgs', q)).toEqual([org.id]);
  expect(await idsFound(org, '/api/admin/orgs', 'societe autre')).toEqual([]);
});
