import { newPassword } from '../src/index.ts';
import { acrossUpgrade } from './support/across-upgrade.ts';

export const LIMITS = {
  LIMIT_SIGNIN_PER_IDENTIFIER_AND_IP: 3,
  LIMIT_SIGNIN_PER_IDENTIFIER: 4,
  LIMIT_PASSWORD_PER_USER: 2,
};

const guess = (device, { email }) => device.post('/api/signin', { email, password: newPassword() });

export function rateLimits({ site }) {
  acrossUpgrade('failed sign-ins go on counting from where they were', async (upgrade) => {
    const [user, stranger] = [await site.signUp(), site.device()];
    for (let n = 1; n < LIMITS.LIMIT_SIGNIN_PER_IDENTIFIER_AND_IP; n++) await guess(stranger, user).expect(401);
    await upgrade();
    await guess(stranger, user).expect(401);
    await guess(stranger, user).expect(429, 'throttled');
  });

  acrossUpgrade('a user’s wrong passwords go on counting too', async (upgrade) => {
    const { device } = await site.signUp();
    const mistype = () => device.delete('/api/me', { current_password: newPassword() });
    await mistype().expect(422);
    await upgrade();
    await mistype().expect(422);
    await mistype().expect(429, 'throttled');
  });

  acrossUpgrade('an account under attack stays rate limited, except for a known browser', async (upgrade) => {
    const { email, password } = await site.signUp();
    const known = await site.signIn({ email, password });
    await known.delete('/api/signin').expect(200);
    for (let n = 0; n < LIMITS.LIMIT_SIGNIN_PER_IDENTIFIER; n++) await guess(site.device(), { email }).expect(401);
    await upgrade();
    await known.post('/api/signin', { email, password }, { cookie: undefined }).expect(429, 'throttled');
    await known.post('/api/signin', { email, password }).expect(200);
  });
}
