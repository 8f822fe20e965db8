// Cloudflare refuses code that lacks a Durable Object class which the Worker already has, as an older release may.
import type { WorkerConfig } from '@gatehouse/local';

/** Cloudflare's refusal would come only after the migrations and the first Worker's upload. */
export function checkClasses(config: WorkerConfig, deployed: string[]): void {
  const declared = Object.keys(config.exports ?? {});
  const missing = deployed.filter((name) => !declared.includes(name));
  if (missing.length > 0) throw new Error(`${describeMissing(config, missing)} Nothing was changed.`);
}

/** Explains Cloudflare's own refusal, if wrangler's report holds one. `checkClasses` sees only classes with a binding. */
export function explainMissingClasses(config: WorkerConfig, report: string): Error | undefined {
  const refusals = report.matchAll(/\[orphaned_provisioned_namespace\] class '([^']+)'/g);
  const missing = [...refusals].flatMap(([, name]) => name ?? []);
  if (missing.length === 0) return undefined;
  return new Error(
    `${describeMissing(config, missing)} ${config.name} is unchanged, but the steps before it were carried out.`,
  );
}

function describeMissing({ name }: WorkerConfig, missing: string[]): string {
  return [
    `${name} has Durable Object classes that this version lacks (${missing.join(', ')}), so Cloudflare refuses it.`,
    'Do not delete them or declare a `deleted` tombstone, as Cloudflare suggests:',
    'that destroys their data for good, such as apps and webhooks.',
    'Deploy the version that is running, or a newer one.',
  ].join(' ');
}
