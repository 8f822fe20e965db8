import { expect } from 'vitest';
import { until } from '../src/index.ts';
import { startLogoutReceiver } from '../src/scenarios/logout-receiver.ts';
import { acrossUpgrade } from './support/across-upgrade.ts';

export function groups({ site }) {
  async function member(...groups) {
    const user = await site.user();
    await site.updateUser(user, { groups });
    await user.device.refresh().expect(200);
    return user;
  }

  acrossUpgrade('a user is in the same groups', async (upgrade) => {
    const { id, device } = await member('legal', 'sales');
    await upgrade();
    expect((await device.get('/api/verify?group=legal').expect(200)).json.groups).toEqual(['legal', 'sales']);
    await device.get('/api/verify?group=finance').expect(403, 'forbidden');
    expect((await site.admin.device.get('/api/admin/users?group=legal')).json).toMatchObject([{ id }]);
  });

  acrossUpgrade('an app stays limited to its groups, and logs out a user who loses access', async (upgrade) => {
    const receiver = await startLogoutReceiver(site);
    const app = await receiver.register({ groups: ['red', 'blue'] });
    const [red, blue, outsider] = [await member('red'), await member('blue'), await member('green')];
    const [redTokens, blueTokens] = [await app.tokens(red.device), await app.tokens(blue.device)];
    const logoutOf = ({ id }) => until('a logout', () => app.received.find(({ sub }) => sub === id));
    await upgrade();
    expect((await app.authorize(outsider.device)).answer.error).toBe('access_denied');
    await app.check(redTokens).expect(200);

    // The app's object can only send this logout if it still knows which users have a grant.
    await app.manage('PATCH', { groups: ['blue'] });
    await logoutOf(red);
    await app.expectEnded(redTokens);

    await app.check(blueTokens).expect(200);
    await site.updateUser(blue, { groups: [] });
    await logoutOf(blue);
    await app.expectEnded(blueTokens);
    receiver.stop();
  });
}
