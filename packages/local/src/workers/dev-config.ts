import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { encodeProviderSecret, isProviderSecret } from '@gatehouse/rules';
import type { StackLocation } from '../layout.ts';
import { LOOPBACK } from '../network.ts';
import { writePrivately } from '../secrets.ts';
import { splitSettings, type SettingTexts } from '../settings.ts';
import { configuredWorkers, hasExample } from './catalog.ts';
import type { WebCopy } from './web-copy.ts';

/**
 * Copies each Worker's configuration into DATA_DIR with its settings, and gives the arguments for wrangler. Wrangler
 * works beside the configuration, so stacks that share a checkout share no file, and no secret is an argument.
 */
export function writeDevConfigs({ dataDir, ports }: StackLocation, settings: SettingTexts, web?: WebCopy): string[] {
  if (!hasExample(settings)) rmSync(join(dataDir, 'workers/todos'), { recursive: true, force: true });
  const workers = configuredWorkers(settings).toReversed();
  const files = workers.map(({ config, ...worker }) => {
    const dir = join(dataDir, 'workers', worker.id);
    mkdirSync(dir, { recursive: true, mode: 0o700 });
    if (worker.id === 'web' && web) {
      config.main = web.main;
      config.assets = { ...config.assets, directory: web.assets };
    }
    const { plain, secret } = splitSettings(settings, worker);
    const dev = { ip: LOOPBACK, port: ports.site, inspector_ip: LOOPBACK };
    const copy = { ...config, minify: false, vars: { ...config.vars, ...plain }, dev };
    const lines = Object.entries(secret).map(([name, value]) => `${name}='${withoutQuotes(name, value)}'\n`);
    writePrivately(join(dir, '.dev.vars'), lines.join(''));
    writePrivately(join(dir, 'wrangler.json'), JSON.stringify(copy, null, 2));
    return join(dir, 'wrangler.json');
  });
  return ['dev', ...files.flatMap((file) => ['-c', file]), '--persist-to', join(dataDir, 'objects')];
}

/** Nothing escapes a quote in `.dev.vars`. Of our own secrets only a URL can hold one, and there %27 means the same. */
function withoutQuotes(name: string, secret: string): string {
  return isProviderSecret(name) ? encodeProviderSecret(secret) : secret.replaceAll("'", '%27');
}
