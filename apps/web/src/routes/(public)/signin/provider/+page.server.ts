import type { RequestEvent } from '@sveltejs/kit';
import { publicAction } from '#lib/server/action.ts';
import { saveDestination } from '#lib/server/destination.ts';
import { publicLoad } from '#lib/server/guard.ts';
import { saveProgress, mailCode, progressOf } from '#lib/server/mailed-code.ts';
import { finish } from '#lib/server/notice.ts';
import { unless } from '#lib/server/refusal.ts';
import { samePage } from '#lib/urls.ts';
import { enterCode } from '../code.server.ts';

/**
 * The provider sign-in, with the progress that the pages have saved. Returns undefined if it has finished or expired.
 */
async function findAttempt(event: RequestEvent) {
  const id = event.url.searchParams.get('attempt');
  if (!id) return undefined;
  const lookup = event.locals.api.callPublic('GET /signin/attempts/{attempt}', { params: { attempt: id } });
  const found = await unless(['invalid_challenge', 'not_found'], lookup);
  if (!found) return undefined;
  const kept = found.email ? await progressOf(event, found.email) : undefined;
  const progress = kept?.attempt === id ? kept : undefined;
  if (progress?.step === 'done') return undefined;
  return {
    attempt: id,
    provider: found.provider,
    email: found.email ?? '',
    step: progress?.step ?? found.step,
    challenge: progress?.challenge ?? found.challenge ?? undefined,
  };
}

export const load = publicLoad(async (event) => {
  const [found, viewer] = await Promise.all([findAttempt(event), event.locals.api.viewer()]);
  // The callback has emailed the first code. The link in that email needs the destination too.
  if (found?.step === 'code') {
    await saveProgress(event, found.email, { step: 'code', attempt: found.attempt });
    await saveDestination(event, found.email);
  }
  const attempt = found && { step: found.step, email: found.email, provider: found.provider.name };
  return { attempt, signedInAs: viewer?.email };
});

export const actions = {
  default: publicAction(async ({ event, fields }) => {
    const found = await findAttempt(event);
    if (!found) finish(event);
    const again = fields.id === 'again';
    if (!again && fields.id !== 'address') return enterCode(event, fields, found);
    await mailCode(event, again ? found.email : fields.email, { attempt: found.attempt });
    finish(event, again ? 'code_sent' : undefined, samePage(event.url, { edit: null }));
  }),
};
