import { defineProject } from 'vitest/config';

export default defineProject({ test: { name: 'local', maxWorkers: '100%', testTimeout: 60_000, hookTimeout: 60_000 } });
