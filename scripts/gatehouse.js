#!/usr/bin/env node
// The package's `bin`.
import { existsSync } from 'node:fs';

const toolchain = new URL('toolchain.js', import.meta.url);
const [major, minor] = process.versions.node.split('.').map(Number);

if (existsSync(toolchain)) {
  // A checkout, perhaps linked into another project. It runs from its source, for the current folder.
  process.env.INIT_CWD = process.cwd();
  process.env.DATA_DIR ||= '.data';
  process.argv.splice(2, 0, 'gatehouse');
  await import(toolchain);
} else if (major < 24 || (major === 24 && minor < 7)) {
  console.error(`error: Gatehouse needs Node 24.7 or newer, and this is ${process.versions.node}.`);
  process.exitCode = 1;
} else {
  await import('../dist/packages/cli/src/main.js');
}
