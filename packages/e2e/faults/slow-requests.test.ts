import { once } from 'node:events';
import { request } from 'node:http';
import { describe, expect, test } from 'vitest';
import { newEmail, sleep, useSystem } from '../src/index.ts';

const system = useSystem();

/** Sends the headers and the first byte of a request. Returns a function that sends the rest and returns the status. */
async function begin(device, method, path, fields) {
  const body = JSON.stringify(fields);
  const headers = device.requestHeaders({ 'content-type': 'application/json', 'content-length': String(body.length) });
  const outgoing = request(`${system.url}${path}`, { method, headers, agent: false, family: 4 });
  const answered = once(outgoing, 'response');
  outgoing.write(body[0]);
  // If the Worker checked the credential before reading the body, it would have done so by the end of this pause.
  await device.get('/api/me').expect(200);
  await sleep(200);
  return async () => {
    outgoing.end(body.slice(1));
    const [response] = await answered;
    return response.resume().statusCode;
  };
}

describe.concurrent('a request that is held open across a revocation', () => {
  test('invites no admin in the name of one who has been demoted', async () => {
    const [leaving, boss, email] = [await system.admin(), await system.admin(), newEmail()];
    const finish = await begin(leaving.device, 'POST', '/api/admin/users', { email, role: 'admin' });
    await boss.device.patch(`/api/admin/users/${leaving.id}`, { role: 'user' }).expect(200);
    expect(await finish()).toBe(401);
    expect(await system.sql('select from users where email = $1', email)).toEqual([]);
  });

  test('promotes nobody with a session that a reset has ended', async () => {
    const [admin, accomplice] = [await system.admin(), await system.account()];
    const finish = await begin(admin.device, 'PATCH', `/api/admin/users/${accomplice.id}`, { role: 'admin' });
    await system.resetPassword(admin.email);
    expect(await finish()).toBe(401);
    expect(await system.sql('select role from users where id = $1', accomplice.id)).toEqual([{ role: 'user' }]);
  });

  test('changes no profile with a session that has been signed out', async () => {
    const { device } = await system.user();
    const finish = await begin(device, 'PATCH', '/api/me', { name: 'Late' });
    await device.copy().delete('/api/me/sessions').expect(200);
    expect(await finish()).toBe(401);
  });
});
