// Reads the parts of a route from the generated types.
import type { Routes } from './api.generated.ts';

/** A method and a path under `/api`, such as `DELETE /me/keys/{id}`. */
export type Route = keyof Routes;

export type Reply<R extends Route> = Routes[R]['reply'];

export type Body<R extends Route> = Routes[R] extends { body: infer Fields } ? Fields : never;

/** A query is text, but `limit` may be given as a number. */
export type Query<R extends Route> = Routes[R] extends { query: infer Fields }
  ? { [Name in keyof Fields]: Name extends 'limit' ? Fields[Name] | number : Fields[Name] }
  : never;

/** The names of a route's path parameters, in order. */
export type ParamNames<R> = R extends `${string}{${infer Name}}${infer Rest}` ? [Name, ...ParamNames<Rest>] : [];

/** A route whose reply is one page of a list. */
export type PagedRoute = {
  [R in Route]: [Query<R>] extends [never] ? never : 'cursor' extends keyof Query<R> ? R : never;
}[Route];

/** An element of the list that a route returns. */
export type Item<R extends Route> = Reply<R> extends (infer Element)[] ? Element : never;

export type AllOptional<Fields> = Partial<Fields> extends Fields ? true : false;

type Part<Name extends string, Fields> = [Fields] extends [never]
  ? unknown
  : AllOptional<Fields> extends true
    ? { [Key in Name]?: Fields }
    : { [Key in Name]: Fields };

type Params<R> = ParamNames<R> extends [] ? never : Record<ParamNames<R>[number], string | undefined>;

/** What a request to the route is made of. A path parameter without a value is treated as naming nothing. */
export type Input<R extends Route> = Part<'params', Params<R>> &
  Part<'query', Query<R>> &
  Part<'body', Body<R>> & { headers?: Record<string, string> };

/** Rejects unknown fields. The compiler does that by itself only in an object literal, and not in a variable or a spread. */
type Exact<Given, Allowed> = {
  [Name in keyof Given]: Name extends keyof Allowed
    ? { [Field in keyof Given[Name]]: Field extends keyof NonNullable<Allowed[Name]> ? unknown : never }
    : never;
};

/** The arguments after the route. `Given` is inferred from the call. */
export type InputArguments<R extends Route, Given> =
  AllOptional<Input<R>> extends true
    ? [input?: Given & Exact<Given, Input<R>>]
    : [input: Given & Exact<Given, Input<R>>];

/** Calls a route and returns the body of its reply. */
export type Caller = <R extends Route, Given extends Input<R> = Input<R>>(
  route: R,
  ...input: InputArguments<R, Given>
) => Promise<Reply<R>>;
