import { createLocalJWKSet, decodeJwt, jwtVerify } from 'jose';
import { expect } from 'vitest';
import { ROOT, until, WebhookReceiver } from '../src/index.ts';
import { startLogoutReceiver } from '../src/scenarios/logout-receiver.ts';
import { acrossUpgrade } from './support/across-upgrade.ts';

/** Longer than a webhook's third retry delay, in case the release took long to stop. */
const RETRY_TIMEOUT_MS = 90_000;

export function deliveries({ site }) {
  /** Makes a receiver fail while the release runs. Returns the list of what it accepts afterwards. */
  function acceptOnlyAfterUpgrade(receiver) {
    const accepted = [];
    receiver.reply = (response) => {
      if (site.checkout !== ROOT) return response.writeHead(503).end();
      accepted.push(receiver.received.at(-1));
      response.end();
    };
    return accepted;
  }

  acrossUpgrade('a pending webhook delivery arrives, with the same id and body', async (upgrade) => {
    const user = await site.signUp();
    const receiver = await WebhookReceiver.start(site, { events: ['user.updated'] });
    const accepted = acceptOnlyAfterUpgrade(receiver);
    await user.device.patch('/api/me', { name: 'Ada' }).expect(200);
    const { id, body } = await receiver.take(user.id, 'user.updated');
    await upgrade();
    const retry = await until('the retry', () => accepted.find((each) => each.id === id), RETRY_TIMEOUT_MS);
    expect(retry.body).toBe(body);
    receiver.verify(retry);
    await receiver.manage('DELETE');
  });

  acrossUpgrade('a pending back-channel logout arrives, signed with the same key', async (upgrade) => {
    const [receiver, user] = [await startLogoutReceiver(site), await site.user()];
    const app = await receiver.register();
    const accepted = acceptOnlyAfterUpgrade(app);
    const keys = createLocalJWKSet((await site.device().get('/api/oauth/jwks').expect(200)).json);
    const { sid } = decodeJwt((await app.tokens(user.device)).id_token);
    await user.device.delete('/api/signin').expect(200);
    await until('the first attempt', () => app.received[0]);
    await upgrade();
    const { token } = await until('the retry', () => accepted[0], RETRY_TIMEOUT_MS);
    const { payload } = await jwtVerify(token, keys, { issuer: site.url, audience: app.id });
    expect(payload).toMatchObject({ sub: user.id, sid });
    receiver.stop();
  });

  acrossUpgrade('a webhook keeps its settings, secret and history, and receives new events', async (upgrade) => {
    const [receiver, user] = [await WebhookReceiver.start(site, { events: ['user.deleted'] }), await site.signUp()];
    receiver.secret = (await receiver.manage('POST', '/secrets', { overlap_seconds: 0 }, 201)).secret;
    await receiver.manage('POST', '/deliveries', {});
    const [settings, history] = [await receiver.manage('GET'), await receiver.manage('GET', '/deliveries')];
    expect(history).toHaveLength(1);
    await upgrade();
    expect((await site.admin.device.get('/api/admin/webhooks').expect(200)).json).toMatchObject([settings]);
    expect(await receiver.manage('GET', '/deliveries')).toMatchObject(history);
    await user.device.delete('/api/me', { current_password: user.password }).expect(200);
    await receiver.take(user.id, 'user.deleted');
    await receiver.manage('DELETE');
  });
}
