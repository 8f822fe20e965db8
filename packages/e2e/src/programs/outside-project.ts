import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../index.ts';

export const LIBRARIES = ['token', 'client', 'http'];

/** Runs a program as if from a new shell, and returns its output. A failure includes all of the output. */
export async function run(cwd: string, program: string, args: string[], variables: object = {}): Promise<string> {
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name));
  const env = { ...Object.fromEntries(inherited), ...variables };
  try {
    return (await promisify(execFile)(program, args, { cwd, env })).stdout;
  } catch (cause) {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause });
  }
}

/** Packing swaps a manifest for a moment, which other tests must not see. So it happens in a copy of the checkout. */
export function copyCheckout(folder: string): void {
  const shared = ['LICENSE', 'package.json', 'pnpm-workspace.yaml', 'tsconfig.base.json', 'scripts/pack-library.mjs'];
  const own = LIBRARIES.flatMap((name) =>
    ['package.json', 'tsconfig.json', 'src'].map((file) => `packages/${name}/${file}`),
  );
  for (const path of [...shared, ...own]) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  for (const path of ['node_modules', 'packages/token/node_modules', 'packages/http/node_modules'])
    symlinkSync(join(ROOT, path), join(folder, path));
}

/** Packs every library of a checkout into `folder`, and returns the tarballs. */
export async function pack(tool: 'npm' | 'pnpm', checkout: string, folder: string): Promise<string[]> {
  mkdirSync(folder);
  // The copy links to the real node_modules, which pnpm must not change.
  const variables = { pnpm_config_verify_deps_before_run: 'false' };
  for (const name of LIBRARIES)
    await run(join(checkout, 'packages', name), tool, ['pack', '--pack-destination', folder], variables);
  return readdirSync(folder).map((file) => join(folder, file));
}

/** Packages at the versions that a folder of the checkout has installed. */
export function pinned(folder: string, ...names: string[]): string[] {
  const manifestOf = (name) => JSON.parse(readFileSync(join(ROOT, folder, 'node_modules', name, 'package.json')));
  return names.map((name) => `${name}@${manifestOf(name).version}`);
}

export async function install(project: string, packages: string[]): Promise<void> {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  await run(project, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages]);
}
