import { globSync } from 'node:fs';
import { basename, join } from 'node:path';
import { defineConfig } from 'vitest/config';

// Each package is a project. One without a vitest.config gets the defaults, and not a vite.config meant for its build.
const projects = globSync(join(import.meta.dirname, '{apps,packages}/*')).map(
  (root) => globSync(join(root, 'vitest.config.*'))[0] ?? { root, test: { name: basename(root) } },
);

// Vitest would leave one core idle, which on two is half of them. A vitest.config does not inherit this.
export default defineConfig({ test: { projects, maxWorkers: '100%' } });
