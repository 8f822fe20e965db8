import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { isListening } from '@gatehouse/local';

/** Listens on loopback, on a port that the operating system chooses, and returns the port. */
export async function listen(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

// Each of vitest's workers has a block of its own, above the ports of `findFreePorts` and below those of `listen`.
const [BLOCKS, BLOCK_SIZE] = [12, 1000];
const BLOCK_START = 20_100 + (Number(process.env.VITEST_POOL_ID ?? 0) % BLOCKS) * BLOCK_SIZE;
let turn = randomInt(BLOCK_SIZE);

/** For a program that must be told its port. No other test is given that port while it starts, restarts or is down. */
export async function freePort(): Promise<number> {
  const port = BLOCK_START + (turn++ % BLOCK_SIZE);
  return (await isListening(port)) ? freePort() : port;
}
