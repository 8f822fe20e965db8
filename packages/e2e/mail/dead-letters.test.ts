import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readWorkerConfig, WORKERS } from '@gatehouse/local';
import { expect, test } from 'vitest';
import { ROOT, until, useSystem } from '../src/index.ts';
import { AUTH } from '../src/workers.ts';

const system = useSystem();
const DAY_SECONDS = 86_400;
const [consumer] = readWorkerConfig(WORKERS.find(({ id }) => id === 'auth')).queues.consumers;

/** How long a mail that the provider refuses with `code` waits, late in its retries. */
async function pauseSeconds(queue, code) {
  const { email } = await system.account();
  system.mail.refuse(email, 'E_SENDER_NOT_VERIFIED', 1);
  await system.device().post('/api/password_resets', { email }).expect(200);
  const body = await until('the dead letter', () => system.mail.deadLetters.find(({ address }) => address === email));
  system.mail.refuse(email, code);
  const worker = await system.miniflare.getWorker(AUTH);
  const { retryMessages } = await worker.queue(queue, [{ id: email, timestamp: new Date(), attempts: 50, body }]);
  return retryMessages[0].delaySeconds;
}

test.each(['E_DAILY_LIMIT_EXCEEDED', 'E_INTERNAL_SERVER_ERROR'])(
  'after %s, the retries outlast a day and end within the four that a queue keeps a message',
  async (code) => {
    const span = (await pauseSeconds(consumer.queue, code)) * consumer.max_retries;
    expect(span).toBeGreaterThan(DAY_SECONDS);
    expect(span).toBeLessThan(3 * DAY_SECONDS);
  },
);

test('the runbook’s replay keeps for two days a dead letter that still cannot be sent', async () => {
  const runbook = readFileSync(join(ROOT, 'docs/runbook.md'), 'utf8');
  const [, retries] = /consumer add .* --message-retries (\d+)/.exec(runbook);
  const pause = await pauseSeconds(consumer.dead_letter_queue, 'E_SENDER_NOT_VERIFIED');
  expect(pause * retries).toBeGreaterThan(2 * DAY_SECONDS);
});
