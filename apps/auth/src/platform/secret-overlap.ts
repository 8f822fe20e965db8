import { ApiError } from '@gatehouse/http';

const MAX_EARLIER_SECRETS = 4;

/**
 * The secrets of an app or a webhook that stay valid beside a new one. The present secret gets the overlap, and earlier
 * ones keep the time that they were promised. An overlap of 0 is for a leak, and ends them all.
 */
export function overlappingSecrets<Secret extends { expiresAt: number | null }>(
  secrets: Secret[],
  overlapMs: number,
): Secret[] {
  if (overlapMs === 0) return [];
  const now = Date.now();
  const valid = secrets
    .map((secret) => ({ ...secret, expiresAt: secret.expiresAt ?? now + overlapMs }))
    .filter(({ expiresAt }) => expiresAt > now);
  if (valid.length <= MAX_EARLIER_SECRETS) return valid;
  throw new ApiError('limit_reached', {
    message: `${MAX_EARLIER_SECRETS} earlier secrets are still valid. Wait until one expires, or end them all at once with an overlap of 0.`,
  });
}
