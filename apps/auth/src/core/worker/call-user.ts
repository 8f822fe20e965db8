import { ApiError } from '@gatehouse/http';
import { callObject, objectCaller } from '../../platform/objects.ts';
import type { Outcome } from '../../platform/outcome.ts';
import type { Runtime } from '../../platform/runtime.ts';
import type { Operation } from '../object/operation.ts';
import type { BaseUserObject } from '../object/user-object.ts';
import type { Authority, Change } from '../shared/change.ts';
import type { Profile } from '../shared/profile.ts';
import { fromWire, toWire } from '../shared/wire.ts';

export const callUser = objectCaller<BaseUserObject>('USERS');

/** Like `callUser`, for a call that is safe to repeat. */
export const readUser = objectCaller<BaseUserObject>('USERS', { retry: true });

/** Runs an operation in a user's object. Pass `readUser` as `call` for one that is safe to repeat. */
export function operate<Input, Output>(
  runtime: Runtime,
  userId: string,
  { name, isMethod }: Operation<Input, Output>,
  input: NoInfer<Input>,
  call = callUser,
): Promise<Output> {
  return call(runtime, userId, (user): Promise<Outcome<Output>> =>
    isMethod
      ? Reflect.get(user, name)(...(input as unknown[]))
      : (user.operate(name, input) as Promise<Outcome<Output>>),
  );
}

/** RPC cannot carry a WebSocket, so it is opened by a request. */
export function fetchFromUser(runtime: Runtime, userId: string, request: Request): Promise<Response> {
  return callObject(runtime, 'USERS', userId, (user: BaseUserObject) => user.fetch(request));
}

/** For a change that may or may not delete the user. */
export function sendChange<Input>(
  runtime: Runtime,
  userId: string,
  { name }: Change<Input>,
  input: Input,
  authority: Authority,
) {
  return callUser(runtime, userId, (user) => user.change(userId, name, input, toWire(authority)));
}

/** The only way to change a user. Returns the profile after the change. */
export async function changeUser<Input>(
  runtime: Runtime,
  userId: string,
  change: Change<Input>,
  input: NoInfer<Input>,
  authority: Authority,
): Promise<Profile> {
  const profile = await sendChange(runtime, userId, change, input, authority);
  if (!profile) throw new ApiError('not_found');
  return fromWire(profile);
}
