// The pages between an app and its user: sign-in, consent and logout.
import { describe, expect, test } from 'vitest';
import { registerOpenApp, startAppSite } from '../src/browser/app-site.ts';
import { useChromium, WITH_AND_WITHOUT_JAVASCRIPT } from '../src/browser/chromium.ts';
import { codeOf, plugInAuthenticator, turnOnTotp } from '../src/browser/factors.ts';
import { CALLBACK, newEmail, newPassword, OAuthApp, registerApp, RESOURCE, useSystem } from '../src/index.ts';

const settings = { APP_REGISTRATION: 'open', OPEN_RESOURCES: RESOURCE };
const system = useSystem({ shape: 'site', settings });
const open = useChromium(system);

const MARKUP = '<img src=x onerror=alert(1)>"&amp;';
const linkFor = async (email, page) => `/${page}/${await system.mail.takeLink(email, page)}`;
/** The pages under /oauth have no script to wait for. */
const go = (tab, path) => tab.page.goto(path);

async function goToSignIn(tab, path) {
  await tab.visit(path);
  await tab.isAt(/^\/signin\?next=%2Foauth%2Fauthorize%3F/);
}

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('$mode', ({ javaScript }) => {
  test('a request survives a reset and the second factor, and sign-in names the app', async () => {
    const [site, tab, user] = [
      await startAppSite(system, { name: MARKUP }),
      await open({ javaScript }),
      await system.user(),
    ];
    const { secret } = await turnOnTotp(user);
    await goToSignIn(tab, site.signInPath({ login_hint: user.email }));
    await tab.sees(`Continue to ${MARKUP}.`);
    expect(await tab.field('Email or username').inputValue()).toBe(user.email);
    await tab.link('Forgot password?').click();
    await tab.submit({ Email: user.email }, 'Send reset link');
    await tab.visit(await linkFor(user.email, 'password_resets'));
    const password = newPassword();
    await tab.submit({ 'New password': password, 'Confirm new password': password }, 'Set password');
    await tab.submit({ Password: password }, 'Sign in');
    await tab.submit({ Code: codeOf(secret, 1) }, 'Verify');
    expect((await site.signedIn(tab)).claims).toMatchObject({ sub: user.id, amr: expect.arrayContaining(['mfa']) });
  });

  test('a stranger signs up, reads what is asked, allows it, and is not asked again', async () => {
    const [site, tab] = [await startAppSite(system, { name: MARKUP, trusted: false }), await open({ javaScript })];
    const [email, password] = [newEmail(), newPassword()];
    const path = site.signInPath({ scope: 'openid email offline_access read', resource: RESOURCE, login_hint: email });
    await goToSignIn(tab, path);
    await tab.link('Sign up').click();
    await tab.sees(`Create your account\n\nContinue to ${MARKUP}.`);
    await tab.submit({ Password: password, 'Confirm password': password }, 'Sign up');
    for (const words of [
      `${MARKUP} wants`,
      email,
      'See your email address',
      `Act as you at ${RESOURCE}`,
      'permission read',
      'after you sign out',
      new URL(site.origin).host,
    ])
      await tab.sees(words);
    expect(await tab.page.locator('main').innerText()).not.toMatch(/username|No admin/);
    await tab.press('Allow');
    await site.signedIn(tab);
    await go(tab, path);
    await site.signedIn(tab);
  });

  test('prompt=login asks for a new sign-in, and the session keeps its grants unless another account signs in', async () => {
    const [site, user, other] = [await startAppSite(system), await system.user(), await system.account()];
    const [tab, { secret, recoveryCodes }] = [await open({ javaScript }), await turnOnTotp(user)];
    await goToSignIn(tab, site.signInPath());
    await tab.signIn(user);
    await tab.submit({ Code: recoveryCodes[0] }, 'Verify');
    const first = await site.signedIn(tab);

    await goToSignIn(tab, site.signInPath({ prompt: 'login' }));
    await tab.sees('Sign in again');
    await tab.submit({ Password: 'a wrong guess' }, 'Sign in');
    await tab.submit({ Password: user.password }, 'Sign in');
    await tab.submit({ Code: codeOf(secret, 1) }, 'Verify');
    expect((await site.signedIn(tab)).claims).toMatchObject({
      sid: first.claims.sid,
      amr: expect.arrayContaining(['otp']),
    });
    await site.app.check(first).expect(200);

    await goToSignIn(tab, site.signInPath({ max_age: '0' }));
    await tab.signIn(other);
    expect((await site.signedIn(tab)).claims.sub).toBe(other.id);
    await site.app.expectEnded(first);

    await goToSignIn(tab, site.signInPath({ id_token_hint: first.id_token }));
    await tab.sees('The app expects another account.');
    expect(await tab.field('Email or username').inputValue()).toBe('');
  });
});

test('a passkey satisfies prompt=login too, and another open tab stays signed in', async () => {
  const [site, user] = [await startAppSite(system), await system.account()];
  const tab = await open({ as: user });
  await plugInAuthenticator(tab);
  await tab.visit('/account/security');
  await tab.confirm('Add a passkey', 'Continue', { 'Passkey name': 'Laptop', 'Current password': user.password });
  await tab.sees('Your passkey is added.');
  await go(tab, site.signInPath());
  const first = await site.signedIn(tab);
  const second = await tab.another();
  await second.visitLive('/todos');
  await tab.page.bringToFront();
  // The virtual authenticator accepts the offer in the autofill as soon as the sign-in page makes it.
  await go(tab, site.signInPath({ prompt: 'login' }));
  expect((await site.signedIn(tab)).claims).toMatchObject({
    sid: first.claims.sid,
    amr: expect.arrayContaining(['pop']),
  });
  await second.isAt('/todos');
  await second.link('Account').click();
  await second.link('Devices and apps').click();
  await second.sees('Reports', second.section('apps'));
});

test('an app may post its request from its own site, into a popup that keeps its opener', async () => {
  const [site, user, tab] = [await startAppSite(system), await system.account(), await open()];
  const inputs = [...new URLSearchParams(site.query())].map(
    ([name, value]) => `<input name="${name}" value="${value.replace('&', '&amp;')}">`,
  );
  await go(tab, site.origin);
  await tab.page.setContent(
    `<form method="POST" action="${system.url}/oauth/authorize" target="popup">${inputs.join('')}<button>Go</button></form>`,
  );
  const [page] = await Promise.all([tab.page.waitForEvent('popup'), tab.button('Go').click()]);
  const popup = Object.assign(await tab.another(), { page });
  await popup.ready();
  await popup.pickLanguage('English');
  await popup.signIn(user);
  await site.signedIn(popup);
  expect(await page.evaluate(() => window.opener !== null)).toBe(true);
  // Now that there is a session, the post must find its cookies.
  await Promise.all([page.waitForEvent('load'), tab.button('Go').click()]);
  await site.signedIn(popup);
});

describe('on the consent page', () => {
  async function atConsent(fields) {
    const [site, user] = [await startAppSite(system, { trusted: false }), await system.user()];
    const tab = await open({ as: user });
    await go(tab, site.signInPath(fields));
    return { site, user, tab };
  }

  test('"Deny" tells the app, and the back button lets the user decide again', async () => {
    const { site, tab } = await atConsent();
    await tab.sees('until you sign out');
    await tab.press('Deny');
    expect(await site.waitForCallback(tab)).toMatchObject({ error: 'access_denied', state: 'a b&c', iss: system.url });
    await tab.page.goBack();
    await tab.press('Allow');
    await site.signedIn(tab);
  });

  test('two tabs may both allow, and a double click brings one code', async () => {
    const { site, tab } = await atConsent();
    const second = await tab.another();
    await go(second, site.signInPath());
    await second.button('Allow').dblclick();
    const first = await site.signedIn(second);
    await tab.press('Allow');
    await site.signedIn(tab);
    await site.app.check(first).expect(200);
  });

  test('the account can be switched, and consent for the previous account grants nothing', async () => {
    const [{ site, tab, user }, other] = [await atConsent(), await system.account()];
    const second = await tab.another();
    await go(second, site.signInPath());
    await second.link('Switch account').click();
    await second.link('Keep this account').click();
    await second.sees(user.email);
    await second.link('Switch account').click();
    await second.ready();
    await second.signIn(other);
    await second.sees(new RegExp(`Allow this app[^]*${other.email}`));

    await tab.press('Allow');
    await tab.sees(new RegExp(`changed accounts[^]*${other.email}`));
    expect(site.arrivals).toEqual([]);
    await tab.press('Allow');
    expect((await site.signedIn(tab)).claims.sub).toBe(other.id);
  });

  test('a session that has ended leads to sign-in, and back to the consent page', async () => {
    const { site, tab, user } = await atConsent();
    await user.device.delete('/api/me/sessions').expect(200);
    await tab.press('Allow');
    await tab.sees('Your session has ended.');
    await tab.ready();
    await tab.signIn(user);
    await tab.press('Allow');
    await site.signedIn(tab);
  });

  test('an app that was removed meanwhile gets nothing', async () => {
    const { site, tab } = await atConsent();
    await site.app.manage('DELETE');
    await tab.press('Allow');
    await tab.sees('No app has this client_id.');
    expect(site.arrivals).toEqual([]);
  });

  test('an app that registered itself comes with a warning, and its errors with a link', async () => {
    const app = new OAuthApp(system, await registerOpenApp(system, MARKUP, CALLBACK));
    const [tab, user] = [await open(), await system.account()];
    await goToSignIn(tab, `/oauth/authorize?${app.request({ resource: RESOURCE }).request}`);
    await tab.sees(`calls itself ${MARKUP}. No admin has checked it.`);
    await tab.signIn(user);
    await tab.sees(/No admin has checked this app[^]*go on to app\.example\.com/);
    await go(tab, `/oauth/authorize?${app.request().request}`);
    await tab.sees('has to name a resource');
    expect(await tab.link('Return to the app').getAttribute('href')).toContain(`${CALLBACK}?error=invalid_target`);
    expect(await tab.page.locator('main img, meta[http-equiv=refresh]').count()).toBe(0);
  });
});

test('an app with a hint of this session signs its user out directly, and otherwise the page asks for confirmation', async () => {
  const [site, user] = [await startAppSite(system), await system.account()];
  const tab = await open({ as: user });
  const signIn = async () => {
    await goToSignIn(tab, site.signInPath());
    await tab.signIn(user);
    return site.signedIn(tab);
  };
  await go(tab, site.signInPath());
  const first = await site.signedIn(tab);
  await go(tab, site.logoutPath(first));
  expect(await site.waitForCallback(tab)).toEqual({ state: 'bye' });
  await site.app.expectEnded(first);

  const second = await signIn();
  await go(tab, site.logoutPath(first));
  await tab.sees('Reports asks to sign you out.');
  await site.app.check(second).expect(200);
  await tab.press('Sign out');
  expect(await site.waitForCallback(tab)).toEqual({ state: 'bye' });
  await site.app.expectEnded(second);

  const third = await signIn();
  await go(tab, site.logoutPath(third, { post_logout_redirect_uri: `${site.origin}/callback?other` }));
  await tab.press('Sign out');
  await tab.sees('You are signed out');
  await site.app.expectEnded(third);
  expect(site.arrivals).toEqual([]);
});

describe('over HTTP', () => {
  const pathOf = (app, fields) => `/oauth/authorize?${app.request(fields).request}`;
  const answerOf = (reply) => Object.fromEntries(new URL(reply.headers.get('Location')).searchParams);

  test('an unknown app or redirect_uri gets a page and no redirect, with prompt=none too', async () => {
    const [app, { device }] = [await registerApp(system), await system.user()];
    const faults = [
      { client_id: crypto.randomUUID() },
      { redirect_uri: `${CALLBACK}/"><script>` },
      { client_id: undefined },
    ];
    for (const visitor of [device, system.device()])
      for (const fields of faults.flatMap((fault) => [fault, { ...fault, prompt: 'none' }])) {
        const { headers, text } = await visitor.get(pathOf(app, fields)).expect(400);
        expect(headers.get('Location')).toBeNull();
        expect(text).toMatch(/This request is not valid[^]*(client_id|redirect_uri)/);
        expect(text).not.toMatch(/<script|app\.example\.com/);
      }
  });

  test('a native app gets a real redirect, and prompt=none renews a stale cookie', async () => {
    const [app, user] = [await registerApp(system, { redirect_uris: ['com.example.app:/cb'] }), await system.user()];
    await system.manage('PATCH', user.id, { role: 'manager' });
    const stale = user.device.accessToken;
    const reply = await user.device
      .get(pathOf(app, { redirect_uri: 'com.example.app:/cb', prompt: 'none' }))
      .expect(303);
    expect(reply.headers.get('Location')).toMatch(/^com\.example\.app:\/cb\?code=/);
    expect(user.device.accessToken).not.toBe(stale);
  });

  test('a prefetch creates no code and ends no session', async () => {
    const app = await registerApp(system, { post_logout_redirect_uris: [CALLBACK] });
    const { device } = await system.user();
    const logout = new URLSearchParams({
      id_token_hint: (await app.tokens(device)).id_token,
      post_logout_redirect_uri: CALLBACK,
    });
    for (const path of [pathOf(app), `/oauth/logout?${logout}`]) {
      const data = await device.get(path.replace('?', '/__data.json?'));
      expect(data.json.location).toMatch(/^\/continue\?next=%2Foauth/);
      await device.get(path, { 'sec-purpose': 'prefetch' }).expect(503);
      await device.call('HEAD', path).expect(405);
    }
    await device.get('/api/me').expect(200);
  });

  test('another site can neither frame consent nor post it', async () => {
    const [app, { device, id }] = [await registerApp(system, { trusted: false }), await system.user()];
    const { request } = app.request();
    const { headers } = await device.get(`/oauth/authorize?${request}`).expect(200);
    expect(headers.get('Content-Security-Policy')).toMatch(/form-action 'self'(;|$)/);
    expect(headers.get('Content-Security-Policy')).toContain("frame-ancestors 'none'");
    const form = new URLSearchParams({ request, decision: 'allow', user_id: id });
    const from = (origin) => ({ origin, accept: 'text/html' });
    await device.post('/oauth/authorize?/decide', form, from('https://app.example.com')).expect(403);
    await device.post('/oauth/logout?/confirm', form, from('https://app.example.com')).expect(403);
    const turned = await device
      .post('/oauth/authorize', new URLSearchParams(`${request}&decision=allow&/decide`), from('null'))
      .expect(303);
    await device.get(turned.headers.get('Location')).expect(200);
    expect(answerOf(await device.get(pathOf(app, { prompt: 'none' }))).error).toBe('consent_required');
    expect(answerOf(await device.post('/oauth/authorize?/decide', form, from(system.url)))).toHaveProperty('code');
  });

  test('the sign-in page never takes an app’s name from the URL', async () => {
    const next = '/oauth/authorize?client_id=nobody&client_name=Bank&name=Bank';
    const { text } = await system
      .device()
      .get(`/signin?${new URLSearchParams({ next, app: 'Bank' })}`)
      .expect(200);
    expect(text).toContain('Welcome back');
  });

  test('an outage is a 503 page, and signs nobody out', async () => {
    const [app, { device }] = [await registerApp(system), await system.user()];
    await system.restart({ APP_SIGNING_KEYS: undefined });
    for (const visitor of [device, system.device()])
      expect((await visitor.get(pathOf(app)).expect(503)).text).toContain('Try again');
    await device.get('/api/me').expect(200);
  });
});

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('with confirmation required, $mode', ({ javaScript }) => {
  test('a request survives sign-up and the mailed link', async () => {
    if (system.settings.EMAIL_CONFIRMATION !== 'required') await system.restart({ EMAIL_CONFIRMATION: 'required' });
    const [site, tab, email, password] = [
      await startAppSite(system),
      await open({ javaScript }),
      newEmail(),
      newPassword(),
    ];
    await goToSignIn(tab, site.signInPath());
    await tab.link('Sign up').click();
    await tab.submit({ Email: email, Password: password, 'Confirm password': password }, 'Sign up');
    await tab.visit(await linkFor(email, 'confirmations'));
    await tab.submit({ Password: password }, 'Confirm address');
    await tab.signIn({ email, password });
    expect((await site.signedIn(tab)).claims.email_verified).toBe(true);
  });
});
