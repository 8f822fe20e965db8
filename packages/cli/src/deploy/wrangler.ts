import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pickSettings, runWrangler, WranglerError, type SettingTexts, type WorkerConfig } from '@gatehouse/local';
import { explainMissingClasses } from './classes.ts';

interface Binding {
  type: string;
  name: string;
  text?: string;
  class_name?: string;
  script_name?: string;
}

interface LiveWorker {
  /** The settings that are not secrets. */
  variables: SettingTexts;
  /** Its own Durable Object classes, as far as its bindings show them. */
  classes: string[];
}

/**
 * The wrangler commands that a deploy uses. It works in a private folder, where it finds no `.env` or project of the
 * user's.
 */
export function openWrangler(signal: AbortSignal) {
  const dir = mkdtempSync(join(tmpdir(), 'gatehouse-deploy-'));
  const run = (args: string[]) => runWrangler(args, { cwd: dir, signal }).catch(explainAccounts);
  const save = (name: string, value: object) => {
    writeFileSync(join(dir, name), JSON.stringify(value), { mode: 0o600 });
    return join(dir, name);
  };
  const configArgs = (config: WorkerConfig) => ['--config', save(`${config.name}.json`, config)];
  const read = async <Value>(args: string[]): Promise<Value> => {
    const output = await run(args);
    return JSON.parse(output.slice(output.search(/^[[{]/m)));
  };

  /** Undefined if there is no such Worker. Any other failure stops the deploy. */
  const liveVersion = async (name: string) => {
    try {
      const args = ['deployments', 'status', '--name', name, '--json'];
      return (await read<{ versions: { version_id: string }[] }>(args)).versions[0]?.version_id;
    } catch (error) {
      if (errorIncludes(error, '[code: 10007]') || errorIncludes(error, 'has no deployments')) return undefined;
      throw error;
    }
  };

  return {
    /** Gives the bundle's size. */
    async bundle(config: WorkerConfig): Promise<string> {
      const output = await run(['deploy', '--dry-run', ...configArgs(config)]);
      return /Total Upload: (.+)/.exec(output)?.[1] ?? 'size unknown';
    },

    /** Undefined if there is no such Worker. */
    async liveWorker(name: string): Promise<LiveWorker | undefined> {
      const version = await liveVersion(name);
      if (!version) return undefined;
      const args = ['versions', 'view', version, '--name', name, '--json'];
      const { bindings } = (await read<{ resources: { bindings: Binding[] } }>(args)).resources;
      const plain = bindings.filter(({ type }) => type === 'plain_text');
      const objects = bindings.filter(
        ({ type, script_name }) => type === 'durable_object_namespace' && (script_name || name) === name,
      );
      return {
        variables: pickSettings(Object.fromEntries(plain.map(({ name, text }) => [name, text]))),
        classes: objects.flatMap(({ class_name }) => class_name ?? []),
      };
    },

    /** On the user's terminal, where wrangler asks first, and says if another Worker still binds to this one. */
    async deleteWorker(name: string): Promise<void> {
      if (await liveVersion(name)) await runWrangler(['delete', '--name', name], { cwd: dir, signal, shown: true });
    },

    async secretNames({ name }: WorkerConfig): Promise<string[]> {
      try {
        const secrets = await read<{ name: string }[]>(['secret', 'list', '--name', name, '--format', 'json']);
        return secrets.map((secret) => secret.name);
      } catch (error) {
        // Any other failure must stop the deploy: taken for "no secrets", it would replace every key.
        if (errorIncludes(error, `Worker "${name}" not found`)) return [];
        throw error;
      }
    },

    async deleteSecret({ name }: WorkerConfig, secret: string): Promise<void> {
      await run(['secret', 'delete', secret, '--name', name]);
    },

    /** Tells whether the queue had to be created. */
    async ensureQueue(name: string): Promise<boolean> {
      try {
        await run(['queues', 'info', name]);
        return false;
      } catch (error) {
        if (!errorIncludes(error, `Queue "${name}" does not exist`)) throw error;
      }
      await run(['queues', 'create', name]);
      return true;
    },

    async setRetention(queue: string, seconds: number): Promise<void> {
      await run(['queues', 'update', queue, '--message-retention-period-secs', String(seconds)]);
    },

    /** Secrets go up with the code, so that no version runs without them. */
    async deploy(config: WorkerConfig, secrets: SettingTexts): Promise<void> {
      const secretArgs = Object.keys(secrets).length > 0 ? ['--secrets-file', save('secrets.json', secrets)] : [];
      const report = join(dir, `${config.name}.report`);
      const readReport = () => (existsSync(report) ? readFileSync(report, 'utf8') : '');
      const args = ['deploy', ...configArgs(config), ...secretArgs];
      // On the user's terminal, because only there does wrangler ask before it takes over a domain that is in use.
      const env = { WRANGLER_OUTPUT_FILE_PATH: report };
      await runWrangler(args, { cwd: dir, signal, env, shown: true }).catch((error: unknown) => {
        throw explainMissingClasses(config, readReport()) ?? error;
      });
      // Wrangler also exits with 0 when one of its questions is answered with no.
      if (!readReport().includes('"version_id":"')) throw new Error(`${config.name} was not deployed.`);
    },

    [Symbol.dispose]: () => rmSync(dir, { recursive: true, force: true }),
  };
}

export type Wrangler = ReturnType<typeof openWrangler>;

const errorIncludes = (error: unknown, text: string) => error instanceof WranglerError && error.message.includes(text);

/** Wrangler cannot ask which account to use while its output is read, and advises a file that a deploy never opens. */
function explainAccounts(error: unknown): never {
  if (!errorIncludes(error, 'More than one account available')) throw error;
  throw new Error(
    'Your login has several accounts. Set CLOUDFLARE_ACCOUNT_ID to one that `npx wrangler whoami` lists.',
  );
}
