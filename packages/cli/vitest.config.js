import { defineProject } from 'vitest/config';

// These tests start Postgres, wrangler and the command itself.
export default defineProject({ test: { name: 'cli', maxWorkers: '100%', testTimeout: 240_000, hookTimeout: 240_000 } });
