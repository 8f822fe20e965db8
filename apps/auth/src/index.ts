import { app } from './app.ts';
import { consumeMail } from './mail/consumer.ts';
import type { Env } from './runtime.ts';

export { Checks } from './services/checks.ts';
export { ThrottleObject } from './throttles/object.ts';
export { UserObject } from './users/object.ts';

export default { fetch: app.fetch, queue: consumeMail } satisfies ExportedHandler<Env>;
