import { t } from '#lib/messages.ts';

export function supportsPasskeys(): boolean {
  return typeof PublicKeyCredential === 'function';
}

/** Why the browser did not create or use a passkey. For privacy, browsers report no more detail than this. */
export function explainPasskeyFailure(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'InvalidStateError') return t('passkey.known');
  if (name === 'NotAllowedError') return t('passkey.cancelled');
  return t('passkey.failed');
}
