import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { decodeJwt } from 'jose';
import { afterAll, beforeAll } from 'vitest';
import { registerApp } from '../index.ts';
import { listen } from '../ports.ts';

/**
 * Starts a server on loopback for back-channel logouts. `register` registers an app that receives its logouts there.
 * That app records each attempt in `received`, and answers it with `reply`, which a test may replace.
 */
export async function startLogoutReceiver(system) {
  const apps = [];
  const server = createServer(async (request, response) => {
    const app = apps[Number(request.url.slice(1))];
    const token = new URLSearchParams(await text(request)).get('logout_token');
    app.received.push({ token, response, headers: request.headers, at: Date.now(), ...decodeJwt(token) });
    app.reply(response);
  });
  const port = await listen(server.unref());

  async function register(fields) {
    const index = apps.push(undefined) - 1;
    const uri = `http://127.0.0.1:${port}/${index}`;
    const app = await registerApp(system, { backchannel_logout_uri: uri, ...fields });
    return (apps[index] = Object.assign(app, { uri, received: [], reply: (response) => response.end() }));
  }
  return { register, stop: () => server.close().closeAllConnections() };
}

/** Runs such a server for the tests of a suite, and returns its `register`. */
export function useLogoutReceiver(system) {
  let receiver;
  beforeAll(async () => void (receiver = await startLogoutReceiver(system)));
  afterAll(() => receiver.stop());
  return (fields) => receiver.register(fields);
}

/** The ids of the user's sessions for which the app has received a logout. */
export const loggedOutSessions = ({ received }, { id }) =>
  new Set(received.filter(({ sub }) => sub === id).map(({ sid }) => sid));
