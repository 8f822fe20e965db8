// Providers, mailed codes, and an account that never has a password.
import { describe, expect, test } from 'vitest';
import { startAppSite } from '../src/browser/app-site.ts';
import { useChromium, WITH_AND_WITHOUT_JAVASCRIPT } from '../src/browser/chromium.ts';
import { codeOf, plugInAuthenticator, turnOnTotp } from '../src/browser/factors.ts';
import { inspect } from '../src/browser/inspect.ts';
import { MockProvider, newEmail, newPassword, useSystem } from '../src/index.ts';

const provider = await MockProvider.start();
const settings = {
  ...provider.settings('acme', { TRUST_EMAIL: 'true' }),
  ...provider.settings('other', { NAME: 'Other & <Co>', ISSUER: (await MockProvider.start()).url }),
  EMAIL_SIGNIN: 'on',
};
const system = useSystem({ shape: 'site', settings });
const open = useChromium(system);

const verifiedClaims = (email = newEmail()) => ({ sub: crypto.randomUUID(), email, email_verified: true });
const marked = (tab) => tab.page.locator('[title="Last used"]:visible').allInnerTexts();
const me = async ({ page }, path = '') => (await page.request.get(`/api/me${path}`)).json();

/** Presses the provider's button, and signs in there as a user with these claims. */
async function continueAs(tab, claims) {
  provider.claims = claims;
  await Promise.all([tab.page.waitForEvent('load'), tab.link('Continue with Acme').click()]);
}

async function enterMailedCode(tab, email) {
  await tab.sees('Check your email');
  await tab.submit({ Code: (await system.mail.takeCode(email)).code }, 'Continue');
}

async function askForCode(tab, email, path = '/signin') {
  await tab.visit(path);
  await tab.submit({ 'Email or username': email }, 'Email me a code');
  await tab.sees('Check your email');
  return system.mail.takeCode(email);
}

/** A tab on the account page of a user who has only ever signed in through the provider. */
async function newcomer(options) {
  const [tab, claims] = [await open(options), verifiedClaims()];
  await tab.visit('/signup');
  await continueAs(tab, claims);
  await tab.isAt('/account');
  await tab.ready();
  return { tab, claims, email: claims.email };
}

/**
 * Makes a recent sign-in stop counting, by changing the id of the identity that it used. Waiting has the same effect.
 */
function expireRecentSignIn(email) {
  const renumbered = `jsonb_set(identities, '{0,id}', to_jsonb(gen_random_uuid()))`;
  return system.sql(`update users set identities = ${renumbered} where email = $1`, email);
}

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('$mode', ({ javaScript }) => {
  const look = (tab, name) => javaScript && tab.ready().then(() => inspect(tab, name));

  test('a mailed code opens an account, after a mistyped email address, a wrong code, a new code and a reload', async () => {
    const [tab, email] = [await open({ javaScript }), newEmail()];
    await tab.visit('/signin?next=/todos');
    await tab.press('Email me a code');
    expect(await tab.problemOf('Email or username')).toMatch('Enter the email address');
    await tab.submit({ 'Email or username': `x${email}` }, 'Email me a code');
    await tab.link('Change the address').click();
    await tab.sees('Get a code by email');
    await look(tab, 'mail-address');
    await tab.field('Remember me').check();
    await tab.submit({ Email: email.toUpperCase() }, 'Email me a code');
    await system.mail.takeCode(email);
    await tab.press('Send a new code');
    const { code } = await system.mail.takeCode(email);
    await tab.submit({ Code: code.replace(/\d/, (digit) => String((Number(digit) + 1) % 10)) }, 'Continue');
    await tab.sees(/wrong/);
    await look(tab, 'mail-code');
    await tab.visit(tab.page.url());
    const inArabic = code.replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[digit]).replace(/.{4}/, '$& ');
    await tab.submit({ Code: inArabic }, 'Continue');
    await tab.isAt('/todos');
    expect(await me(tab)).toMatchObject({ email, has_password: false });
    expect((await tab.cookie('jwt_refresh')).expires).toBeGreaterThan(0);

    await tab.press('Sign out');
    await tab.isAt('/signin');
    await expect.poll(() => marked(tab)).toEqual(['Email me a code']);
    await look(tab, 'signin-ways');
  });

  test('an app’s request survives cancelling at the provider, verifying an email address, and the second factor', async () => {
    const [site, tab, user] = [await startAppSite(system), await open({ javaScript }), await system.user()];
    const { secret } = await turnOnTotp(user);
    const claims = { sub: crypto.randomUUID() };
    await tab.visit(site.signInPath());
    await continueAs(tab, { error: 'access_denied' });
    await tab.sees('You did not finish at Acme');
    await look(tab, 'provider-cancelled');
    await continueAs(tab, claims);
    await look(tab, 'provider-address');
    await tab.submit({ Email: user.email }, 'Email me a code');
    await enterMailedCode(tab, user.email);
    await tab.sees('Enter your code');
    await tab.submit({ Code: codeOf(secret, 1) }, 'Verify');
    expect((await site.signedIn(tab)).claims).toMatchObject({ sub: user.id, amr: expect.arrayContaining(['mfa']) });
    expect(await me(tab, '/identities')).toMatchObject([{ provider: 'acme' }]);
  });

  test('a user links an account, is told of one that is taken, and unlinks it', async () => {
    const [user, taken, own] = [await system.account(), verifiedClaims(), verifiedClaims()];
    await provider.signIn(system.device(), 'acme', taken);
    const tab = await open({ as: user, javaScript });
    async function link(claims) {
      provider.claims = claims;
      await tab.ready();
      await tab.press('Link Acme');
      await tab.fill({ 'Current password': user.password }, tab.dialog);
      await tab.button('Continue', tab.dialog).click();
    }
    await tab.visit('/account/security');
    await link(taken);
    await tab.sees('That account is linked elsewhere');
    await tab.link('Back to your account').click();
    await link(own);
    await tab.sees('The account is linked', tab.page.locator('body'));
    await tab.sees(own.email, tab.section('identities'));
    await tab.ready();
    await tab.confirm(`Unlink : Acme, ${own.email}`, 'Unlink account');
    await tab.sees('No linked accounts yet');
  });

  test('a form waits for reauthentication, and comes back as it was left', async () => {
    const { tab, claims, email } = await newcomer({ javaScript });
    const [session] = await me(tab, '/sessions');
    await tab.visit('/account/keys');
    await expireRecentSignIn(email);
    // The page was loaded while the sign-in still counted as recent.
    await tab.press('Create a key');
    await tab.field('Expires').selectOption('7');
    await tab.submit({ 'Key name': 'Nightly; 100% “ünï”' }, 'Create key', tab.dialog);
    await tab.sees('Show that it is you');
    await look(tab, 'proof');
    await continueAs(tab, verifiedClaims());
    await tab.sees('That is not your linked account');
    await continueAs(tab, claims);
    await tab.sees('Now you can go ahead', tab.dialog);
    await look(tab, 'proof-back');
    expect(await me(tab, '/keys')).toEqual([]);
    expect(await tab.field('Expires').inputValue()).toBe('7');
    await tab.press('Create key', tab.dialog);
    expect(await me(tab, '/keys')).toMatchObject([{ name: 'Nightly; 100% “ünï”' }]);

    await expireRecentSignIn(email);
    await tab.visit('/account/security');
    await look(tab, 'account-no-password');
    await tab.press('Set a password');
    await tab.press('Email me a code');
    await enterMailedCode(tab, email);
    const password = newPassword();
    await tab.submit({ 'New password': password, 'Confirm new password': password }, 'Set a password');
    await tab.button('Change password').waitFor();
    expect(await me(tab, '/sessions')).toMatchObject([{ id: session.id }]);
    await system.browser({ email, password });
  });
});

test('a link spends nothing in another browser, and signs in the one that asked, from any tab', async () => {
  const [tab, scanner, user] = [await open(), await open(), await system.user()];
  const { secret } = await turnOnTotp(user);
  const { link, code } = await askForCode(tab, user.email, '/signin?next=/todos');
  const path = `/signin/links/${link}`;
  await scanner.visit(path);
  await scanner.sees('Enter the code where you asked for it');
  expect(await scanner.page.content()).not.toContain(user.email);
  await inspect(scanner, 'link-elsewhere');
  await scanner.page.request.post(path, { form: {}, headers: { Origin: system.url } });
  expect((await scanner.page.request.get('/api/me')).status()).toBe(401);

  const second = await tab.another();
  await second.visit(path);
  await inspect(second, 'link-here');
  await second.press('Continue');
  await second.submit({ Code: codeOf(secret, 1) }, 'Verify');
  await second.isAt('/todos');
  await tab.submit({ Code: code }, 'Continue');
  await tab.sees(`this browser is signed in as ${user.email}`);
  await inspect(tab, 'already-in');
  await tab.link('Continue').click();
  await tab.isAt('/todos');
});

test('two tabs each keep their own provider sign-in and destination, and the back button works', async () => {
  const [first, claims] = [await open(), { ...verifiedClaims(), email_verified: false }];
  const second = await first.another();
  await first.visit('/signin?next=/todos');
  await first.field('Remember me').check();
  await continueAs(first, claims);
  await first.sees('lets you sign in with Acme');
  await second.visit('/signup?next=/account/activity');
  await inspect(second, 'signup-ways');
  await continueAs(second, { sub: crypto.randomUUID() });
  await second.sees('What is your email address?');

  await enterMailedCode(first, claims.email);
  await first.isAt('/todos');
  expect((await first.cookie('jwt_refresh')).expires).toBeGreaterThan(0);
  await first.page.goBack();
  await first.sees('You are signed in');

  const email = newEmail();
  await second.submit({ Email: email }, 'Email me a code');
  await second.visit(`/signin/links/${(await system.mail.takeCode(email)).link}`);
  await second.sees(`Going on signs ${claims.email} out`);
  await second.press('Continue');
  await second.isAt('/account/activity');
  expect((await me(second)).email).toBe(email);
  await second.press('Sign out');
  await expect.poll(() => marked(second)).toEqual(['Continue with Acme']);
});

test('prompt=login is met by a provider or a mailed code, in the same session', async () => {
  const [site, { tab, claims, email }] = [await startAppSite(system), await newcomer()];
  await tab.page.goto(site.signInPath());
  const { sid } = (await site.signedIn(tab)).claims;
  await tab.visit(site.signInPath({ prompt: 'login' }));
  await continueAs(tab, claims);
  expect((await site.signedIn(tab)).claims.sid).toBe(sid);
  expect(provider.requests.at(-1).prompt).toMatch('login');

  const { code } = await askForCode(tab, email, site.signInPath({ prompt: 'login' }));
  await tab.submit({ Code: code }, 'Continue');
  expect((await site.signedIn(tab)).claims.sid).toBe(sid);
});

test('a user with no password keeps their last sign-in method, adds factors, changes email, and deletes the account', async () => {
  const { tab, claims, email } = await newcomer();
  await tab.visit('/account/security');
  await tab.confirm(`Unlink : Acme, ${email}`, 'Unlink account');
  await tab.sees(/way/, tab.dialog.getByRole('alert'));

  await expireRecentSignIn(email);
  await tab.visit('/account');
  const changedTo = newEmail();
  await tab.submit({ 'New email': changedTo }, 'Change email');
  await continueAs(tab, claims);
  await tab.ready();
  await tab.press('Change email');
  await tab.visit(`/confirmations/${await system.mail.takeLink(changedTo, 'confirmations')}`);
  await tab.press('Confirm address');
  await tab.isAt('/account');

  await expireRecentSignIn(changedTo);
  await tab.visit('/account/authenticator');
  await tab.press('Continue');
  await continueAs(tab, claims);
  await tab.ready();
  await tab.press('Continue');
  const secret = await tab.page.locator('main code').innerText();
  await tab.submit({ Code: codeOf(secret) }, 'Turn on');
  const recoveryCode = await tab.page.locator('main li').first().innerText();

  // With TOTP on, reauthentication needs a TOTP code too.
  await plugInAuthenticator(tab);
  await tab.visit('/account/security');
  await tab.confirm('Add a passkey', 'Continue', { 'Passkey name': 'Laptop' });
  await continueAs(tab, claims);
  await tab.submit({ Code: recoveryCode }, 'Verify');
  await tab.sees('Now you can go ahead', tab.dialog);
  await tab.submit({ Code: codeOf(secret, 1) }, 'Continue', tab.dialog);
  await tab.sees('Your passkey is added.');
  const [session] = await me(tab, '/sessions');
  await tab.visit('/account');
  await expireRecentSignIn(changedTo);
  await tab.confirm('Delete account', 'Delete my account');
  await tab.press('Use a passkey');
  await tab.sees('Now you can go ahead', tab.dialog);
  expect(await me(tab, '/sessions')).toMatchObject([{ id: session.id }]);
  await tab.press('Delete my account', tab.dialog);
  await tab.sees(/week|undo/, tab.dialog.getByRole('alert'));
  await system.sql(`update users set moves = '[]' where email = $1`, changedTo);
  await tab.press('Delete my account', tab.dialog);
  await tab.isAt(/^\/signin/);
  expect(await system.sql('select from users where email = $1', changedTo)).toEqual([]);
});

test('a confirmation link lets a signed-out user with no password sign in first', async () => {
  const { tab, claims } = await newcomer();
  const changedTo = newEmail();
  await tab.submit({ 'New email': changedTo }, 'Change email');
  const elsewhere = await open();
  await elsewhere.visit(`/confirmations/${await system.mail.takeLink(changedTo, 'confirmations')}`);
  await elsewhere.link('Sign in to it first').click();
  await continueAs(elsewhere, claims);
  await elsewhere.press('Confirm address');
  await elsewhere.sees(new RegExp(`${changedTo}\\s+Confirmed`));
});

test('another account’s passkey does not reauthenticate the user, or switch accounts', async () => {
  const [other, claims] = [await system.account(), verifiedClaims()];
  const tab = await open({ as: other });
  await plugInAuthenticator(tab);
  await tab.visit('/account/security');
  await tab.confirm('Add a passkey', 'Continue', { 'Passkey name': 'Laptop', 'Current password': other.password });
  await tab.sees('Your passkey is added.');
  // The account page would be notified that its session has ended, and the sign-in page would use the passkey.
  await tab.page.goto('about:blank');
  provider.claims = claims;
  await tab.visit('/api/providers/acme/start');
  const second = await tab.another();
  await plugInAuthenticator(second);
  await second.visit('/account/security');
  await second.confirm('Add a passkey', 'Continue', { 'Passkey name': 'Phone' });
  await second.sees('Your passkey is added.');
  await second.page.close();
  await expireRecentSignIn(claims.email);
  await tab.visit('/signin/proof');
  await tab.press('Use a passkey');
  await tab.sees('That passkey is for another account.');
  expect((await me(tab)).email).toBe(claims.email);
});

test('an invitation is accepted by a provider or a code, and an admin sees the sign-in methods', async () => {
  const [tab, byProvider, byCode] = [await open(), newEmail(), newEmail()];
  const admin = await system.sharedAdmin();
  async function openInvitation(email) {
    const { json } = await admin.device.post('/api/admin/users', { email }).expect(201);
    await tab.page.context().clearCookies();
    await tab.visit(`/password_resets/${await system.mail.takeLink(email, 'password_resets')}`);
    expect(system.mail.to(email)[0].text).toMatch(/or sign in with Acme or .* or a mailed code/);
    return json.id;
  }
  await openInvitation(byCode);
  await inspect(tab, 'invitation-ways');
  await tab.press('Email me a code');
  await enterMailedCode(tab, byCode);
  await tab.isAt('/account');
  const id = await openInvitation(byProvider);
  await continueAs(tab, verifiedClaims(byProvider));
  expect(await me(tab)).toMatchObject({ id, confirmed: true });

  const dashboard = await open({ as: admin });
  await dashboard.visit(`/admin/users/${id}`);
  await dashboard.sees(new RegExp(`Password\\s+None[^]*Acme\\s+${byProvider}`), dashboard.section('ways'));
  await inspect(dashboard, 'user-ways');
});

test('each problem has its own message and a next step, and the URL cannot put text on the page', async () => {
  const problems = `stale cancelled failed not_offered not_linked taken wrong_domain signup_closed account_disabled
    email_unconfirmed limit_reached throttled unavailable`.split(/\s+/);
  const [tab, titles] = [await open({ javaScript: false }), new Set()];
  for (const problem of problems) {
    await tab.visit(`/signin/provider?problem=${problem}&provider=acme&to=sign_in&next=/todos`);
    titles.add(await tab.page.locator('h1').innerText());
    expect(await tab.link('Back to sign-in').getAttribute('href')).toBe('/signin?next=%2Ftodos');
  }
  expect(titles.size).toBe(problems.length);

  await tab.visit('/signin/provider?problem=call-555&provider=call-555&next=//example.com');
  expect(await tab.page.locator('main').innerHTML()).not.toMatch(/call-555|example\.com/);
  for (const path of ['/signin/provider?attempt=..', '/api/providers/acme/callback?state=old&code=old']) {
    await tab.visit(path);
    await tab.sees('That attempt is over');
  }
});

test('where only some domains may sign up, each method says which, and promises no mail', async () => {
  await system.restart({ SIGNUP_DOMAINS: 'example.org,example.net' });
  const tab = await open({ javaScript: false });
  await tab.visit('/signup');
  await tab.sees('An address at example.org or example.net.');
  await continueAs(tab, verifiedClaims());
  await tab.sees('Only addresses at example.org or example.net can.');
  await tab.link('Back to sign-in').click();
  await tab.submit({ 'Email or username': newEmail() }, 'Email me a code');
  await tab.sees(/has an account or an invitation.*A new account needs an address at example.org or example.net/);
});
