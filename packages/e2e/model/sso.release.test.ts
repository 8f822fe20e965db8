// MODEL_SEED sets the first seed.
import * as fc from 'fast-check';
import { test } from 'vitest';
import { times, useSystem } from '../src/index.ts';
import { playSsoHistory, SLOW_STEPS, SSO_SETTINGS } from './sso-run.ts';

const system = useSystem({ settings: SSO_SETTINGS });

test.concurrent.for(times(5, (index) => Number(process.env.MODEL_SEED ?? 11) + index))(
  'a long random history of single sign-on keeps the promises (seed %i)',
  { timeout: 300_000 },
  async (seed) =>
    playSsoHistory(system, seed, await fc.sample(fc.constantFrom(...SLOW_STEPS), { seed, numRuns: 7, unbiased: true })),
);
