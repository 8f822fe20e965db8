export type LogFields = Record<string, string | number | boolean | string[] | undefined>;

/** Writes one line of JSON. Pass only values that the code chose: never a request's text or an error's message. */
export function log(level: 'info' | 'warn' | 'error', event: string, fields: LogFields = {}): void {
  console[level](JSON.stringify({ level, event, ...fields }));
}

/** An error's class and where it was thrown. Its message is left out, since that may quote a secret. */
export function errorFields(error: unknown): LogFields {
  if (!(error instanceof Error)) return { error: typeof error };
  const stack = error.stack ?? '';
  const frames = stack.slice(stack.indexOf(error.message) + error.message.length).match(/(?<=^\s+at ).+$/gm);
  return { error: error.name, stack: frames?.slice(0, 6) };
}
