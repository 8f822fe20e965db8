import type { Api } from '../api.ts';
import { path } from '../transport.ts';
import type { Paging, Todo } from '../types.ts';

export function todoRoutes({ signed, list }: Api) {
  return {
    list: (query?: Paging) => list<Todo>('/todos', query),
    get: async (id: string) => signed<Todo>('GET', path`/todos/${id}`),
    create: (body: { title: string }) => signed<Todo>('POST', '/todos', body),
    update: async (id: string, body: { title: string }) => signed<Todo>('PATCH', path`/todos/${id}`, body),
    delete: async (id: string) => signed<undefined>('DELETE', path`/todos/${id}`),
  };
}
