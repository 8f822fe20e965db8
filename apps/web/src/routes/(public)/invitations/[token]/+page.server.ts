import type { RequestEvent } from '@sveltejs/kit';
import { withNext } from '#lib/destination.ts';
import { pick, privateAction, publicAction } from '#lib/server/action.ts';
import { redirectTarget } from '#lib/server/destination.ts';
import { publicLoad } from '#lib/server/guard.ts';
import { finishByMail } from '#lib/server/mailed-code.ts';
import { finish } from '#lib/server/notice.ts';
import { isRefusal, unless } from '#lib/server/refusal.ts';
import { endSession, finishSignedIn, saveLastMethod } from '#lib/server/session.ts';
import { findSso } from '#lib/server/sso.ts';
import { saveTypedEmail } from '#lib/server/typed-email.ts';
import { CONTINUE_PATH, invitationIdOf, lastAccepted, saveAccepted } from '../accepted.server.ts';

/** This accepts nothing, so a mail scanner may safely open the link. */
function findInvitation({ locals, params: { token } }: RequestEvent) {
  return unless(
    ['invalid_link', 'not_found'],
    locals.api.callPublic('GET /invitations/{token}', { params: { token } }),
  );
}

/** For an action. If the invitation has ended since the page was opened, the page is shown again and says so. */
const requireInvitation = async (event: RequestEvent) => (await findInvitation(event)) ?? finish(event);

/** The organisation's name, if this browser accepted the invitation and its user is still a member. */
async function findJoined(event: RequestEvent): Promise<string | undefined> {
  const accepted = lastAccepted(event);
  if (accepted?.id !== invitationIdOf(event)) return undefined;
  return (await event.locals.api.call('GET /me/orgs')).find(({ slug }) => slug === accepted.slug)?.name;
}

export const load = publicLoad(async (event) => {
  const [invitation, viewer] = await Promise.all([findInvitation(event), event.locals.api.viewer()]);
  // For the sign-in page's form.
  if (invitation && !viewer) saveTypedEmail(event, invitation.email);
  const ssoUrl = viewer ? undefined : await findSso(event, invitation?.email);
  return {
    invitation,
    ssoUrl,
    signedInAs: viewer?.email,
    joined: viewer && !invitation ? await findJoined(event) : undefined,
  };
});

export const actions = {
  accept: privateAction('user', async ({ event, api }) => {
    const params = { token: event.params.token };
    const reply = await unless(['invalid_link', 'forbidden'], api.call('POST /invitations/{token}', { params }));
    // The invitation has ended, or another account has signed in. The page says which.
    if (!reply) finish(event);
    saveAccepted(event, { slug: reply.org.slug, homeUrl: reply.home_url });
    finish(event, undefined, redirectTarget(event, CONTINUE_PATH));
  }),
  sign_up: publicAction(async ({ event, api, fields }) => {
    const { email, org, home_url } = await requireInvitation(event);
    const { name, password } = pick(fields, 'name', 'password');
    try {
      const body = { email, name, password, password_confirmation: password, invitation: event.params.token };
      await api.callPublic('POST /signup', { body });
    } catch (error) {
      if (isRefusal(error, 'invalid_link')) finish(event);
      if (!isRefusal(error) || error.details.fieldKeys?.email?.key !== 'email.taken') throw error;
      finish(event, 'invitation_needs_sign_in', withNext('/signin', event.url.pathname));
    }
    saveLastMethod(event, 'password');
    // The reply does not name the organisation. The account exists by now, so an outage must not bring the form back.
    const memberships = await unless('unavailable', api.call('GET /me/orgs'));
    saveAccepted(event, { slug: memberships?.findLast((each) => each.name === org.name)?.slug, homeUrl: home_url });
    return finishSignedIn(event, undefined, CONTINUE_PATH);
  }),
  mail: publicAction(async ({ event }) =>
    finishByMail(event, (await requireInvitation(event)).email, { next: event.url.pathname }),
  ),
  switch: publicAction(async ({ event }) => {
    await endSession(event);
    finish(event, 'signed_out');
  }),
};
