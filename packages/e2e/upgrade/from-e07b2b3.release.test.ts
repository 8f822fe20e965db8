import { describe } from 'vitest';
import { MockProvider } from '../src/index.ts';
import { accounts } from './accounts.ts';
import { apps } from './apps.ts';
import { cookies } from './cookies.ts';
import { deliveries } from './deliveries.ts';
import { groups } from './groups.ts';
import { appMiddleware } from './middleware.ts';
import { organizations } from './organizations.ts';
import { describeCommonFeatures, useUpgrade } from './suite.ts';

const provider = await MockProvider.start();
const settings = { EMAIL_SIGNIN: 'on', ...provider.settings('acme', { TRUST_EMAIL: 'true' }) };
const world = Object.assign(await useUpgrade('e07b2b3', settings), { provider });

// Before the deliveries, whose last test expects no webhook but its own.
describe('organisations', () => organizations(world));
// The delay between retries grows quickly, so the first attempts have to be just before the upgrade.
describe('deliveries', () => deliveries(world));
describeCommonFeatures(world);
describe('accounts', () => accounts(world));
describe('apps and grants', () => apps(world));
describe('groups', () => groups(world));
describe('cookies on other hosts', () => cookies(world));
describe('the released middleware for APIs', () => appMiddleware(world));
