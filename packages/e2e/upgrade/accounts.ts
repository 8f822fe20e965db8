import { expect } from 'vitest';
import { openCallback, expectSignedOut, newEmail, newPassword, twice } from '../src/index.ts';
import { identitiesOf, me, verifiedClaims } from '../src/scenarios/passwordless.ts';
import { acrossUpgrade } from './support/across-upgrade.ts';

export function accounts({ site, provider }) {
  acrossUpgrade('a provider identity signs in to the same account', async (upgrade) => {
    const [claims, first, second] = [verifiedClaims(), site.device(), site.device()];
    await provider.signIn(first, 'acme', claims);
    const [user, identities] = [await me(first), await identitiesOf(first)];
    expect(identities).toHaveLength(1);
    await upgrade();
    expect(await identitiesOf(first)).toMatchObject(identities);
    // With another email address, only the stored identity can lead to this account.
    await provider.signIn(second, 'acme', { ...claims, email: newEmail() });
    expect(await me(second)).toMatchObject({ id: user.id, email: claims.email, has_password: false });
  });

  acrossUpgrade('a sign-in that was started at a provider or by mail can be finished', async (upgrade) => {
    const [claims, atProvider, byMail, user] = [verifiedClaims(), site.device(), site.device(), await site.user()];
    const callback = await provider.visit(atProvider, 'acme', claims);
    await byMail.post('/api/signin/email', { email: user.email }).expect(200);
    const link = await site.link(user.email, 'signin/links');
    await upgrade();
    await openCallback(atProvider, callback);
    expect(await me(atProvider)).toMatchObject({ email: claims.email });
    await byMail.post('/api/signin', { link }).expect(200);
    expect(await me(byMail)).toMatchObject({ id: user.id });
  });

  acrossUpgrade('an API key with a role stays limited to that role, until it is revoked', async (upgrade) => {
    const user = await site.user();
    await site.updateUser(user, { role: 'manager' });
    await user.device.refresh().expect(200);
    const [limited, unlimited] = [await site.script(user, { role: 'user' }), await site.script(user)];
    await upgrade();
    expect([(await me(limited)).role, (await me(unlimited)).role]).toEqual(['user', 'manager']);
    await limited.get('/api/verify?role=manager').expect(403, 'forbidden');
    await user.device.delete(`/api/me/keys/${limited.keyId}`).expect(200);
    await limited.get('/api/me').expect(401);
  });

  acrossUpgrade('the link that undoes an email change works once', async (upgrade) => {
    const [user, email, password] = [await site.user(), newEmail(), newPassword()];
    await user.device.post('/api/me/email', { current_password: user.password, email }).expect(200);
    await user.device.patch(`/api/confirmations/${await site.link(email, 'confirmations')}`, {}).expect(200);
    const undo = `/api/password_resets/${await site.link(user.email, 'password_resets')}`;
    await upgrade();
    expect(await me(user.device)).toMatchObject({ email });
    await site.device().patch(undo, twice(password)).expect(200);
    await site.device().get(undo).expect(401, 'invalid_link');
    await expectSignedOut(user.device);
    expect(await me(await site.signIn({ email: user.email, password }))).toMatchObject({ id: user.id });
  });
}
