import { expect } from 'vitest';
import { statement } from '../index.ts';

/** The read with which an object begins a change. It ends with the conditions of the authority. */
export const readForChange = (userId) => statement(/^select .*(true|\)) from "users" where "users"."id"/s, userId);

/** The statement that carries a change. */
export const change = (userId) => statement(/with "changed"/, userId);

/** The statement with which an object resolves a pending change whose outcome is unknown. */
export const fence = (userId) => statement(/^update "users"/, userId);

export async function expectOutage(call) {
  const { headers } = await call.expect(503, 'unavailable');
  expect(Number(headers.get('Retry-After'))).toBeGreaterThan(0);
  expect(headers.getSetCookie()).toEqual([]);
}
