// These pages redirect to another origin, which a script's fetch could not follow. So they use plain forms.
export const csr = false;
