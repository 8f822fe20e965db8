// SAML, in a Worker of its own. Its libraries would slow the start of the API Worker, and it parses strangers' XML
// here, away from the keys. It uses xml-crypto and xml-encryption directly: the SAML libraries built on them each skip
// checks that we need, and hide the signed bytes that those checks have to read.
import { WorkerEntrypoint } from 'cloudflare:workers';
import type { SamlService, ServiceProvider } from '../contract.ts';
import { createKeyPair } from './certificates.ts';
import { readMetadata } from './idp-metadata.ts';
import { orRefusal } from './refusal.ts';
import { readResponse, type ResponseInput } from './response.ts';
import { requestUrl, writeMetadata } from './service-provider.ts';

export default class Saml extends WorkerEntrypoint implements SamlService {
  createKeyPair() {
    return createKeyPair();
  }

  writeMetadata(sp: ServiceProvider, certificate: string) {
    return Promise.resolve(writeMetadata(sp, certificate));
  }

  readMetadata(xml: string): ReturnType<SamlService['readMetadata']> {
    return orRefusal(() => readMetadata(xml));
  }

  requestUrl(request: Parameters<SamlService['requestUrl']>[0]) {
    return Promise.resolve(requestUrl(request));
  }

  readResponse(input: ResponseInput): ReturnType<SamlService['readResponse']> {
    return orRefusal(() => readResponse(input));
  }
}
