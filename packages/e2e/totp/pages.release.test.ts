import jsQR from 'jsqr';
import { describe, expect, test } from 'vitest';
import { useChromium, WITH_AND_WITHOUT_JAVASCRIPT } from '../src/browser/chromium.ts';
import { codeOf, plugInAuthenticator, turnOnTotp } from '../src/browser/factors.ts';
import { expectSignedOut, useSystem } from '../src/index.ts';

const system = useSystem({ shape: 'site', settings: { ADMIN_SECOND_FACTOR: 'required' } });
const open = useChromium(system);

const shownCodes = (tab) =>
  tab.page.getByRole('list', { name: 'Recovery codes' }).getByRole('listitem').allInnerTexts();

/** Reads the QR code as a phone would: from the pixels on the screen. */
async function scan({ page }) {
  const picture = await page.getByRole('img', { name: /QR code/ }).screenshot();
  const { pixels, width, height } = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([bytes]));
    const { width, height } = image;
    const canvas = new OffscreenCanvas(width, height).getContext('2d');
    canvas.drawImage(image, 0, 0);
    return { pixels: canvas.getImageData(0, 0, width, height).data, width, height };
  }, Uint8Array.from(picture));
  return new URL(jsQR(pixels, width, height).data);
}

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('$mode', ({ javaScript }) => {
  test('an admin with no factor is led to set one up, and then to the page that they wanted', async () => {
    const admin = await system.account({ role: 'admin' });
    const tab = await open({ as: admin, javaScript });
    await tab.visit('/admin/users?role=admin');
    await tab.sees('The dashboard needs a second factor');
    await tab.link('Set up').click();
    await tab.submit({ 'Current password': admin.password }, 'Continue');
    const secret = await tab.page.locator('main code').innerText();
    await tab.submit({ Code: '12345' }, 'Turn on');
    expect(await tab.problemOf('Code')).toBeTruthy();
    await tab.sees(secret);
    if (javaScript) expect((await scan(tab)).searchParams.get('secret')).toBe(secret);
    await tab.submit({ Code: codeOf(secret) }, 'Turn on');
    expect(new Set(await shownCodes(tab)).size).toBe(10);

    await tab.link('I have saved them').click();
    await tab.press('Sign in again');
    await tab.field('Remember me').check();
    await tab.signIn(admin);
    await tab.submit({ Code: '12345' }, 'Verify');
    expect(await tab.problemOf('Code')).toMatch(/wrong/);
    await tab.submit({ Code: codeOf(secret, 1).replace(/^.../, '$& ') }, 'Verify');
    await tab.isAt('/admin/users?role=admin');
    await tab.sees(new RegExp(`${admin.email}\\s+Admin\\s+Active\\s+Authenticator`));
    expect((await tab.cookie('jwt_refresh')).expires).toBeGreaterThan(0);
  });

  test('a user signs in with a recovery code, replaces the codes, and turns the app off', async () => {
    const user = await system.user();
    const { recoveryCodes } = await turnOnTotp(user);
    const tab = await open({ javaScript });
    await tab.visit('/account/security');
    await tab.signIn(user);
    await tab.sees('Ask an admin');
    await tab.submit({ Code: recoveryCodes[0] }, 'Verify');
    await tab.sees('9 codes left');

    await tab.confirm(/^Replace/, 'Replace them', { 'Current password': user.password, Code: recoveryCodes[1] });
    await tab.sees('10 codes left');
    const [newCode] = await shownCodes(tab);
    await tab.showsInFocus(newCode);
    await tab.reload();
    await tab.sees(/cannot be shown again[^]*10 codes left/);
    await tab.confirm('Turn off', 'Turn it off', { 'Current password': user.password, Code: newCode });
    await tab.sees('Your authenticator app is turned off.');
    await system.browser(user);
  });
});

test('a code step that is no longer valid goes back to the password', async () => {
  const [tab, user] = [await open({ javaScript: false }), await system.user()];
  const { secret } = await turnOnTotp(user);
  await tab.visit('/signin');
  await tab.signIn(user);
  await system.resetPassword(user.email);
  await tab.submit({ Code: codeOf(secret, 1) }, 'Verify');
  await tab.sees(/Email or username[^]*This sign-in has expired/);
});

test('a passkey is added, signs in through autofill with no code, and gives no access once removed', async () => {
  const user = await system.account();
  const tab = await open({ as: user });
  const { secret } = await turnOnTotp({ ...user, device: await system.browser(user) });
  await plugInAuthenticator(tab);
  await tab.visit('/account/security');
  const proof = { 'Current password': user.password, Code: codeOf(secret, 1) };
  await tab.confirm('Add a passkey', 'Continue', { 'Passkey name': 'Laptop', ...proof });
  await tab.sees('Your passkey is added.');
  await tab.confirm(/^Rename/, 'Save', { 'Passkey name': 'Work laptop' });

  // The virtual authenticator accepts the offer in the autofill as soon as the sign-in page makes it.
  await tab.page.context().clearCookies();
  await tab.visit('/account/security');
  await tab.sees(/Work laptop\s+Added .* last used/, tab.section('passkeys'));

  await tab.confirm(/^Remove/, 'Remove passkey', { 'Current password': user.password });
  await tab.sees('No passkeys yet');
  await tab.press('Sign out');
  await tab.sees('This passkey was not accepted.');
});

test('autofill offers a passkey again after it was cancelled, and after it was refused', async () => {
  const tab = await open();
  await tab.page.addInitScript(() => {
    const unknown = {
      id: 'AAAA',
      rawId: new ArrayBuffer(3),
      type: 'public-key',
      getClientExtensionResults: () => ({}),
    };
    const answers = [
      () => Promise.reject(new DOMException('Cancelled', 'NotAllowedError')),
      async () => ({ ...unknown, response: {} }),
      () => new Promise(() => {}),
    ];
    window.offers = [];
    PublicKeyCredential.isConditionalMediationAvailable = async () => true;
    navigator.credentials.get = ({ mediation }) => answers[window.offers.push(mediation) - 1]();
  });
  await tab.visit('/signin');
  await expect.poll(() => tab.page.evaluate(() => window.offers)).toEqual(Array(3).fill('conditional'));
  expect(await tab.page.getByRole('alert').count()).toBe(1);
});

test('where there is no autofill a button asks for the passkey, and a refusal can be tried again', async () => {
  const user = await system.account();
  const tab = await open({ as: user });
  await tab.page.addInitScript(() => (PublicKeyCredential.isConditionalMediationAvailable = async () => false));
  const authenticator = await plugInAuthenticator(tab);
  await authenticator.setVerified(false);
  await tab.visit('/account/security');
  await tab.confirm('Add a passkey', 'Continue', { 'Passkey name': 'Phone', 'Current password': user.password });
  await tab.sees('cancelled or timed out');
  await authenticator.setVerified(true);
  await tab.press('Try again');
  await tab.sees('Your passkey is added.');

  await tab.press('Sign out');
  await tab.visit('/todos');
  await tab.press('Use a passkey');
  await tab.isAt('/todos');
});

test('an admin removes the factors of a user who has lost them', async () => {
  const [admin, user, tab] = [await system.admin(), await system.user(), await open()];
  const [{ secret }] = [await turnOnTotp(admin), await turnOnTotp(user)];
  await tab.visit(`/admin/users/${user.id}`);
  await tab.signIn(admin);
  await tab.submit({ Code: codeOf(secret, 1) }, 'Verify');
  await tab.sees(/Second factor\s+Authenticator/);
  await tab.confirm('Remove second factors', 'Remove them');
  await tab.sees(/Second factor\s+None/);
  await expectSignedOut(user.device);
  await system.browser(user);
});
