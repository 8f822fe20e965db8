import { ApiError } from '@gatehouse/http';
import type { RequestContext } from '../../platform/http/context.ts';
import { isClientId } from './find-app.ts';

/** The path's `:client_id`. */
export function readClientId({ c }: RequestContext): string {
  const clientId = c.req.param('client_id') ?? '';
  if (!isClientId(clientId)) throw new ApiError('not_found');
  return clientId;
}
