import { redirect } from '@sveltejs/kit';

/** Where password managers send their users: https://w3c.github.io/webappsec-change-password-url/ */
export const GET = () => redirect(302, '/account/security#password');
