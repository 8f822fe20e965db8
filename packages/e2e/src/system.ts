import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { generateKeys } from '@gatehouse/local';
import type { Miniflare, V4WorkerOptions } from 'miniflare';
import { afterAll, beforeAll, inject } from 'vitest';
import { newEmail, newPassword, twice, withHash } from './accounts.ts';
import { createDatabase, type TestDatabase } from './database.ts';
import { Device, type HeaderOverrides } from './device.ts';
import { Mailbox } from './mailbox.ts';
import { freePort } from './ports.ts';
import type { Reply } from './send.ts';
import { SqlProxy } from './sql-proxy.ts';
import { AUTH, startWorkers, type Internet, type Rearrange, type Shape, type Variables } from './workers.ts';

export interface SystemOptions {
  shape?: Shape;
  settings?: Variables;
  /** Further Workers, which may bind to ours by name. */
  extraWorkers?: V4WorkerOptions[];
  /** Answers every fetch of the API Worker except its SQL, so that nothing leaves the machine. */
  internet?: Internet;
  rearrange?: Rearrange;
}

export interface Account {
  id: string;
  email: string;
  password: string;
}

/** An account, and a browser that is signed in to it. */
export type User = Account & { device: Device };

/** `password`, and any columns of `users`. */
export type Columns = Record<string, unknown> & { password?: string };

/** A system that runs from the first test of this file or suite to the last. */
export function useSystem(options?: SystemOptions): System {
  const system = new System(options);
  beforeAll(() => system.start());
  afterAll(() => system.stop());
  return system;
}

/** One deployment: the real Workers on workerd, with a database, storage and mailbox of their own. */
export class System {
  /** `http://localhost:PORT`, which is `APP_URL` too unless the settings name another. */
  url = '';
  /** The settings in force. */
  settings: Variables = {};
  /** Every line that the Workers have logged. */
  readonly log: string[] = [];
  readonly mail = new Mailbox();
  readonly proxy = new SqlProxy();
  miniflare!: Miniflare;
  readonly #options: SystemOptions;
  readonly #name = `system_${randomBytes(6).toString('hex')}`;
  #database!: TestDatabase;
  #baseSettings: Variables = {};
  #sharedAdmin: Promise<User> | undefined;

  constructor(options: SystemOptions = {}) {
    this.#options = options;
  }

  /** Where workerd keeps the Durable Objects. */
  get storageDir(): string {
    return join(inject('runDir'), this.#name);
  }

  async start(): Promise<void> {
    this.#database = await createDatabase(inject('postgresUrl'), this.#name);
    const endpoint = await this.proxy.start(this.#database.gatewayUrl);
    this.url = `http://localhost:${await freePort()}`;
    this.#baseSettings = {
      APP_URL: this.url,
      MAIL_FROM: 'accounts@example.com',
      DATABASE_URL: this.#database.url,
      NEON_HTTP_ENDPOINT: endpoint,
      // The maximum, so that a statement which a test delays on a busy machine does not time out.
      DATABASE_TIMEOUT_MS: 25_000,
      THROTTLE_FLOOR_MS: 0,
      ...generateKeys(),
      APP_SIGNING_KEYS: inject('appSigningKey'),
      ...this.#options.settings,
    };
    await this.restart();
  }

  /** Kills workerd, and starts it on the same port and storage. `changes` override the original settings. */
  async restart(changes: Variables = {}): Promise<void> {
    await this.miniflare?.dispose();
    this.settings = { ...this.#baseSettings, ...changes };
    this.miniflare = await startWorkers({
      shape: this.#options.shape ?? 'api',
      port: Number(new URL(this.url).port),
      runDir: inject('runDir'),
      storageDir: this.storageDir,
      variables: this.settings,
      mail: this.mail,
      extraWorkers: this.#options.extraWorkers ?? [],
      internet: this.#options.internet,
      rearrange: this.#options.rearrange,
      onLog: (line) => this.log.push(line),
    });
  }

  async stop(): Promise<void> {
    await this.miniflare?.dispose();
    this.proxy.stop();
    await this.#database?.close();
  }

  /** Runs SQL directly on Postgres, bypassing the proxy, and returns the rows. */
  sql(text: string, ...params: unknown[]) {
    return this.#database.query(text, params);
  }

  /** Drops an object, by default a user's, from memory, as ten idle seconds would. It waits for its requests to end. */
  async evict(name: string, kind = 'UserObject'): Promise<void> {
    const object = { name, webSockets: 'hibernate' } as const;
    await this.miniflare.unsafeEvictDurableObject(AUTH, kind, object).catch((error: Error) => {
      if (!error.message.includes('not currently running')) throw error;
    });
  }

  /** A device with its own IP address and no credentials. */
  device(headers?: HeaderOverrides): Device {
    return new Device(this.url, headers);
  }

  /** Inserts a confirmed account, as the command line would. Nothing is mailed or audited. */
  async account({ password: chosen, ...columns }: Columns = {}): Promise<Account> {
    const { password, hash } = await withHash(chosen);
    const row = { email: newEmail(), password_hash: hash, confirmed_at: new Date(), ...columns };
    const places = Object.keys(row).map((_, index) => `$${index + 1}`);
    const insert = `insert into users (${Object.keys(row).join()}) values (${places.join()}) returning id`;
    const [{ id }] = await this.sql(insert, ...Object.values(row));
    return { id, email: row.email, password };
  }

  /** `account`, signed in. */
  async user(columns?: Columns): Promise<User> {
    const account = await this.account(columns);
    return { ...account, device: await this.browser(account) };
  }

  admin(): Promise<User> {
    return this.user({ role: 'admin' });
  }

  /** An admin whom all tests of this system share. */
  sharedAdmin(): Promise<User> {
    return (this.#sharedAdmin ??= this.admin());
  }

  /** Calls `/api/admin/users/PATH` as that admin, and expects a 200. */
  async manage(method: string, path: string, body?: object): Promise<Reply> {
    const { device } = await this.sharedAdmin();
    return device.call(method, `/api/admin/users/${path}`, body).expect(200);
  }

  /** Signs up through the API, which leaves the email address unconfirmed and mails the welcome. */
  async signUp({ password = newPassword(), ...fields }: Columns = {}): Promise<User> {
    const device = this.device();
    await device.post('/api/signup', { email: newEmail(), ...twice(password), ...fields }).expect(200);
    const { id, email } = (await device.get('/api/me').expect(200)).json;
    return { id, email, password, device };
  }

  /** A new device that has signed in for cookies. */
  async browser({ email, password }: Omit<Account, 'id'>, fields: object = {}): Promise<Device> {
    const device = this.device();
    await device.post('/api/signin', { email, password, ...fields }).expect(200);
    return device;
  }

  /** A new device that has signed in for bearer tokens. */
  async app({ email, password }: Omit<Account, 'id'>): Promise<Device> {
    const device = this.device();
    await device.post('/api/tokens', { email, password }).expect(200);
    return device;
  }

  /** A new device that holds a new API key. */
  async script({ device, password }: User, fields: object = {}): Promise<Device> {
    const body = { name: 'script', current_password: password, ...fields };
    const { key } = (await device.post('/api/me/keys', body).expect(201)).json;
    return Object.assign(this.device(), { bearer: key });
  }

  /** Asks for a password reset, and returns the token that is mailed. */
  async resetToken(email: string): Promise<string> {
    await this.device().post('/api/password_resets', { email }).expect(200);
    return this.mail.takeLink(email, 'password_resets');
  }

  /** Goes through a whole password reset, and returns the new password. */
  async resetPassword(email: string, password = newPassword()): Promise<string> {
    const path = `/api/password_resets/${await this.resetToken(email)}`;
    await this.device().patch(path, twice(password)).expect(200);
    return password;
  }
}
