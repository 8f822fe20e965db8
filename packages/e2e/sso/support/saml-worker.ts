import { WORKERS } from '@gatehouse/local';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import { afterAll, beforeAll, inject } from 'vitest';
import { bundled } from '../../src/bundles.ts';

const CALLER = `export default {
  async fetch(request, { SAML }) {
    const { method, args } = await request.json();
    return Response.json(await SAML[method](...args));
  },
};`;

/** Runs the SAML Worker alone, and gives a function that calls its methods over a service binding. */
export function useSamlWorker() {
  let miniflare: Miniflare;
  beforeAll(async () => {
    const saml = await bundled(
      WORKERS.find(({ id }) => id === 'saml'),
      inject('runDir'),
    );
    const { name, compatibilityDate } = saml;
    const caller = {
      name: 'caller',
      modules: true,
      script: CALLER,
      compatibilityDate,
      serviceBindings: { SAML: name },
    };
    miniflare = new Miniflare(convertV4MiniflareOptions({ cf: false, workers: [caller, saml] }));
    await miniflare.ready;
  });
  afterAll(() => miniflare?.dispose());

  return async (method: string, ...args: unknown[]) => {
    const body = JSON.stringify({ method, args });
    const response = await miniflare.dispatchFetch('http://localhost', { method: 'POST', body });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  };
}
