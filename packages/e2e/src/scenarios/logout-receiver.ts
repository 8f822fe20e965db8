import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { decodeJwt } from 'jose';
import { afterAll, beforeAll } from 'vitest';
import { registerApp } from '../index.ts';
import { listen } from '../ports.ts';

/**
 * A server on loopback that takes back-channel logouts. The function that it returns registers an app which is sent
 * them there. That app notes each try in `heard`, and answers it with `reply`, which a test may replace.
 */
export function useLogoutReceiver(system) {
  const apps = [];
  const server = createServer(async (request, response) => {
    const app = apps[Number(request.url.slice(1))];
    const token = new URLSearchParams(await text(request)).get('logout_token');
    app.heard.push({ token, response, headers: request.headers, at: Date.now(), ...decodeJwt(token) });
    app.reply(response);
  });
  let port;
  beforeAll(async () => void (port = await listen(server)));
  afterAll(() => server.close().closeAllConnections());

  return async function registerListeningApp(fields) {
    const index = apps.push(undefined) - 1;
    const uri = `http://127.0.0.1:${port}/${index}`;
    const app = await registerApp(system, { backchannel_logout_uri: uri, ...fields });
    return (apps[index] = Object.assign(app, { uri, heard: [], reply: (response) => response.end() }));
  };
}

/** The sessions of a user whose end an app has heard of. */
export const sessionsHeardOf = ({ heard }, { id }) =>
  new Set(heard.filter(({ sub }) => sub === id).map(({ sid }) => sid));
