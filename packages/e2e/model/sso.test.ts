import { test } from 'vitest';
import { useSystem } from '../src/index.ts';
import { playSsoHistory, SSO_SETTINGS } from './sso-run.ts';

const system = useSystem({ settings: SSO_SETTINGS });

test.concurrent.for([
  [1, ['toggleRequired', 'toggleEnabled', 'toggleEnabled']],
  [2, ['toggleRequired', 'replaceConnection']],
  [3, ['toggleRequired', 'toggleRequired']],
  [4, ['toggleEnabled', 'toggleRequired', 'toggleEnabled']],
])(
  'a random history of single sign-on keeps the promises (seed %i, around %j)',
  { timeout: 120_000 },
  ([seed, slowSteps]) => playSsoHistory(system, seed, slowSteps),
);
