// This never runs. The type check fails if `user.org` has the wrong type, or if one of the mistakes compiles.
import { Hono } from 'hono';
import { requireUser, signIn } from './index.ts';

const audience = 'https://notes.example.com';

export const service = new Hono()
  .get('/', requireUser({ org: 'acme', orgRole: 'admin' }), (c) => c.text(c.var.user.org.id + c.var.user.email))
  .get('/:org', requireUser({ org: (c) => c.req.param('org') }), (c) => c.text(c.var.user.org.slug))
  .get('/', requireUser({ audience, org: async () => 'acme' }), (c) => c.text(c.var.user.org.id + c.var.user.client_id))
  // @ts-expect-error No organisation was demanded.
  .get('/', requireUser(), (c) => c.text(c.var.user.org.id))
  // @ts-expect-error An app's token has one only if it is bound.
  .get('/', requireUser({ audience }), (c) => c.text(c.var.user.org.id));

export const app = new Hono()
  // @ts-expect-error On an optional page there may be no user.
  .get('/', signIn({ org: 'acme', optional: true }), (c) => c.text(c.var.user.org.id))
  .use(signIn())
  .get('/:org', signIn({ org: (c) => c.req.param('org') }), (c) => c.text(c.var.user.org.name))
  // @ts-expect-error No organisation was demanded.
  .get('/', (c) => c.text(c.var.user.org.id));

export function mistakes() {
  // @ts-expect-error A role with no organisation.
  requireUser({ orgRole: 'admin' });
  // @ts-expect-error A role that organisations do not have.
  signIn({ org: 'acme', orgRole: 'manager' });
}
