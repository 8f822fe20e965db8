import * as current from '@gatehouse/token';
import { Hono } from 'hono';
import { expect } from 'vitest';
import { registerApp, Visitor } from '../src/index.ts';
import { newSite } from '../src/programs/sites.ts';
import { acrossUpgrade } from './support/across-upgrade.ts';

const ORIGIN = 'https://app.example.com';

export function cookies(world) {
  const { site } = world;

  acrossUpgrade('the cookie of a site behind a proxy works until the user signs out', async (upgrade) => {
    const [wiki, user] = [await newSite(site), await site.user()];
    const visitor = await wiki.signedIn(user);
    await upgrade();
    expect((await visitor.open('/').expect(200)).headers.get('X-User-Id')).toBe(user.id);
    await user.device.delete('/api/signin').expect(200);
    await visitor.open('/').expect(302);
  });

  for (const [whose, middlewareAfterUpgrade] of [
    ['release', () => world.released.token],
    ['checkout', () => current],
  ]) {
    acrossUpgrade(`the cookies of signIn() work and refresh with the ${whose}’s middleware`, async (upgrade) => {
      const [client, user] = [
        await registerApp(site, { redirect_uris: [`${ORIGIN}/auth/callback`] }),
        await site.user(),
      ];
      const env = { GATEHOUSE_URL: site.url, GATEHOUSE_CLIENT_ID: client.id, GATEHOUSE_CLIENT_SECRET: client.secret };
      const appWith = ({ signIn }) => new Hono().use(signIn()).get('/', (c) => c.text(c.var.user.id));
      let app = appWith(world.released.token);
      const newVisitor = () => new Visitor(ORIGIN, user.device, (url, init) => app.request(url, init, env));
      const visitor = newVisitor();
      await visitor.open('/');
      await upgrade();
      app = appWith(middlewareAfterUpgrade());
      // `page` follows no redirect, so a new sign-in cannot hide a cookie that was not accepted.
      expect(await (await visitor.page('/')).text()).toBe(user.id);
      visitor.expireAccess();
      expect(await (await visitor.page('/')).text()).toBe(user.id);
      expect((await newVisitor().open('/')).text).toBe(user.id);
      await user.device.delete('/api/signin').expect(200);
      expect((await visitor.script('/')).status).toBe(401);
    });
  }
}
