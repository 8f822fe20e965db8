// npm runs this before it packs, and when it installs from git: both need dist/. pnpm runs it after each install in the
// checkout, which needs nothing. pnpm is recognised by its path, since npm inherits the user agent of a pnpm above it.
if (!/pnpm[^/\\]*$/.test(process.env.npm_execpath ?? '') || process.env.npm_command === 'pack') {
  process.argv.splice(2, Infinity, 'build');
  await import('./toolchain.js');
}
