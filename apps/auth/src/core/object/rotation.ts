// Bounds a session's size. Only a client that refreshes in a tight loop exceeds it within one grace period.
const MAX_REMEMBERED = 500;

/** The state of refresh token rotation, for a session or a grant. */
export interface Rotation {
  /** The generation of the current refresh token. */
  generation: number;
  /** Whether the client has shown that it received this generation. */
  received: boolean;
  /** When each earlier generation was replaced, latest first. */
  replacedAt: number[];
}

export const firstRotation = (): Rotation => ({ generation: 1, received: false, replacedAt: [] });

export function rotate({ generation, replacedAt }: Rotation, now: number, graceMs: number): Rotation {
  const recent = replacedAt.filter((at) => now - at < graceMs).slice(0, MAX_REMEMBERED);
  return { generation: generation + 1, received: false, replacedAt: [now, ...recent] };
}

/** Decides whether a refresh token is the current one, a harmless replay of a replaced one, or a sign of theft. */
export function classifyRefreshToken(
  rotation: Rotation,
  generation: number,
  now: number,
  graceMs: number,
): 'current' | 'replay' | 'stolen' {
  const behind = rotation.generation - generation;
  if (behind === 0) return 'current';
  const tabsRaced = now - (rotation.replacedAt[behind - 1] ?? 0) < graceMs;
  const replyWasLost = behind === 1 && !rotation.received;
  return tabsRaced || replyWasLost ? 'replay' : 'stolen';
}
