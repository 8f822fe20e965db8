import { expect } from 'vitest';
import { CALLBACK, newEmail, OAuthApp } from '../../src/index.ts';

/** Calls the routes that e07b2b3 added, through its client. */
export async function tourOfLaterRoutes({ site, provider }, connect) {
  const { admin } = connect({ apiKey: site.admin.device.accessToken });
  const client = connect();
  await signInWithoutPassword(site, provider, client);
  expect(await admin.users.identities((await client.me.get()).id)).toEqual(await client.identities.list());
  await admin.groups();

  await client.me.changeEmail({ email: newEmail() });
  await client.links.get(await site.link((await client.me.get()).pending_email, 'confirmations'));
  await client.me.cancelEmailChange();
  await client.identities.unlink((await client.identities.list())[0].id);

  await authorizeApp(site, admin.apps, client);
  await manageWebhook(admin.webhooks, `${provider.url}/unknown`);
}

async function signInWithoutPassword(site, provider, client) {
  const redirectOf = async (url) =>
    (await client.fetch(url, { method: 'GET', redirect: 'manual' })).headers.get('Location');
  const approve = async (url) => redirectOf(await provider.approve(url, { sub: crypto.randomUUID() }));

  // The provider gives no email address, so the user has to confirm one.
  const landing = new URL(await approve(await redirectOf(client.providers.startUrl('acme'))), site.url);
  const [attempt, email] = [landing.searchParams.get('attempt'), newEmail()];
  await client.providers.attempt(attempt);
  await client.codes.request({ email, attempt });
  const link = await site.link(email, 'signin/links');
  await client.codes.checkLink(link);
  await client.signIn({ link });

  await client.proof.get();
  await approve((await client.identities.link({ provider: 'acme' })).url);
}

async function authorizeApp(site, apps, client) {
  const { client_id: id } = await apps.create({ name: 'Notes', redirect_uris: [CALLBACK] });
  await apps.update(id, { device: true });
  const app = new OAuthApp(site, id, (await apps.replaceSecret(id)).client_secret);
  const { request } = app.request();
  await client.oauth.read({ request });
  await client.oauth.authorize({ request, decision: 'allow' });
  const { shown, poll } = await app.startDeviceFlow();
  await client.oauth.device({ user_code: shown.user_code, decision: 'allow' });
  await poll().expect(200);
  await client.oauth.logout({ request: '' });
  await client.apps.disconnect((await client.apps.list())[0].client_id);
  expect((await apps.list()).items).toContainEqual(await apps.get(id));
  await apps.delete(id);
}

async function manageWebhook(webhooks, url) {
  const { id } = await webhooks.create({ url });
  for (const method of ['get', 'replaceSecret', 'send', 'deliveries']) await webhooks[method](id);
  await webhooks.update(id, { enabled: false });
  await webhooks.list();
  await webhooks.delete(id);
}
