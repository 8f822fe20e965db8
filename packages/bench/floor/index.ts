// The lowest possible cost of a check that calls a Durable Object.
import { DurableObject } from 'cloudflare:workers';
import { Hono } from 'hono';

export class Memory extends DurableObject {
  readonly #user = { id: crypto.randomUUID(), email: 'somebody@example.com', role: 'user' };

  read() {
    return this.#user;
  }
}

const app = new Hono<{ Bindings: { MEMORY: DurableObjectNamespace<Memory> } }>();
app.get('/users/:name', async (c) => c.json(await c.env.MEMORY.getByName(c.req.param('name')).read()));

export default app;
