import { ApiError, missing, normalizeCode } from '@gatehouse/http';
import * as z from 'zod';
import { newProof } from '../../core/shared/gate.ts';
import { CHALLENGE_TTL_MS } from '../../core/shared/single-use.ts';
import { changeUser } from '../../core/worker/call-user.ts';
import { defineSignInHandler } from '../../core/worker/sign-in-routes.ts';
import { auditRefusal, codeChallengeFormat } from '../../core/worker/sign-in.ts';
import { replacing } from '../../platform/failure.ts';
import { clientIp } from '../../platform/http/client.ts';
import { notBefore } from '../../platform/not-before.ts';
import { limitCodes } from './limits.ts';
import { spendCode } from './object/spend-code.ts';
import { isTotpCode } from './shared/codes.ts';

const deadChallenge = () => new ApiError('invalid_challenge');

/** The second step of a sign-in. */
export const codeSignIn = defineSignInHandler({
  summary: '`challenge` with `code`',
  fields: { challenge: z.string().optional(), code: z.string().optional() },
  matches: ({ challenge }) => challenge !== undefined,
  async prove(context, { challenge, code }) {
    if (code === undefined) throw missing('code');
    const opened = await context.runtime.sealer.open(codeChallengeFormat, challenge);
    if (!opened) throw deadChallenge();
    const { userId, securityStamp, remember, first = newProof('password'), identity, ...singleUse } = opened;
    if (singleUse.expiresAt - CHALLENGE_TTL_MS < notBefore(context.runtime.settings)) throw deadChallenge();

    const authority = { actorId: userId, ip: clientIp(context), securityStamp };
    const profile = await limitCodes(context, { id: userId, securityStamp }, code, () =>
      changeUser(context.runtime, userId, spendCode, { code, challenge: singleUse, first, identity }, authority)
        .catch(replacing('invalid_credentials', deadChallenge))
        .catch(replacing('unauthorized', deadChallenge)),
    ).catch(auditRefusal(context, userId));
    const second = isTotpCode(normalizeCode(code)) ? 'totp' : 'recovery_code';
    return {
      profile,
      proof: { ...newProof(...first.methods, second), source: identity?.id ?? first.source, sso: first.sso },
      remember,
    };
  },
});
