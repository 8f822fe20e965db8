/**
 * `ready` becomes true once our script runs. Controls that need JavaScript, and times in the browser's zone, wait for
 * it.
 */
export const script = $state({ ready: false });
