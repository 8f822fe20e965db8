// The parts from which Gatehouse's own pages build their server-side client. They may change in any release.
export { createCookieJar } from './cookie-jar.ts';
export { createCookieSession } from './cookie-session.ts';
export { withRefresh } from './refresh.ts';
export { createCaller, createPagedCaller, type SendToRoute } from './reply.ts';
export { buildRequest, type EncodeParam, type PlainRequest } from './request.ts';
export type { Body, Caller, Query, Reply, Route } from './route-types.ts';
