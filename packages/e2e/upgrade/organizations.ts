import { decodeJwt } from 'jose';
import { expect } from 'vitest';
import { registerApp, until, WebhookReceiver } from '../src/index.ts';
import { TestOrg } from '../src/scenarios/test-org.ts';
import { acrossUpgrade } from './support/across-upgrade.ts';

/** The release has no organisations. What it stored has to work with them. */
export function organizations({ site }) {
  acrossUpgrade('a user joins, and their session and API key pass until they are removed', async (upgrade) => {
    const user = await site.user();
    const credentials = [user.device, await site.script(user)];
    await upgrade();
    const org = await TestOrg.create(site);
    for (const device of credentials) await org.check(device).expect(403, 'not_a_member');

    const invitation = { email: user.email, role: 'admin', groups: ['sales'] };
    await site.admin.device.post(`/api/orgs/${org.slug}/invitations`, invitation).expect(201);
    await user.device.post(`/api/invitations/${await site.link(user.email, 'invitations')}`).expect(200);
    for (const device of credentials) await org.check(device, { org_role: 'admin', org_group: 'sales' }).expect(200);

    await org.remove(user).expect(200);
    for (const device of credentials) {
      await org.check(device).expect(403, 'not_a_member');
      await device.get('/api/verify').expect(200);
    }
  });

  acrossUpgrade('an app gets a grant for an organisation, and its earlier grant gains nothing', async (upgrade) => {
    const [app, user] = [await registerApp(site), await site.user()];
    const earlier = await app.tokens(user.device);
    await upgrade();
    const org = await TestOrg.create(site);
    await org.put(user).expect(200);
    const forOrg = { audience: app.id, org: org.slug };
    await app.check(earlier, forOrg).expect(403, 'insufficient_scope');

    const bound = await app.tokens(user.device, { organization: org.slug });
    expect(decodeJwt(bound.id_token)).toMatchObject({ org_id: org.id, org_role: 'member' });
    await app.check(bound, forOrg).expect(200);
    await org.remove(user).expect(200);
    await app.expectEnded(bound);
    await app.check(earlier).expect(200);
  });

  acrossUpgrade('a webhook for all events gets those of organisations only once it names them', async (upgrade) => {
    const [user, receiver] = [await site.user(), await WebhookReceiver.start(site)];
    await upgrade();
    const org = await TestOrg.create(site);
    await org.put(user).expect(200);
    // The user's object sends its events in order, so the membership's would have been sent by now.
    await user.device.patch('/api/me', { name: 'Ada' }).expect(200);
    await until('the new name', () => receiver.about(user.id).find(({ data }) => data.name === 'Ada'));

    await receiver.manage('PATCH', '', { events: ['membership.deleted'] });
    await org.remove(user).expect(200);
    const aboutOrgs = () => receiver.received.filter(({ type }) => !type.startsWith('user.'));
    receiver.verify(await until('the removal', () => aboutOrgs()[0]));
    expect(aboutOrgs()).toMatchObject([{ type: 'membership.deleted', data: { org_id: org.id, user_id: user.id } }]);
    await receiver.manage('DELETE');
  });
}
