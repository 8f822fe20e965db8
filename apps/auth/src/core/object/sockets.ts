import type { EndReason } from '../shared/session.ts';

const MAX_SOCKETS_PER_SESSION = 32;
const NORMAL_CLOSURE = 1000;
const TRY_AGAIN_LATER = 1013;

/** WebSockets to a user's open tabs, which let the object hibernate. They only notify: no check depends on them. */
export class Sockets {
  readonly #state: DurableObjectState;

  constructor(state: DurableObjectState) {
    this.#state = state;
  }

  accept(sessionId: string): Response {
    for (const extra of this.#state.getWebSockets(sessionId).slice(MAX_SOCKETS_PER_SESSION - 1))
      this.close(extra, TRY_AGAIN_LATER);
    const { 0: client, 1: server } = new WebSocketPair();
    this.#state.setWebSocketAutoResponse(new WebSocketRequestResponsePair('ping', 'pong'));
    this.#state.acceptWebSocket(server, [sessionId]);
    return new Response(null, { status: 101, webSocket: client });
  }

  signedOut(sessionId: string, reason: EndReason): void {
    for (const socket of this.#state.getWebSockets(sessionId)) {
      quietly(() => socket.send(JSON.stringify({ type: 'signed_out', reason })));
      this.close(socket);
    }
  }

  accessFlushed(): void {
    for (const socket of this.#state.getWebSockets())
      quietly(() => socket.send(JSON.stringify({ type: 'access_flushed' })));
  }

  close(socket: WebSocket, code = NORMAL_CLOSURE): void {
    quietly(() => socket.close(code));
  }
}

function quietly(use: () => void): void {
  try {
    use();
  } catch {
    // The socket was already closing. That must not roll back a revocation.
  }
}
