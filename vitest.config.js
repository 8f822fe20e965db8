import { defineConfig } from 'vitest/config';

// Each package is a project, with its own vitest.config where it needs one.
export default defineConfig({ test: { projects: ['apps/*', 'packages/*'] } });
