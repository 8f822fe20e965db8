import type { ChildProcess } from 'node:child_process';

const STOP_TIMEOUT_MS = 8000;

export interface Child {
  /** Settles when the process has ended, with whether it succeeded. */
  ended: Promise<boolean>;
  /** Sends a signal, and kills the process if it does not stop in time. */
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
      const timer = setTimeout(() => process.kill('SIGKILL'), STOP_TIMEOUT_MS);
      await ended;
      clearTimeout(timer);
    },
  };
}
