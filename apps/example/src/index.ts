import { signIn } from '@gatehouse/token';
import { Hono, type Context } from 'hono';
import { adminPage, homePage, orgPage, type Settings } from './page.ts';

// This scope lists the user's organisations in `user.orgs`, for the switcher.
const scope = 'gatehouse:orgs';
const org = (c: Context) => c.req.param('org');

const app = new Hono<{ Bindings: Settings }>().use(signIn({ scope }));
app.get('/', (c) => c.html(homePage(c.var.user, c.env)));
app.get('/:org', signIn({ scope, org }), (c) => c.html(orgPage(c.var.user, c.env)));
app.get('/:org/admin', signIn({ scope, org, orgRole: 'admin' }), (c) => c.html(adminPage(c.var.user, c.env)));
export default app;
