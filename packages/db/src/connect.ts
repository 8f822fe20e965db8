import type { Connection, Database } from './driver.ts';

export type { Connection, Database };

/**
 * Neon's driver is a tenth of a Worker's start-up, so it loads only here: an isolate that only checks tokens never
 * needs it.
 */
export async function connect(connection: Connection): Promise<Database> {
  const { connectDriver } = await import('./driver.ts');
  return connectDriver(connection);
}
