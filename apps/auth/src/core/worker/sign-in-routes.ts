import { missing } from '@gatehouse/http';
import * as z from 'zod';
import type { RequestContext } from '../../platform/http/context.ts';
import { startBrowserSession } from './cookies.ts';
import { csrf, tokens } from './replies.ts';
import { route, type Route } from './route.ts';
import { openSession, type Authenticated } from './sign-in.ts';
import { issueTokens } from './tokens.ts';

/** Handles one sign-in method, for both routes that sign in. */
export interface SignInHandler<Shape extends z.ZodRawShape = z.ZodRawShape> {
  /** Its fields in words, for the OpenAPI document. */
  summary: string;
  /** All optional, since the methods share one body. */
  fields: Shape;
  matches(body: z.output<z.ZodObject<Shape>>): boolean;
  /** `remember` is what an earlier step of this sign-in asked for. */
  prove(context: RequestContext, body: z.output<z.ZodObject<Shape>>): Promise<Authenticated & { remember?: boolean }>;
}

export const defineSignInHandler = <Shape extends z.ZodRawShape>(handler: SignInHandler<Shape>): SignInHandler =>
  handler;

/** The routes that sign in. If several handlers match a body, the last one gets it. */
export function signInRoutes(handlers: SignInHandler[]): Route[] {
  const shape: z.ZodRawShape = Object.assign({}, ...handlers.map((handler) => handler.fields));
  const body = z
    .object({ ...shape, remember_me: z.boolean().nullish(), keep_session: z.boolean().nullish() })
    .describe(`Either ${handlers.map(({ summary }) => summary).join('; or ')}.`);

  async function signIn(call: RequestContext & { body: z.output<typeof body> }, remember: boolean | null | undefined) {
    const handler = handlers.findLast(({ matches }) => matches(call.body));
    if (!handler) throw missing('password');
    const authenticated = await handler.prove(call, call.body);
    return openSession(call, authenticated, {
      remember: remember ?? authenticated.remember,
      keepSession: Boolean(call.body.keep_session),
    });
  }

  return [
    route(
      { method: 'POST', path: '/signin', summary: 'Sign in, with cookies', access: 'public', body, reply: csrf },
      async (call) => startBrowserSession(call, await signIn(call, call.body.remember_me)),
    ),

    route(
      {
        method: 'POST',
        path: '/tokens',
        summary: 'Sign in, with bearer tokens',
        access: 'public',
        body,
        reply: tokens,
      },
      async (call) => issueTokens(call.runtime, await signIn(call, true)),
    ),
  ];
}
