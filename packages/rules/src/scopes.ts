// Kept out of apps.ts, so that a page which needs these does not bring zod into the browser.

/** The scopes that every app may ask for. */
export const BUILT_IN_SCOPES = ['openid', 'profile', 'email', 'groups', 'offline_access', 'gatehouse:orgs'];
