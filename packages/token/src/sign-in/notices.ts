// The texts that the middleware shows to visitors.
import type { Refusal } from '../guard.ts';
import { destination, withNext, PATHS, type SignInContext } from './context.ts';

export interface Notice {
  status: number;
  title: string;
  text: string;
  link?: { label: string; href: string };
  offersSignOut?: boolean;
}

/** A notice that a script may get too, as JSON. */
export type Problem = Notice & { code: string };

const APP_LINK = { label: 'Go to the app', href: '/' };

const signInLink = (label: string, next: string) => ({ label, href: withNext(PATHS.signIn, next) });

const demandsOf = ({ role = 'user', group, orgRole = 'member', orgGroup }: SignInContext['options']) =>
  [
    role !== 'user' && `the role ${role}`,
    group && `a member of the group ${group}`,
    orgRole !== 'member' && `the role ${orgRole} in the organisation`,
    orgGroup && `a member of the organisation’s group ${orgGroup}`,
  ]
    .filter(Boolean)
    .join(' and ');

export const NOTICES = {
  askToSignOut: (): Notice => ({
    status: 200,
    title: 'Sign out?',
    text: 'This also signs you out of other apps that use this account in this browser.',
    offersSignOut: true,
    link: { label: 'Stay signed in', href: '/' },
  }),

  stale: (next: string): Notice => ({
    status: 400,
    title: 'This sign-in is no longer valid',
    text: 'It was used already, or took too long. Continue, and you will be asked to sign in if that is still needed.',
    link: signInLink('Continue', next),
  }),

  noCookie: (next: string): Notice => ({
    status: 400,
    title: 'Your sign-in could not be finished',
    text: 'It took too long, began in another browser, or this browser blocks cookies. Allow cookies for this site, and try again.',
    link: signInLink('Try again', next),
  }),

  denied: (next: string): Notice => ({
    status: 403,
    title: 'You are not signed in',
    text: 'This app was not allowed to use your account. If you change your mind, try again.',
    link: signInLink('Try again', next),
  }),

  signedOut: (next: string): Problem => ({
    status: 401,
    code: 'unauthorized',
    title: 'You are signed out',
    text: 'Sign in to continue.',
    link: signInLink('Sign in', next),
  }),

  crossSite: (): Problem => ({
    status: 403,
    code: 'origin_not_allowed',
    title: 'Nothing was changed',
    text: 'This request did not come from a page of this app.',
    link: APP_LINK,
  }),

  refused: ({ status, code, error }: Refusal, { issuer, options, request, url }: SignInContext): Problem => ({
    status,
    code,
    title: 'You cannot open this page',
    text: error,
    offersSignOut: true,
    ...(options.org !== undefined && url.pathname !== '/' && { link: APP_LINK }),
    ...(code === 'forbidden' && {
      text: `It needs ${demandsOf(options)}. Ask an admin, or sign out to use another account.`,
    }),
    ...(code === 'admin_second_factor_required' && {
      text: 'It needs a sign-in with a second factor. Add one to your account, then sign out and in again.',
      link: { label: 'Your account', href: `${issuer}/account` },
    }),
    ...(code === 'sso_required' && {
      link: signInLink('Sign in', destination(url, request.headers.get('Referer'))),
    }),
    ...(code === 'org_second_factor_required' && {
      link: { label: 'Your account', href: `${issuer}/account/security` },
    }),
  }),

  unavailable: ({ status, code, error }: Refusal, isSigningOut: boolean): Problem => ({
    status,
    code,
    title: isSigningOut ? 'You are still signed in' : 'Please wait a moment',
    text: isSigningOut ? 'You cannot be signed out now. Try again shortly.' : error,
    offersSignOut: isSigningOut,
  }),

  misconfigured: (reason: string): Problem => ({
    status: 500,
    code: 'misconfigured',
    title: 'This app’s sign-in is not set up properly',
    text: `Tell whoever runs the app: ${reason}.`,
  }),
};
