import type { ChildProcess } from 'node:child_process';

const PATIENCE_MS = 8000;

export interface Child {
  /** Settles when the process has ended, with whether it ended well. */
  ended: Promise<boolean>;
  /** Asks with a signal, and kills a process that does not listen. */
  stop(signal: NodeJS.Signals): Promise<void>;
}

export function supervise(process: ChildProcess): Child {
  const ended = new Promise<boolean>((resolve) => {
    process.once('exit', (code) => resolve(code === 0)).once('error', () => resolve(false));
  });
  return {
    ended,
    async stop(signal) {
      process.kill(signal);
      const timer = setTimeout(() => process.kill('SIGKILL'), PATIENCE_MS);
      await ended;
      clearTimeout(timer);
    },
  };
}
