import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../index.ts';

/** The code blocks in one language on a page of the repository. */
export function examples(page: string, language: string): string[] {
  const blocks = readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(\w+)\n(.*?)^```$/gms);
  return [...blocks].filter(([, name]) => name === language).map(([, , code]) => code);
}

/** The one code block on a page that has `phrase` in it. */
export function example(page: string, language: string, phrase: string): string {
  const found = examples(page, language).filter((code) => code.includes(phrase));
  if (found.length !== 1) throw new Error(`${page} has ${found.length} ${language} examples with "${phrase}".`);
  return found[0];
}

/** Swaps the ports that the docs use for free ones. Nothing else in an example is changed. */
export function withPorts(code: string, ports: Record<number, number | string>): string {
  return code.replace(/\b\d{4}\b/g, (port) => String(ports[Number(port)] ?? port));
}

/** One module with all that `code` imports from `folder`. With `globalName`, a script that defines that. */
export async function bundle(code: string, folder: string, globalName?: string): Promise<string> {
  const stdin = { contents: code, loader: 'ts', resolveDir: folder } as const;
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    external: ['cloudflare:*', 'node:*'],
    write: false,
    format: globalName ? 'iife' : 'esm',
    globalName,
  });
  return outputFiles[0].text;
}
