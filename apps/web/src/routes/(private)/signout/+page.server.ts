import { publicAction } from '#lib/server/action.ts';
import { signOut } from '#lib/server/sign-out.ts';

export const actions = { default: publicAction(({ event }) => signOut(event)) };
