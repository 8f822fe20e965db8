import type { Feature } from '../../core/feature.ts';
import { authorize } from './object/authorize.ts';
import { peekGrant, redeemCode, refreshGrant, revokeGrant } from './object/exchange.ts';
import { checkSiteGrant, leaveSite } from './object/site-grants.ts';
import { appConnectedMail } from './shared/mail.ts';

export const oauth: Feature = {
  dependsOn: ['apps', 'organizations'],
  api: () => import('./api.ts'),
  mail: [appConnectedMail],
  operations: [authorize, redeemCode, refreshGrant, revokeGrant, peekGrant, checkSiteGrant, leaveSite],
};
