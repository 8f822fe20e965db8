import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { SETTING_NAMES } from '@gatehouse/rules';
import { expect } from 'vitest';
import { run } from '../../src/programs/outside-project.ts';
import { Device, linkToken, newEmail, newPassword, twice, until } from '../../src/index.ts';

/** A PORT and a DATA_DIR, and whichever version of Gatehouse runs on them. It is reached only as its users would. */
export class Installation {
  /** The folder of the version that was started last, and what that has printed. */
  checkout = '';
  output = '';
  stop = async () => {};
  /** The first admin, signed in. It is set once the release runs. */
  admin;

  constructor(dataDir: string, port: number, settings: object) {
    // A developer's own settings, above all a DATABASE_URL, must not reach these commands.
    const unset = Object.fromEntries([...SETTING_NAMES, 'DEV_ADMIN_PASSWORD', 'NODE_ENV'].map((name) => [name]));
    this.env = { ...unset, ...settings, DATA_DIR: dataDir, PORT: port };
    this.url = `http://localhost:${port}`;
    this.inboxUrl = `http://localhost:${port + 1}`;
  }

  /** Runs `npm start` in a checkout, and waits until it says that it runs. */
  async start(checkout: string): Promise<void> {
    const child = spawn('npm', ['start'], { cwd: checkout, env: { ...process.env, ...this.env } });
    Object.assign(this, { checkout, output: '' });
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (this.output += chunk));
    // npm exits before the stack has stopped, but the output stays open until then.
    let running = true;
    const closed = once(child, 'close').finally(() => (running = false));
    this.stop = async () => {
      child.kill();
      await closed;
    };
    await until(`npm start in ${checkout}`, () => !running || this.output.includes('Gatehouse is running'), 600_000);
    if (!running) throw new Error(`npm start ended in ${checkout}:\n${this.output}`);
    // If the same version were started twice, every test would pass.
    const { main } = JSON.parse(readFileSync(join(this.env.DATA_DIR, 'workers/auth/wrangler.json'), 'utf8'));
    expect(main).toBe(realpathSync(join(checkout, 'apps/auth/src/index.ts')));
  }

  /** Runs the command of the running version, and returns what it printed. */
  gatehouse(args: string[], variables: object = {}): Promise<string> {
    return run(this.checkout, 'npm', ['run', '-s', 'gatehouse', '--', ...args], { ...this.env, ...variables });
  }

  get keys() {
    return JSON.parse(readFileSync(join(this.env.DATA_DIR, 'secrets.json'), 'utf8')).keys;
  }

  /** Waits for a link of this kind in the inbox, and returns the token of the newest. */
  link(email: string, kind: 'password_resets' | 'confirmations' | 'signin/links'): Promise<string> {
    return until(`a link to ${email}`, async () => {
      const mails = await (await fetch(`${this.inboxUrl}/messages?to=${email}`)).json();
      return mails.map((mail) => linkToken(mail, kind)).find(Boolean);
    });
  }

  /** As on `System`, so that the helpers for apps, sites and webhooks work here too. */
  async sharedAdmin() {
    return this.admin;
  }

  /** Changes a user as the first admin. */
  updateUser({ id }, fields: object) {
    return this.admin.device.patch(`/api/admin/users/${id}`, fields).expect(200);
  }

  device(): Device {
    return new Device(this.url);
  }

  /** A new account with an unconfirmed email address, and the browser that opened it. */
  async signUp(fields: object = {}) {
    const [device, email, password] = [this.device(), newEmail(), newPassword()];
    await device.post('/api/signup', { email, ...twice(password), ...fields }).expect(200);
    return { id: (await device.get('/api/me').expect(200)).json.id, email, password, device };
  }

  /** `signUp`, with the email address confirmed. */
  async user(fields?: object) {
    const user = await this.signUp(fields);
    await user.device.patch(`/api/confirmations/${await this.link(user.email, 'confirmations')}`, {}).expect(200);
    return user;
  }

  /** A new device that has signed in: for cookies, or at `/api/tokens` for bearer tokens. */
  async signIn({ email, password }, path = '/api/signin'): Promise<Device> {
    const device = this.device();
    await device.post(path, { email, password }).expect(200);
    return device;
  }

  /** The first half of a sign-in with TOTP on. */
  async challenge({ email, password }): Promise<string> {
    const reply = await this.device().post('/api/signin', { email, password }).expect(401, 'second_factor_required');
    return reply.json.challenge;
  }

  /** A new device that holds a new API key. */
  async script({ device, password }, fields: object = {}) {
    const body = { name: 'script', current_password: password, ...fields };
    const { id, key } = (await device.post('/api/me/keys', body).expect(201)).json;
    return Object.assign(this.device(), { bearer: key, keyId: id });
  }
}
