export { memoryTokens, storedTokens, type Tokens, type TokenStore } from './bearer.ts';
export { createClient, type Client, type ClientOptions } from './client.ts';
export { API_ERROR_CODES, GatehouseError, isGatehouseError, type ErrorCode } from './errors.ts';
export type * from './types.ts';
