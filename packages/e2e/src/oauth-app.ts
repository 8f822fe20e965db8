import { createHash, randomBytes } from 'node:crypto';
import { expect } from 'vitest';
import type { Device } from './device.ts';
import type { Call, Reply } from './send.ts';
import type { System } from './system.ts';

/** Nothing listens there: a test reads the redirect and does not follow it. */
export const CALLBACK = 'https://app.example.com/callback';
export const RESOURCE = 'https://api.example.com';

type Fields = Record<string, string | undefined>;
type Tokens = Reply['json'];

export const formOf = (fields: Fields) =>
  new URLSearchParams(Object.entries(fields).filter((entry): entry is [string, string] => entry[1] !== undefined));

/** Registers a trusted, confidential app, unless `fields` say otherwise. */
export async function registerApp(system: System, fields: object = {}): Promise<OAuthApp> {
  const usual = {
    name: 'Reports',
    redirect_uris: [CALLBACK],
    trusted: true,
    resources: [RESOURCE],
    scopes: ['read', 'write'],
  };
  const { json } = await (
    await system.sharedAdmin()
  ).device
    .post('/api/admin/apps', { ...usual, ...fields })
    .expect(201);
  return new OAuthApp(system, json.client_id, json.client_secret);
}

/** An app's side of OAuth. It calls the routes behind the pages, so it needs no front door. */
export class OAuthApp {
  readonly id: string;
  secret: string | undefined;
  readonly #system: System;

  constructor(system: System, id: string, secret?: string) {
    this.#system = system;
    this.id = id;
    this.secret = secret;
  }

  /** The query of an authorization request, and its PKCE verifier. */
  request(fields: Fields = {}): { request: string; verifier: string } {
    const verifier = randomBytes(32).toString('base64url');
    const pkce = {
      code_challenge: createHash('sha256').update(verifier).digest('base64url'),
      code_challenge_method: 'S256',
    };
    const usual = { client_id: this.id, redirect_uri: CALLBACK, response_type: 'code', scope: 'openid profile email' };
    return { request: String(formOf({ ...usual, ...pkce, ...fields })), verifier };
  }

  /** Sends a signed-in browser's request. `answer` is the query of the redirect, if that is the step. */
  async authorize(browser: Device, fields: Fields = {}, decision?: string) {
    const { request, verifier } = this.request(fields);
    const { json: step } = await browser.post('/api/me/authorizations', { request, decision }).expect(200);
    const answer: Fields = step.location ? Object.fromEntries(new URL(step.location).searchParams) : {};
    const usual = {
      grant_type: 'authorization_code',
      redirect_uri: fields.redirect_uri ?? CALLBACK,
      code_verifier: verifier,
    };
    const redeem = (changes: Fields = {}, by: OAuthApp = this) =>
      by.post('token', { ...usual, code: answer.code, ...changes });
    return { step, answer, redeem };
  }

  /** A whole code flow, with consent if that is asked for. */
  async tokens(browser: Device, fields?: Fields): Promise<Tokens> {
    const first = await this.authorize(browser, fields);
    const { redeem } = first.step.step === 'consent' ? await this.authorize(browser, fields, 'allow') : first;
    return (await redeem().expect(200)).json;
  }

  /** Starts the device flow. `answer` types its code in a browser, and `poll` asks for the tokens. */
  async startDeviceFlow(fields: Fields = { scope: 'openid profile' }, from?: Device) {
    const { json: shown } = await this.post('device_authorization', fields, from).expect(200);
    const answer = (browser: Device, decision?: string, user_code: string = shown.user_code) =>
      browser.post('/api/me/devices', { user_code, decision });
    const poll = (by: OAuthApp = this) =>
      by.post('token', { grant_type: 'urn:ietf:params:oauth:grant-type:device_code', device_code: shown.device_code });
    return { shown, answer, poll };
  }

  /** A whole device flow. */
  async deviceTokens(browser: Device, fields?: Fields): Promise<Tokens> {
    const { answer, poll } = await this.startDeviceFlow(fields);
    await answer(browser, 'allow').expect(200);
    return (await poll().expect(200)).json;
  }

  /** Posts to `/api/oauth/ENDPOINT` with the app's credentials. */
  post(endpoint: string, fields: Fields = {}, from = this.#system.device()): Call {
    return from.post(`/api/oauth/${endpoint}`, formOf({ client_id: this.id, client_secret: this.secret, ...fields }));
  }

  refresh({ refresh_token }: Tokens, fields?: Fields): Call {
    return this.post('token', { grant_type: 'refresh_token', refresh_token, ...fields });
  }

  userinfo({ access_token }: Tokens): Call {
    return this.#system.device().get('/api/oauth/userinfo', { authorization: `Bearer ${access_token}` });
  }

  async introspect(token: string): Promise<Reply['json']> {
    return (await this.post('introspect', { token }).expect(200)).json;
  }

  /** A service's check of the access token, by default with the app itself as the audience. */
  check({ access_token }: Tokens, query: Fields = { audience: this.id }): Call {
    return this.#system.device().get(`/api/verify?${formOf(query)}`, { authorization: `Bearer ${access_token}` });
  }

  /** Fails unless the tokens have been revoked. */
  async expectEnded(tokens: Tokens, audience = this.id): Promise<void> {
    await this.check(tokens, { audience }).expect(401);
    await this.userinfo(tokens).expect(401);
    expect((await this.refresh(tokens)).json.error).toMatch(/^invalid_(grant|client)$/);
  }

  /** Calls `/api/admin/apps/ID` and what follows it, as an admin. */
  async manage(method: string, body?: object, suffix = ''): Promise<Reply> {
    const { device } = await this.#system.sharedAdmin();
    return device.call(method, `/api/admin/apps/${encodeURIComponent(this.id)}${suffix}`, body);
  }
}
