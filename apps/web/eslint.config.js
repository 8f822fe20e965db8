import base from '../../eslint.config.js';

// The site owns its origin, so there is no base path for links to resolve against.
export default [...base, { rules: { 'svelte/no-navigation-without-resolve': 'off' } }];
