import { DeliveryQueue } from '../../platform/delivery-queue.ts';
import { queueMail, type MailJob } from '../../platform/mail/jobs.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { insertEvents, type AuditEvent } from '../shared/events.ts';

/**
 * What has to be sent somewhere, stored together with the step that caused it and delivered afterwards. So nothing is
 * lost, and signing in or out waits for no other store.
 */
export class Outbox {
  readonly #state: DurableObjectState;
  readonly #setAlarm: () => void;
  readonly #queues: Pick<DeliveryQueue<never>, 'drain' | 'isEmpty' | 'retryAt'>[] = [];
  readonly addEvent: (event: AuditEvent) => void;
  readonly addMail: (job: MailJob) => void;

  constructor(state: DurableObjectState, runtime: Runtime, setAlarm: () => void) {
    this.#state = state;
    this.#setAlarm = setAlarm;
    this.addEvent = this.openQueue('event.1', (events) => insertEvents(runtime, events));
    this.addMail = this.openQueue('mail.1', (jobs) => queueMail(runtime, ...jobs));
  }

  /** Opens the queue that is stored under `prefix`, and returns the function that adds to it. */
  openQueue<Item>(prefix: string, deliver: (items: Item[]) => Promise<unknown>): (item: Item) => void {
    const queue = new DeliveryQueue(this.#state.storage, prefix, deliver);
    this.#queues.push(queue);
    return (item) => {
      queue.add(item);
      this.#setAlarm();
      this.#state.waitUntil(queue.drain().then(this.#setAlarm));
    };
  }

  get isEmpty(): boolean {
    return this.#queues.every(({ isEmpty }) => isEmpty);
  }

  get retryAt(): number {
    return Math.min(...this.#queues.map((queue) => queue.retryAt));
  }

  /** Never rejects: what cannot be delivered stays, and the alarm tries again. */
  async drain(): Promise<void> {
    await Promise.all(this.#queues.map((queue) => queue.drain()));
  }
}
