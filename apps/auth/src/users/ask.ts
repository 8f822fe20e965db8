import { ApiError } from '@gatehouse/http';
import { reach } from '../failure.ts';
import type { Runtime } from '../runtime.ts';
import type { UserObject } from './object.ts';
import { fromOutcome, type Outcome } from './outcome.ts';
import type { Authority } from './plan.ts';
import type { ChangeInput, ChangeName } from './planners.ts';
import type { Profile } from './profile.ts';

type Question<T> = (user: UserObject) => Promise<Outcome<T>>;

export function userObject({ env }: Runtime, userId: string): UserObject {
  return env.USERS.getByName(userId) as unknown as UserObject;
}

/** Calls a user's object, and throws what it refuses with. */
export async function askUser<T>(runtime: Runtime, userId: string, question: Question<T>): Promise<T> {
  return fromOutcome(await reach('user_object', question(userObject(runtime, userId))));
}

/** Like `askUser`, for a call that is safe to repeat. It is tried again if the object was restarting, as in a deploy. */
export function readUser<T>(runtime: Runtime, userId: string, question: Question<T>): Promise<T> {
  return askUser(runtime, userId, (user) =>
    question(user).catch((error: { retryable?: boolean; overloaded?: boolean }) => {
      if (!error.retryable || error.overloaded) throw error;
      return question(userObject(runtime, userId));
    }),
  );
}

/** The one way to change a user. Gives the profile after the change. */
export async function changeUser<Name extends Exclude<ChangeName, 'deleteUser'>>(
  runtime: Runtime,
  userId: string,
  name: Name,
  input: ChangeInput<Name>,
  authority: Authority,
): Promise<Profile> {
  const profile = await askUser(runtime, userId, (user) => user.change(userId, name, input, authority));
  if (!profile) throw new ApiError('not_found');
  return profile;
}

/** The change after which there is no profile. */
export async function deleteUser(runtime: Runtime, userId: string, authority: Authority): Promise<void> {
  await askUser(runtime, userId, (user) => user.change(userId, 'deleteUser', undefined, authority));
}
