export * from './connect.ts';
export * from './errors.ts';
export * from './keyset.ts';
export * from './org-schema.ts';
export * from './schema.ts';
export * from './search.ts';
