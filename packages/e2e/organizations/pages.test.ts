// The organisations' pages at the HTTP level. pages.release.test.ts drives them in Chromium.
import { describe, expect, test } from 'vitest';
import { setUpOrg } from '../src/browser/organizations.ts';
import { postForm } from '../src/browser/post-form.ts';
import { newEmail, newPassword, registerApp, useSystem } from '../src/index.ts';

const system = useSystem({ shape: 'site', settings: { SIGNUP: 'closed' } });
const HOME = 'https://wiki.example.com/start';

/** A page's markup without its scripts, which hold every message. */
const markupOf = ({ text }) => text.replace(/<script.*?<\/script>|<!--.*?-->/gs, '');
const view = async ({ device }, path, status = 200) => markupOf(await device.get(path).expect(status));
const wordsOf = (markup) => markup.replace(/<[^>]*>/g, '').replace(/\s+/g, ' ');

/** Posts a form, and returns where it leads and the notice that is shown there. */
async function submit({ device }, path, fields) {
  const { headers } = await postForm(device, path, fields).expect(303);
  const { notice } = device.cookies;
  delete device.cookies.notice;
  return { to: headers.get('Location'), notice };
}

describe('an organisation’s pages', () => {
  test('offer each role only what it may do', async () => {
    const org = await setUpOrg(system);
    const [member, admin, operator] = [await org.add('member'), await org.add('admin'), await system.sharedAdmin()];
    const statuses = (user) =>
      Promise.all(
        ['', '/invitations', '/events', '/settings'].map(
          async (path) => (await user.device.get(org.page + path)).status,
        ),
      );
    expect(await statuses(member)).toEqual([200, 403, 403, 403]);
    expect(await statuses(admin)).toEqual([200, 200, 200, 403]);
    expect(await statuses(operator)).toEqual([200, 200, 200, 200]);

    const readOnly = await view(member, org.page);
    expect(readOnly).toContain(org.owner.email);
    expect(readOnly).not.toMatch(/\?\/(edit|remove)|\/invitations|two-step/);
    const forAdmin = wordsOf(await view(admin, org.page));
    expect(forAdmin.match(/Remove: \S+/g)).toEqual([`Remove: ${member.email}`]);
    expect(await view(admin, `${org.page}/invitations`)).not.toContain('value="owner"');
    expect(await view(operator, org.page)).toContain('managing this organisation as an admin');
    await postForm(member.device, `${org.page}?/remove`, { id: admin.id }).expect(403);
  });

  test('say why they are closed', async () => {
    const [org, stranger] = [await setUpOrg(system, 'Hidden Ltd'), await system.user()];
    const unknown = await view(stranger, `${org.page}/settings`, 404);
    expect(unknown).toContain('You are not a member of this organisation');
    expect(unknown).not.toContain('Hidden Ltd');
    await postForm(stranger.device, `${org.page}?/remove`, { id: org.owner.id }).expect(404);
    await submit(org.owner, `${org.page}/settings?/require`);
    expect(await view(org.owner, org.page, 403)).toContain(`/account/authenticator?next=%2Forgs%2F${org.slug}`);
    await org.suspend();
    expect(await view(org.owner, `${org.page}/events`, 403)).toContain('This organisation is suspended');
  });

  test('link back to the app that client_id names, and never to a URL from the query', async () => {
    const [org, app] = [await setUpOrg(system), await registerApp(system, { name: 'Wiki', home_url: HOME })];
    const query = `client_id=${app.id}`;
    const markup = await view(org.owner, `${org.page}?${query}&limit=1&q=a`);
    for (const part of [`href="${HOME}"`, 'Back to Wiki', `/settings?${query}`, `name="client_id" value="${app.id}"`])
      expect(markup).toContain(part);
    const fields = { emails: newEmail() };
    expect((await submit(org.owner, `${org.page}/invitations?/invite&${query}`, fields)).to).toContain(query);

    const forged = `client_id=${encodeURIComponent('https://other.example/app')}`;
    expect(await view(org.owner, `${org.page}?${forged}`)).not.toMatch(/href="https:|Back to/);
    await submit(org.owner, `${org.page}/invitations?/invite&client_id=nothing`, { emails: newEmail() });
    const { json } = await org.owner.device.get(`${org.api}/invitations`);
    expect(json.map(({ client_id }) => client_id)).toEqual([null, app.id]);
  });

  test('invite a pasted list, and keep what was not sent', async () => {
    const [org, emails] = [await setUpOrg(system), Array.from({ length: 15 }, newEmail)];
    const [first, second, ...rest] = emails;
    const typed = `"Doe, Jo" <${first}>; no address\r\n${second} ${first.toUpperCase()}, ${rest.join()}`;
    const fields = { emails: typed, role: 'admin', groups: 'Sales' };
    const markup = markupOf(await postForm(org.owner.device, `${org.page}/invitations?/invite`, fields).expect(200));
    expect(/<textarea[^>]*>([^<]*)/.exec(markup)[1].trim()).toBe(`no address\n${emails.at(-1)}`);
    expect(wordsOf(markup)).toContain(`${second}: Invitation sent.`);
    expect(wordsOf(markup)).toContain('no address: Enter an email address');
    const { json } = await org.owner.device.get(`${org.api}/invitations`);
    expect(json.map(({ email }) => email).reverse()).toEqual(emails.slice(0, 14));
    expect(json[0]).toMatchObject({ role: 'admin', groups: ['sales'] });
  });

  test('undo no newer change from an old tab', async () => {
    const org = await setUpOrg(system);
    const member = await org.add('admin');
    await org.put(member, 'member', ['old', 'newer']);
    const edit = { id: member.id, role: 'admin', 'original.role': 'admin', groups: 'own', 'original.groups': 'old' };
    await submit(org.owner, `${org.page}?/edit`, edit);
    expect(await org.member(member.email)).toMatchObject({ role: 'member', groups: ['newer', 'own'] });

    await org.invite();
    const [{ id }] = (await org.owner.device.get(`${org.api}/invitations`)).json;
    const notices = [];
    for (const action of ['revoke', 'resend', 'revoke'])
      notices.push((await submit(org.owner, `${org.page}/invitations?/${action}`, { id })).notice);
    expect(notices).toEqual(['invitation_revoked', 'invitation_gone', 'invitation_gone']);
  });
});

describe('the account', () => {
  test('mentions organisations only to a member, and runs no SQL for that', async () => {
    const [{ owner }, other] = [await setUpOrg(system), await system.user()];
    const before = system.proxy.statements.length;
    expect(await view(other, '/account')).not.toMatch(/organisation/i);
    expect(await view(owner, '/account')).toContain('href="/account/orgs"');
    // The sign-ins' events are written in the background.
    expect(system.proxy.statements.slice(before).filter(({ sql }) => !sql.includes('insert into "events"'))).toEqual(
      [],
    );
    expect(await view(owner, '/account/orgs')).not.toContain('?/create');
  });

  test('names the organisation that an app acts in, as the consent page does', async () => {
    const [org, app] = [await setUpOrg(system, 'Bound'), await registerApp(system, { trusted: false })];
    const consent = async (fields) => wordsOf(await view(org.owner, `/oauth/authorize?${app.request(fields).request}`));
    expect(await consent({ scope: 'openid gatehouse:orgs' })).toContain('See your organisations');
    expect(await consent({ organization: org.slug })).toContain('in the organisation Bound');
    expect(await consent({ organization: 'another' })).toContain('an organisation that you are not a member of');
    await app.tokens(org.owner.device, { organization: org.slug });
    expect(wordsOf(await view(org.owner, '/account/devices'))).toContain('Acts for you in the organisation Bound.');
  });

  test('offers its data also when the access token has expired, and shows no stored bidi control', async () => {
    const user = await system.user({ name: 'Ada\u202egnp.exe' });
    expect(await view(user, '/account/devices')).toContain('>Adagnp.exe<');
    delete user.device.cookies.jwt_access;
    const { headers, json } = await user.device.get('/account/export').expect(200);
    expect([headers.get('Content-Disposition'), json.user.id]).toEqual([expect.stringMatching(/^attachment/), user.id]);
  });
});

describe('an invitation’s page', () => {
  test('opens an account while sign-up is closed, ends in the app, and still leads there afterwards', async () => {
    const [org, app] = [await setUpOrg(system, '<a>x.example</a>'), await registerApp(system, { home_url: HOME })];
    const [{ email, link }, visitor] = [await org.invite({ client_id: app.id }), { device: system.device() }];
    const reply = await visitor.device.get(link).expect(200);
    expect(markupOf(reply)).toContain('<bdi>&lt;a>x.example&lt;/a></bdi>');
    expect(markupOf(reply)).toContain(org.owner.email);
    expect(['Cache-Control', 'Referrer-Policy'].map((name) => reply.headers.get(name))).toEqual([
      'no-store',
      'same-origin',
    ]);
    await postForm(visitor.device, `${link}?/sign_up`, { password: 'short' }).expect(422);
    expect(await org.member(email)).toBeUndefined();

    const fields = { name: 'Newcomer', password: newPassword() };
    const { to } = await submit(visitor, `${link}?/sign_up`, fields);
    expect((await visitor.device.get(to).expect(303)).headers.get('Location')).toBe(HOME);
    expect(await org.member(email)).toMatchObject({ name: 'Newcomer' });
    expect((await submit(visitor, `${link}?/sign_up`, fields)).to).toBe(link);
    expect(await view(visitor, link)).toContain('You have joined');
    expect(await view({ device: system.device() }, link)).toContain('This link no longer works');
    expect(system.log.join()).not.toContain(link.slice(-40));
  });

  test('is accepted only by the account that has the address', async () => {
    const [org, invited, other] = [await setUpOrg(system), await system.user(), await system.user()];
    const { link } = await org.invite({ email: invited.email });
    expect(await submit({ device: system.device() }, `${link}?/sign_up`, { password: newPassword() })).toEqual({
      to: `/signin?next=${encodeURIComponent(link)}`,
      notice: 'invitation_needs_sign_in',
    });
    expect((await submit(other, `${link}?/accept`)).to).toBe(link);
    expect(wordsOf(await view(other, link))).toContain(`signed in as ${other.email}`);
    await view(invited, link);
    expect(await org.member(invited.email)).toBeUndefined();
    const { to } = await submit(invited, `${link}?/accept`);
    expect((await invited.device.get(to).expect(303)).headers.get('Location')).toBe(org.page);
  });
});

test('the provider’s page explains a sign-in that was not fresh', async () => {
  const markup = await view(await system.user(), '/signin/provider?problem=not_fresh&to=prove');
  expect(markup).toContain('You were not asked to sign in again');
});
