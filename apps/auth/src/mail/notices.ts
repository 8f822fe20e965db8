import type { Settings } from '@gatehouse/rules';
import type { NoticeKind } from './jobs.ts';
import type { Letter } from './layout.ts';

const RESET_DONE =
  'Your password was set with a link sent to this address. Every device was signed out, and your API keys were ended.';

/** A heading and a paragraph for each change that its owner must hear of. */
const CHANGES: Record<Exclude<NoticeKind, 'signup_taken'>, [string, string]> = {
  password_changed: ['Your password was changed', 'Your other devices were signed out.'],
  password_reset: ['Your password was changed', RESET_DONE],
  password_reset_without_passkeys: [
    'Your password was changed',
    `${RESET_DONE} Your passkeys were removed too: you can add them again on your account page.`,
  ],
  totp_enabled: [
    'Two-step sign-in is on',
    'Signing in with your password now also takes a code from your authenticator app. Keep your recovery codes safe.',
  ],
  totp_disabled: [
    'Two-step sign-in is off',
    'Your authenticator app and recovery codes were removed. Your password alone now opens your account.',
  ],
  recovery_codes_replaced: ['Your recovery codes were replaced', 'The old ones no longer work.'],
  recovery_code_used: [
    'A recovery code was used',
    'It will not work again. You can make new ones on your account page.',
  ],
  passkey_added: ['A passkey was added', 'It signs in to your account without your password.'],
  passkey_renamed: ['A passkey was renamed', 'It works as before.'],
  passkey_removed: ['A passkey was removed', 'It no longer signs in to your account.'],
  factors_removed: [
    'Your second factors were removed',
    'An admin removed your authenticator app and passkeys. Every device was signed out, and your API keys were ended. Sign in with your password to set them up again.',
  ],
};

const resetPage = ({ APP_URL }: Settings) => `${APP_URL}/forgot_password`;

function changeNotice(settings: Settings, heading: string, paragraph: string): Letter {
  return {
    subject: `${settings.PRODUCT_NAME}: ${heading}`,
    heading,
    paragraphs: [paragraph, 'If you expected this, there is nothing to do. If not, reset your password now.'],
    action: { label: 'Reset my password', url: resetPage(settings) },
  };
}

function takenNotice(settings: Settings, attempt: string): Letter {
  return {
    subject: `You already have a ${settings.PRODUCT_NAME} account`,
    heading: 'You already have an account',
    paragraphs: [`Somebody tried to ${attempt}, but it has an account already. Nothing was changed.`],
    action: { label: 'Sign in', url: `${settings.APP_URL}/signin` },
    closing: `If you do not know the password, reset it at ${resetPage(settings)}`,
  };
}

export function notice(settings: Settings, kind: NoticeKind): Letter {
  return kind === 'signup_taken'
    ? takenNotice(settings, 'sign up with this address')
    : changeNotice(settings, ...CHANGES[kind]);
}

export function addressInUseNotice(settings: Settings): Letter {
  return takenNotice(settings, 'move another account to this address');
}

export function emailChangeNotice(settings: Settings, newAddress: string): Letter {
  const paragraph = `Somebody who knows your password asked to move your account to ${newAddress}. This address holds until that one is confirmed.`;
  return changeNotice(settings, 'Your email address is about to change', paragraph);
}
