import { publicAction } from '#lib/server/action.ts';
import { signOut } from '#lib/server/session.ts';

export const actions = { default: publicAction(({ event }) => signOut(event)) };
