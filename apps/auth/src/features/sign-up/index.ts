import type { Feature } from '../../core/feature.ts';
import { takenMail, welcomeMail } from './mail.ts';

export const signUp: Feature = {
  dependsOn: ['email-addresses', 'invitations', 'webhooks'],
  api: () => import('./routes.ts'),
  mail: [welcomeMail, takenMail],
};

export { insertUser } from './insert-user.ts';
export { welcomeMail } from './mail.ts';
export { signUpRefusal } from './shared/policy.ts';
