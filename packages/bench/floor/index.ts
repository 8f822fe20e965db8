// The least that any check which asks a Durable Object can cost.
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
