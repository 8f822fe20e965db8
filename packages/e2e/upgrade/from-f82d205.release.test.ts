import { describe } from 'vitest';
import { newerMiddleware } from './middleware.ts';
import { describeCommonFeatures, useUpgrade } from './suite.ts';

const world = await useUpgrade('f82d205');

describeCommonFeatures(world);
describe('the checkout’s middleware', () => newerMiddleware(world));
