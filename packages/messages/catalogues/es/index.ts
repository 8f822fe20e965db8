// Written by a language model. No native speaker has reviewed it.

export const language = { name: 'Español', direction: 'ltr' } as const;

export * from './mail.ts';
export * from './sites.ts';
export * from './pages.ts';
export * from './orgs.ts';
export * from './sso.ts';
export * from './errors.ts';
