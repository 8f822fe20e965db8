// The source of every other catalogue. docs/languages.md says how to write one.

export const language = { name: 'English', direction: 'ltr' } as const;

export * from './mail.ts';
export * from './sites.ts';
export * from './pages.ts';
export * from './orgs.ts';
export * from './sso.ts';
export * from './errors.ts';
