import { getSystemErrorMessage } from 'node:util';

/** Turns a file system error into a readable one, and returns any other error unchanged. */
export function fileError(verb: 'read' | 'write', path: string, error: unknown): unknown {
  const { errno, path: failedPath, syscall } = error as NodeJS.ErrnoException;
  if (errno === undefined || !(failedPath || syscall === verb)) return error;
  return new Error(`Cannot ${verb} ${path}: ${getSystemErrorMessage(errno)}.`);
}
