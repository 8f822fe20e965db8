import { getSystemErrorMessage } from 'node:util';

/** Words a failure of the file system, and lets any other error through. */
export function fileError(verb: 'read' | 'write', path: string, error: unknown): unknown {
  const { errno, path: failedPath, syscall } = error as NodeJS.ErrnoException;
  if (errno === undefined || !(failedPath || syscall === verb)) return error;
  return new Error(`Cannot ${verb} ${path}: ${getSystemErrorMessage(errno)}.`);
}
