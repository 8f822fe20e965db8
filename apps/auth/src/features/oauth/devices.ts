// RFC 8628: a device shows a code, and its user types that into a browser.
import { ApiError } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import * as z from 'zod';
import { actorOf, type SessionCall } from '../../core/worker/authenticate.ts';
import { operate } from '../../core/worker/call-user.ts';
import { route } from '../../core/worker/route.ts';
import { clientInfo } from '../../platform/http/client-info.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { sealedFormat } from '../../platform/keys/sealer.ts';
import { callObject } from '../../platform/objects.ts';
import { limitGuesses, limitUses } from '../../platform/rate-limits/enforce.ts';
import { clientLimit, QUARTER_HOUR, singleLimit } from '../../platform/rate-limits/limit.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { findApp, isInAllowedGroups, type App } from '../apps/index.ts';
import { readAppRequest } from './client-authentication.ts';
import { endpoint, OAuthError } from './endpoint.ts';
import { authorize } from './object/authorize.ts';
import {
  LAST_POLL_MS,
  POLL_SECONDS,
  type DeviceAnswer,
  type DeviceCodeObject,
  type DeviceRequest,
} from './object/device-code-object.ts';
import { bindToOrg, type OrgBinding } from './org-binding.ts';
import { readOrganization, readTerms } from './parameters.ts';
import { decision, describeAccess, requestedAccess } from './replies.ts';
import { newUserCode, readUserCode } from './user-codes.ts';

const LIFETIME_SECONDS = 600;

const WAITING = {
  authorization_pending: 'The user has not answered yet.',
  slow_down: 'Wait longer between requests.',
  access_denied: 'The user did not agree, or may not use this app.',
  expired_token: 'The code has expired. Ask for a new one.',
};

const deviceCodeFormat = sealedFormat<{ userCode: string; id: string; clientId: string }>('ghd1', [
  'userCode',
  'id',
  'clientId',
]);

function callDeviceCode<T>(runtime: Runtime, userCode: string, invoke: (object: DeviceCodeObject) => T): Promise<T> {
  return callObject(runtime, 'DEVICE_CODES', userCode, async (object: DeviceCodeObject) => invoke(object));
}

const fromClient = (context: RequestContext, name: string) =>
  clientLimit(context, name, context.runtime.settings.LIMIT_DEVICE_CODES_PER_IP, QUARTER_HOUR);

function requireDeviceFlow(app: App): void {
  if (!app.device) throw new OAuthError('unauthorized_client', 'The app was not given the device flow.');
}

async function openRequest(runtime: Runtime, request: DeviceRequest): Promise<string> {
  const userCode = newUserCode();
  return (await callDeviceCode(runtime, userCode, (object) => object.open(request)))
    ? userCode
    : openRequest(runtime, request);
}

export const deviceAuthorizationEndpoint = endpoint(
  {
    methods: ['POST'],
    path: '/api/oauth/device_authorization',
    summary: 'Get a code for a device to show',
    standard: 'https://www.rfc-editor.org/rfc/rfc8628#section-3.1',
  },
  async (context) => {
    const { runtime } = context;
    const { app, parameters } = await readAppRequest(context);
    requireDeviceFlow(app);
    const request = {
      id: crypto.randomUUID(),
      terms: readTerms(app, parameters, 'device'),
      organization: readOrganization(parameters),
      location: clientInfo(context).location,
      expiresAt: Date.now() + LIFETIME_SECONDS * 1000,
    };
    const userCode = await limitUses(context, [fromClient(context, 'device')], () => openRequest(runtime, request));
    const page = `${runtime.settings.APP_URL}/device`;
    return {
      device_code: await runtime.sealer.seal(deviceCodeFormat, { userCode, id: request.id, clientId: app.clientId }),
      user_code: userCode,
      verification_uri: page,
      verification_uri_complete: `${page}?user_code=${userCode}`,
      expires_in: LIFETIME_SECONDS,
      interval: POLL_SECONDS,
    };
  },
);

/** Returns the code that the user's approval made. Until there is one, it throws the error that the device must get. */
export async function pollDevice(runtime: Runtime, app: App, deviceCode: string) {
  requireDeviceFlow(app);
  const opened = await runtime.sealer.open(deviceCodeFormat, deviceCode);
  if (opened?.clientId !== app.clientId) throw new OAuthError('invalid_grant', "The device code is not this app's.");
  const answer = await callDeviceCode(runtime, opened.userCode, (object) => object.poll(opened.id));
  if (typeof answer === 'string') throw new OAuthError(answer, WAITING[answer]);
  return answer;
}

const wrongCode = () => new ApiError('invalid_code', errorMessage('device.wrong'));

async function approve(
  call: SessionCall,
  app: App,
  { terms, expiresAt }: DeviceRequest,
  { membershipId }: OrgBinding,
): Promise<DeviceAnswer> {
  const { user, session } = call.caller;
  const code = {
    ...terms,
    membershipId,
    admittedAt: app.version,
    sessionId: session.id,
    approvedAt: Date.now(),
    expiresAt: Math.max(expiresAt, Date.now() + LAST_POLL_MS),
  };
  const made = await operate(call.runtime, user.id, authorize, {
    code,
    provedSince: 0,
    consent: 'given',
    limit: app.groups,
    actor: actorOf(call),
  });
  return typeof made === 'string' ? 'access_denied' : { userId: user.id, ...made };
}

export const deviceRoute = route(
  {
    method: 'POST',
    path: '/me/devices',
    summary: 'See what the device that shows a code asks for, and with a decision answer it',
    access: 'user',
    session: true,
    body: z.object({ user_code: z.string(), decision: decision.optional() }),
    reply: requestedAccess.extend({ user_code: z.string(), location: z.string().nullable() }),
  },
  async (call) => {
    const { runtime, caller, body } = call;
    const userCode = readUserCode(body.user_code);
    const ofUser = singleLimit(
      `user ${caller.user.id}`,
      'user_code',
      runtime.settings.LIMIT_CODE_PER_USER,
      QUARTER_HOUR,
    );
    const { app, request } = await limitGuesses(call, [ofUser, fromClient(call, 'user_code')], async () => {
      const request = await callDeviceCode(runtime, userCode, (object) => object.claim(caller.session.id));
      const app = request && (await findApp(runtime, request.terms.clientId));
      if (!app?.device || !request) throw wrongCode();
      return { app, request };
    });
    const binding = await bindToOrg(call, app, request.organization);
    // A sign-in through the connection keeps the session, so the user can come back to this code.
    if (binding === 'sso_required') throw new ApiError(binding);
    if (typeof binding === 'string' || !isInAllowedGroups(app.groups, caller.user.groups)) {
      // No other session can use the code now, so the device would wait in vain.
      await callDeviceCode(runtime, userCode, (object) => object.answer(caller.session.id, 'access_denied'));
      throw typeof binding === 'string'
        ? new ApiError(binding)
        : new ApiError('forbidden', errorMessage('device.groups', { app: app.name }));
    }
    if (body.decision) {
      const answer = body.decision === 'allow' ? await approve(call, app, request, binding) : 'access_denied';
      if (!(await callDeviceCode(runtime, userCode, (object) => object.answer(caller.session.id, answer))))
        throw wrongCode();
    }
    return { ...describeAccess(app, request.terms, binding.org), user_code: userCode, location: request.location };
  },
);
