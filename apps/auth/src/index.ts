import type { createApp } from './app.ts';
import { BaseUserObject } from './core/object/user-object.ts';
import { registry } from './features.ts';
import { auditRefusedMail } from './features/audit/refused-mail.ts';
import { consumeMail } from './platform/mail/consumer.ts';
import type { Env } from './platform/runtime.ts';

export { AppObject } from './features/apps/object/app-object.ts';
export { DeviceCodeObject } from './features/oauth/object/device-code-object.ts';
export { OrgObject } from './features/organizations/object/org-object.ts';
export { Checks } from './features/services/checks.ts';
export { WebhookHubObject } from './features/webhooks/object/hub-object.ts';
export { WebhookObject } from './features/webhooks/object/webhook-object.ts';
export { NotBeforeObject } from './platform/not-before.ts';
export { ThrottleObject } from './platform/rate-limits/throttle-object.ts';

export class UserObject extends BaseUserObject {
  constructor(state: DurableObjectState, env: Env) {
    super(state, env, registry);
  }
}

// RPC finds a method only on the prototype.
for (const { name, isMethod } of registry.operations.values()) {
  if (!isMethod) continue;
  Reflect.set(UserObject.prototype, name, function (this: UserObject, ...input: unknown[]) {
    return this.operate(name, input);
  });
}

let app: Awaited<ReturnType<typeof createApp>> | undefined;

export default {
  async fetch(request, env, context) {
    app ??= await (await import('./app.ts')).createApp();
    return app.fetch(request, env, context);
  },
  queue: (batch, env) => consumeMail(registry.mails, auditRefusedMail, batch, env),
} satisfies ExportedHandler<Env>;
