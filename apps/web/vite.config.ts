import adapter from '@sveltejs/adapter-cloudflare';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

// The one style attribute on the site belongs to the element with which SvelteKit announces a navigation.
const ANNOUNCER_STYLE = 'sha256-S8qMpvofolR8Mpjy4kQvEm7m1q8clzU4dfDH0AmvZjo=';

const CHUNKS = [
  // SvelteKit fills this module in before it loads its runtime, so it must not share a file with that.
  { name: 'payload', test: /client.payload\.js$/, priority: 1 },
  // What nearly every page uses goes in one file, which is smaller gzipped than its many parts, and one request.
  // So does the sign-in page with all that it imports, since it is held under 60 KiB.
  {
    name: 'common',
    test: /(ui.(Auth\w+|Failure)|signin.\+page|\(public\).\+layout)\.svelte/,
  },
];

export default defineConfig({
  build: { reportCompressedSize: false },
  environments: {
    client: {
      build: {
        // Every page would carry the list of every other page's scripts. A page's HTML still preloads its own.
        modulePreload: { resolveDependencies: () => [] },
        rolldownOptions: { output: { codeSplitting: { groups: CHUNKS } } },
      },
    },
  },
  plugins: [
    sveltekit({
      adapter: adapter({ config: 'adapter.toml' }),
      compilerOptions: { runes: true, discloseVersion: false },
      paths: { relative: false },
      csp: {
        mode: 'nonce',
        directives: {
          'default-src': ['none'],
          'script-src': ['self'],
          'style-src': ['self'],
          'style-src-attr': ['unsafe-hashes', ANNOUNCER_STYLE],
          'img-src': ['self'],
          'connect-src': ['self'],
          'form-action': ['self'],
          'base-uri': ['none'],
          'frame-ancestors': ['none'],
        },
      },
    }),
  ],
});
