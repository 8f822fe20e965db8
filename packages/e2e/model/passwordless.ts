// Steps that sign in with a provider or a mailed code. Each is one factor, and a new security stamp invalidates a code.
import { expect } from 'vitest';
import { askForCode, attemptOf } from '../src/scenarios/passwordless.ts';
import { MockProvider } from '../src/index.ts';
import { answerOf } from './run.ts';

export const provider = await MockProvider.start();

/**
 * With `email`, the provider reports the account's email address as verified. Without it, only a linked identity signs
 * in.
 */
async function comeFromProvider({ system, account, model, challenges }, email) {
  const device = system.device();
  const arrived = await provider.signIn(device, 'acme', { sub: account.id, email, email_verified: true });
  const { step, challenge } = arrived.attempt ? await attemptOf(device, arrived) : {};
  const answer = arrived.problem ?? (step === 'second_factor' ? 'second_factor_required' : step) ?? 'ok';
  const { identity, stamp } = model;
  expect(answer).toBe(identity || email ? model.signIn(stamp) : 'email');
  if (challenge) challenges.push({ challenge, stamp, used: false, identity, links: !identity });
  if (answer !== 'ok') return;
  model.link();
  model.opened(device);
}

export const PASSWORDLESS_STEPS = {
  join: (run) => comeFromProvider(run, run.account.email),
  signInByIdentity: (run) => comeFromProvider(run),

  async askForCode({ system, account, model }) {
    model.mailedCodes.push({ ...(await askForCode(system, account.email)), stamp: model.stamp, entered: 0 });
  },

  /** Each code is entered at most twice, so that it never reaches its limit of attempts. */
  async enterCode(run, pick) {
    const { system, model, challenges } = run;
    const open = () => model.mailedCodes.filter(({ entered }) => entered < 2);
    if (open().length === 0) await PASSWORDLESS_STEPS.askForCode(run);
    const [mailed, device] = [open()[pick % open().length], system.device()];
    const { challenge, code, stamp } = mailed;
    const reply = await device.post(pick % 2 ? '/api/tokens' : '/api/signin', { challenge, code });
    expect(answerOf(reply)).toBe(model.mailedCode(mailed));
    mailed.entered++;
    mailed.used ||= stamp === model.stamp;
    if (reply.status === 200) model.opened(device);
    if (reply.json.challenge) challenges.push({ challenge: reply.json.challenge, stamp, used: false });
  },
};

/** Tries, at the end of a history, the identity and each code that is still unused. */
export async function settlePasswordless(run) {
  if (run.model.deleted) return;
  await PASSWORDLESS_STEPS.signInByIdentity(run);
  run.model.mailedCodes = run.model.mailedCodes.filter(({ entered }) => entered === 0);
  while (run.model.mailedCodes.length > 0) {
    await PASSWORDLESS_STEPS.enterCode(run, 0);
    run.model.mailedCodes.shift();
  }
}
