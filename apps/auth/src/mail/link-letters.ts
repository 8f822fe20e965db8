// No mail greets by name: anybody can sign up under another's address, and would then write in our voice.
import type { Letter } from './layout.ts';

export interface Link {
  url: string;
  token: string;
  ttlSeconds: number;
}

const UNITS = [
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;

function lifetime({ ttlSeconds }: Link): string {
  const [unit, seconds] =
    ttlSeconds > 172_800 ? ['day', 86_400] : (UNITS.find(([, size]) => ttlSeconds >= size) ?? UNITS[2]);
  const count = Math.floor(ttlSeconds / seconds);
  return `The link works once, for ${count} ${unit}${count === 1 ? '' : 's'}.`;
}

const NOT_YOUR_ACCOUNT = 'If you did not open this account, do not confirm it. You can ignore this mail.';

/** The mails that carry a link. */
export const linkLetters = (product: string) => ({
  welcome: (link: Link): Letter => ({
    subject: `Welcome to ${product}: confirm your email address`,
    heading: `Welcome to ${product}`,
    paragraphs: ['Confirm that this address is yours, and your account is complete.'],
    action: { label: 'Confirm email address', url: link.url },
    closing: `${lifetime(link)} ${NOT_YOUR_ACCOUNT}`,
  }),

  confirmation: (link: Link): Letter => ({
    subject: `Confirm your email address for ${product}`,
    heading: 'Confirm your email address',
    paragraphs: [`Here is a new link to confirm the address of your ${product} account.`],
    action: { label: 'Confirm email address', url: link.url },
    closing: `${lifetime(link)} ${NOT_YOUR_ACCOUNT}`,
  }),

  emailChange: (link: Link): Letter => ({
    subject: `Confirm your new email address for ${product}`,
    heading: 'Confirm your new address',
    paragraphs: [`You asked to use this address for your ${product} account. The old one holds until you confirm.`],
    action: { label: 'Confirm new address', url: link.url },
    closing: `${lifetime(link)} If you did not ask for this, you can ignore this mail.`,
  }),

  invitation: (link: Link): Letter => ({
    subject: `You are invited to ${product}`,
    heading: `You are invited to ${product}`,
    paragraphs: ['An account is waiting for you. Choose a password to accept the invitation.'],
    action: { label: 'Choose a password', url: link.url },
    code: link.token,
    closing: `${lifetime(link)} After that, “Forgot password” on the sign-in page sends you a new one.`,
  }),

  reset: (link: Link, hasPasskeys: boolean): Letter => ({
    subject: `Reset your ${product} password`,
    heading: 'Reset your password',
    paragraphs: [
      `Somebody asked to reset the password of your ${product} account.`,
      `A new password signs you out on every device${hasPasskeys ? ', ends your API keys and removes your passkeys' : ' and ends your API keys'}.`,
    ],
    action: { label: 'Choose a new password', url: link.url },
    code: link.token,
    closing: `${lifetime(link)} If it was not you, ignore this mail: your password stays as it is.`,
  }),
});
