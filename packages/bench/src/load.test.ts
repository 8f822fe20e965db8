import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { load } from './load.ts';
import { median, quantile } from './statistics.ts';

const calls = Array.from({ length: 32 }, (_, n) => ({ path: `/${n}` }));

async function loadOn(answer) {
  const server = createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return load({ origin: `http://127.0.0.1:${server.address().port}`, calls, amount: 64, expected: 'email' });
}

test('a load is spread evenly over its calls', async () => {
  const paths = [];
  const { latenciesMs } = await loadOn((request, response) => response.end(`email ${paths.push(request.url)}`));
  expect(paths.sort()).toEqual([...calls, ...calls].map(({ path }) => path).sort());
  expect(latenciesMs).toHaveLength(64);
});

test.each([
  ['is not a 200', (response) => response.writeHead(201).end('email')],
  ['is a 200 with nobody in it', (response) => response.end('null')],
  ['never comes', (response) => response.socket.resetAndDestroy()],
])('a load fails if one reply %s', async (_, spoil) => {
  let count = 0;
  const run = loadOn((_request, response) => (++count === 40 ? spoil(response) : response.end('email')));
  await expect(run).rejects.toThrow('Not every reply');
});

test('quantiles go by size, and lie between neighbours', () => {
  expect([median([10, 9, 100]), median([1, 2, 3, 10]), quantile([0, 200], 0.99)]).toEqual([10, 2.5, 198]);
});
