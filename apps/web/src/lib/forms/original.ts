/** The name of the hidden field that holds what the field `name` showed before the user edited it. */
export const originalName = (name: string) => `original.${name}`;
