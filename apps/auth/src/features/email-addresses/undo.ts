import { ApiError } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import type { Authority } from '../../core/shared/change.ts';
import type { Profile } from '../../core/shared/profile.ts';
import { findUser } from '../../core/shared/rows.ts';
import { changeUser, sendChange } from '../../core/worker/call-user.ts';
import { toApiError } from '../../platform/failure.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { releaseEmail, undoEmailChange } from './object/undo.ts';

/** Somebody may sign up with the email address again between our freeing it and taking it. */
const MAX_ATTEMPTS = 4;

interface Undo {
  userId: string;
  moveId: string;
  email: string;
  passwordHash: string;
}

/** Gives an account its former email address back, with a new password. */
export async function restoreAccount(runtime: Runtime, undo: Undo, authority: Authority): Promise<Profile> {
  const { userId, moveId, email, passwordHash } = undo;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    try {
      return await changeUser(runtime, userId, undoEmailChange, { moveId, passwordHash }, authority);
    } catch (error) {
      if (!toApiError(error).details.fields?.email) throw error;
    }
    const holder = await findUser(runtime, { email });
    if (holder?.confirmedAt) break;
    if (holder) await evict(runtime, holder.id, email);
  }
  throw new ApiError('invalid', errorMessage('email.occupied', { email }));
}

async function evict(runtime: Runtime, userId: string, email: string): Promise<void> {
  await sendChange(runtime, userId, releaseEmail, email, { actorId: null, ip: null }).catch((error) => {
    // The account is already deleted, or it has to stay. The next attempt shows which.
    if (toApiError(error).status >= 500) throw error;
  });
}
