/** `ready` turns true once our script runs. Controls that need it, and the reader's own clock, wait for that. */
export const script = $state({ ready: false });
