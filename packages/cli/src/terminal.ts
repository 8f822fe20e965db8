import { stripBidiControls } from '@gatehouse/http/text';

/** Prints a message on stderr, which leaves stdout for a command's result. */
export function say(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** Gives a function that shows how far long work has come, once a second at most, and nothing for quick work. */
export function progress(): (line: string) => void {
  let shownAt = performance.now();
  return (line) => {
    if (performance.now() - shownAt < 1000) return;
    shownAt = performance.now();
    say(line);
  };
}

/** Text that somebody else wrote, without the characters that a terminal acts on or that reorder a line. */
export function inert(text: string): string {
  return stripBidiControls(text)
    .trim()
    .replace(/\s*[\p{Cc}\u2028\u2029]+\s*/gu, ' ');
}

/** The one line that reports a failure. */
export function describeError(error: unknown): string {
  // Drizzle's own message holds the query's parameters.
  const cause = error instanceof Error && 'params' in error ? error.cause : error;
  const message = cause instanceof Error ? cause.message : String(cause);
  return `error: ${inert(message)}`;
}

/** Turns Ctrl-C and its like into a signal, for a command that has something to clean up. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  const stop = () => controller.abort(new Error('Interrupted.'));
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, stop);
  // Once nobody reads the output, as after `| head`, a crash would leave the children running.
  process.stdout.on('error', stop);
  return controller.signal;
}
