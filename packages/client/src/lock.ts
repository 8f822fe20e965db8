export type Lock = <Result>(work: () => Promise<Result>) => Promise<Result>;

/** Runs one piece of work at a time: across tabs where a browser has Web Locks, and within this client elsewhere. */
export function createLock(name: string): Lock {
  // A server has Web Locks too, but its clients are different users, who need not wait for each other.
  const locks = globalThis.isSecureContext ? globalThis.navigator?.locks : undefined;
  if (locks) return async (work) => locks.request(name, work);

  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => {});
    return result;
  };
}
