/** Every mail. */
export const mail = {
  terms: 'Terms',
  privacy: 'Privacy',
  support: 'Support',
  or_open: 'Or open',
  paste_code: 'On another device? Paste this code on the “Forgot password” page:',
  subject: '{product}: {heading}',
  two_sentences: '{first} {second}',
  choose_password: 'Choose a password',
  choose_new_password: 'Choose a new password',
  reset_my_password: 'Reset my password',
  if_unexpected: 'If you expected this, there is nothing to do. If not, reset your password now.',

  'link.day': 'The link works once, for {count, plural, one {# day} other {# days}}.',
  'link.hour': 'The link works once, for {count, plural, one {# hour} other {# hours}}.',
  'link.minute': 'The link works once, for {count, plural, one {# minute} other {# minutes}}.',
  'link.second': 'The link works once, for {count, plural, one {# second} other {# seconds}}.',
  'link.afterwards': 'After that, “Forgot password” on the sign-in page sends you a new one.',

  'welcome.subject': 'Welcome to {product}: confirm your email address',
  'welcome.heading': 'Welcome to {product}',
  'welcome.text': 'Confirm that this address is yours, and your account is complete.',
  'confirmation.subject': 'Confirm your email address for {product}',
  'confirmation.heading': 'Confirm your email address',
  'confirmation.text': 'Here is a new link to confirm the address of your {product} account.',
  'confirmation.action': 'Confirm email address',
  'confirmation.closing': 'If you did not open this account, do not confirm it. You can ignore this mail.',
  'invitation.heading': 'You are invited to {product}',
  'invitation.text': 'An account is waiting for you. Choose a password to accept the invitation.',
  'invitation.text.ways':
    'An account is waiting for you. Choose a password to accept the invitation, or sign in with {ways}.',
  'invitation.either': '{first} or {second}',
  'invitation.mailed_code': 'a mailed code',
  'invitation.accept': 'Accept the invitation',
  'taken.subject': 'You already have a {product} account',
  'taken.heading': 'You already have an account',
  'taken.sign_up': 'Somebody tried to sign up with this address, but it has an account already. Nothing was changed.',
  'taken.unconfirmed':
    'Somebody tried to sign up with this address. It has an account already, which was never confirmed and keeps its first password. To use the account, reset its password.',
  'taken.move':
    'Somebody tried to move another account to this address, but it has an account already. Nothing was changed.',
  'taken.action': 'Sign in',
  'taken.closing': 'If you do not know the password, reset it at {url}',

  'reset.subject': 'Reset your {product} password',
  'reset.heading': 'Reset your password',
  'reset.text': 'Somebody asked to reset the password of your {product} account.',
  'reset.ends': 'A new password signs you out on every device and ends your API keys.',
  'reset.ends_passkeys': 'A new password signs you out on every device, ends your API keys and removes your passkeys.',
  'reset.unlinks': 'It also unlinks the accounts elsewhere that you sign in with.',
  'reset.closing': 'If it was not you, ignore this mail: your password stays as it is.',
  'password_changed.heading': 'Your password was changed',
  'password_changed.text': 'Your other devices were signed out.',
  'password_reset.text':
    'Your password was set with a link sent to this address. Every device was signed out, and your API keys were ended.',
  'password_reset.passkeys': 'Your passkeys were removed too: you can add them again on your account page.',
  'password_reset.identities':
    'Your linked accounts and any passkeys were removed too: you can add them again on your account page.',
  'restored.heading': 'Your account has this address again',
  'restored.text': 'Any passkeys and linked accounts were removed.',
  'restored.totp': 'The authenticator app was turned off, since somebody else may have set it up.',
  'restored.totp_stays':
    'The authenticator app is still on. If it is not yours, ask whoever runs {product} to remove it.',

  'new_address.subject': 'Confirm your new email address for {product}',
  'new_address.heading': 'Confirm your new address',
  'new_address.text': 'You asked to use this address for your {product} account. The old one holds until you confirm.',
  'new_address.action': 'Confirm new address',
  'new_address.closing': 'If you did not ask for this, you can ignore this mail.',
  'moving.heading': 'Your email address is about to change',
  'moving.text':
    'Somebody who is signed in as you asked to move your account to {address}. This address holds until that one is confirmed.',
  'moving.closing':
    'Once the account has moved, a reset sends nothing here. You then get a mail with a link that undoes the move.',
  'moved.heading': 'Your email address was changed',
  'moved.text': 'Your {product} account has moved to {address}. If that was you, there is nothing to do.',
  'moved.if_not':
    'If not, somebody else has got into it. Take it back: the link restores this address, lets you choose a new password and signs everybody out.',
  'moved.action': 'Undo the change',
  'moved.closing': 'Keep it to yourself: it works even after the password or the address has changed again.',
  'farewell.heading': 'Your account no longer uses this address',
  'farewell.by_admin': 'An admin moved the account to another address. Every device was signed out.',
  'farewell.undone': 'The change of address was undone from the former address, and a new password was set.',
  'farewell.changed_back': 'The account was changed back to an email address that it had in the last week.',
  'farewell.if_unexpected': 'If you expected this, there is nothing to do. If not, tell whoever runs {product}.',
  'farewell.action': 'Open {product}',
  'deleted.heading': 'Your account was deleted',
  'deleted.text': 'Somebody who was signed in as you deleted your account. This cannot be undone.',
  'address_set.subject': 'Choose a password for your {product} account',
  'address_set.heading': 'Your account has a new address',
  'address_set.text':
    'An admin moved your {product} account to this address. Its password, passkeys, linked accounts and API keys were removed, and every device was signed out.',

  'totp_enabled.heading': 'Two-step sign-in is on',
  'totp_enabled.text':
    'Every way to sign in but a passkey now also takes a code from your authenticator app. Keep your recovery codes safe.',
  'totp_disabled.heading': 'Two-step sign-in is off',
  'totp_disabled.text':
    'Your authenticator app and recovery codes were removed. Signing in no longer asks for their codes.',
  'codes_replaced.heading': 'Your recovery codes were replaced',
  'codes_replaced.text': 'The old ones no longer work.',
  'code_used.heading': 'A recovery code was used',
  'code_used.text': 'It will not work again. You can make new ones on your account page.',
  'codes_guessed.heading': 'Somebody may be trying to get into your account',
  'codes_guessed.text':
    'Somebody got past your password, or another way that you sign in, and then entered too many wrong codes. They were stopped, and each further round makes them wait longer.',
  'codes_guessed.if_you':
    'If it was you, check the clock of the device with your authenticator app, or use a recovery code in a quarter of an hour.',
  'codes_guessed.if_not':
    'If it was not, reset your password now. That shuts them out, and lets you in without the wait.',
  'passkey_added.heading': 'A passkey was added',
  'passkey_added.text': 'It signs in to your account without your password.',
  'passkey_renamed.heading': 'A passkey was renamed',
  'passkey_renamed.text': 'It works as before.',
  'passkey_removed.heading': 'A passkey was removed',
  'passkey_removed.text': 'It no longer signs in to your account.',
  'key_created.heading': 'An API key was created',
  'key_created.text': 'It has access to your account even after you sign out. You can revoke it on your account page.',
  'app_connected.heading': 'An app or device was connected to your account',
  'app_connected.text': 'It keeps its access after you sign out. You can disconnect it on your account page.',
  'factors_removed.heading': 'Your second factors were removed',
  'factors_removed.text':
    'An admin removed your authenticator app and passkeys. Every device was signed out, and your API keys were ended. Sign in to set them up again.',

  'code.subject.sign_in': 'Your code to sign in to {product}',
  'code.subject.sign_up': 'Your code to open your {product} account',
  'code.subject.provider': 'Your code to use {provider} with {product}',
  'code.heading': 'Your code',
  'code.heading.provider': 'Continue with {provider}',
  'code.provider':
    'Somebody came from {provider} and gave this address. The code lets their {provider} account sign in as you from now on.',
  'code.unconfirmed':
    'This address was never confirmed. Unless you are already signed in to the account, the password that was chosen for it will be removed, and so will any linked accounts.',
  'code.enter.sign_in': 'Enter this code to sign in to {product}:',
  'code.enter.sign_up': 'Enter this code to open your {product} account:',
  'code.action': 'Continue',
  'code.closing':
    'It works once, for ten minutes, and the link only in the browser that asked. Give it to nobody. If you did not ask, ignore this mail.',
  'claimed.heading': 'Your account no longer has its password',
  'claimed.text':
    'You showed that this address is yours. The account was opened before anybody had, so its password and other ways in were removed, and its devices signed out. You can set a password on your account page.',
  'linked.heading': '{provider} was linked to your account',
  'linked.text': 'An account at {provider} can now sign in to yours. Your account page shows which.',
  'unlinked.heading': '{provider} was unlinked from your account',
  'unlinked.text': 'That account at {provider} can no longer sign in to yours.',

  'new_admin.heading': 'There is a new admin',
  'new_admin.text': '{address} has become an admin of {product}, and can change every account.',
  'new_admin.if_unexpected':
    'If nobody expected this, disable the account now. Its events show who did it, and with which API key if they used one. If they show nothing, it was done on the command line or in the database.',
  'new_admin.action': 'See the account',
  'admin_access.app': 'An app was registered or changed',
  'admin_access.webhook': 'A webhook was added or changed',
  'admin_access.text':
    'The admin {address} did this. It can get users’ data, and goes on working when that admin’s API key or session is revoked. If nobody expected it, remove it now.',
  'admin_access.action': 'See it on the dashboard',
  'webhook_off.heading': 'A webhook was turned off',
  'webhook_off.text': 'The receiver at {host} has taken no delivery for three days, or has answered that it is gone.',
  'webhook_off.mend': 'Mend it and turn the webhook on again. It is then sent what it missed in the last seven days.',
  'webhook_off.action': 'See the webhook',
  'org_invitation.heading': 'You are invited to an organisation',
  'org_invitation.text': '{sender} invites you to join an organisation on {product}. Its members named it “{org}”.',
  'org_invitation.action': 'See the invitation',
  'org_invitation.closing': 'If you do not know the sender, ignore this mail.',
  'member_removed.heading': 'You were removed from an organisation',
  'member_removed.text':
    'You are no longer a member of the organisation named “{org}”. Your account and your other organisations are not affected.',
  'owners.heading': 'Single sign-on for {org}',
  'owners.domain_added':
    'The domain {domain} was added to your organisation. If you did not expect this, check who its owners are.',
  'owners.domain_verified':
    'The domain {domain} was verified. Your organisation’s identity provider can now sign in accounts at it.',
  'owners.domain_lapsed':
    'The DNS record that verified {domain} is gone. Until you publish it again, nobody new can use single sign-on, and another organisation can verify the domain.',
  'owners.domain_removed':
    'The domain {domain} was removed from your organisation. Accounts at it can no longer use single sign-on.',
  'owners.sso_changed':
    'Your organisation’s single sign-on connection was changed. If you did not expect this, disable it and read the audit log.',
  'owners.certificate_expires':
    'Your identity provider’s signing certificate is valid until {date}. Make a new one there, and save its metadata here before it starts to use it.',
  'owners.action': 'See the settings',
} as const;
