export * from './connect.ts';
export * from './errors.ts';
export * from './keyset.ts';
export * from './schema.ts';
