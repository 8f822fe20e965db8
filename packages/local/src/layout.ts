import { join, resolve } from 'node:path';

/** The checkout, or `dist/` in an installed package, which has the same layout with each Worker already bundled. */
export const ROOT = join(import.meta.dirname, '../../..');

/** Where one stack listens and keeps its state. */
export interface StackLocation {
  dataDir: string;
  ports: { site: number; inbox: number; gateway: number; postgres: number };
}

export type Variables = Record<string, string | undefined>;

/** Reads `PORT` and `DATA_DIR`. */
export function findStackLocation({ PORT, DATA_DIR }: Variables): StackLocation {
  const text = PORT?.trim() || '8787';
  const site = Number(text);
  if (!/^\d+$/.test(text) || site < 1 || site > 65532) {
    throw new Error('PORT must be a whole number from 1 to 65532: the stack also takes the next three ports.');
  }
  return {
    dataDir: resolve(DATA_DIR || '.data'),
    ports: { site, inbox: site + 1, gateway: site + 2, postgres: site + 3 },
  };
}
