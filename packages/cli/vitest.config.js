import { defineProject } from 'vitest/config';

// These tests start Postgres, wrangler and the command itself.
export default defineProject({ test: { name: 'cli', testTimeout: 120_000, hookTimeout: 180_000 } });
