import { INPUTS } from './api.generated.ts';
import { bodyOf, pageOf } from './reply.ts';
import { PATH_PARAM } from './request.ts';
import type { AllOptional, Body, Item, PagedRoute, ParamNames, Query, Reply, Route } from './route-types.ts';
import type { Send, Transport } from './transport.ts';
import type { Page } from './types.ts';

type Strings<Names extends unknown[]> = { [Index in keyof Names]: string };

type LastArgument<Fields> = [Fields] extends [never]
  ? []
  : AllOptional<Fields> extends true
    ? [input?: Fields]
    : [input: Fields];

/** A method takes the route's path parameters in order, then its body or query if it has one. */
type Arguments<R extends Route> = [...Strings<ParamNames<R>>, ...LastArgument<Body<R> | Query<R>>];

export type Method<R extends Route, Result = Reply<R>> = (...args: Arguments<R>) => Promise<Result>;

/** Each factory makes a method of the client from a route. */
export function createMethodFactories(transport: Transport, sendAuthenticated: Send) {
  function method<Result>(route: Route, send: Send, read: (response: Response) => Promise<Result>) {
    const names = [...route.matchAll(PATH_PARAM)].map(([, name]) => name);
    // A route without input must ignore further arguments, such as the index from `map` or a click event.
    const part = (INPUTS as Partial<Record<Route, 'body' | 'query'>>)[route];
    return async (...args: unknown[]) => {
      const params = Object.fromEntries(names.map((name, index) => [name, args[index]]));
      return read(await send(transport.request(route, { params, ...(part && { [part]: args[names.length] ?? {} }) })));
    };
  }

  return {
    anonymous: <R extends Route>(route: R): Method<R> => method(route, transport.send, bodyOf),
    authenticated: <R extends Route>(route: R): Method<R> => method(route, sendAuthenticated, bodyOf),
    paged: <R extends PagedRoute>(route: R): Method<R, Page<Item<R>>> => method(route, sendAuthenticated, pageOf),
  };
}
