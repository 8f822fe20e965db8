import type { SamlService } from './contract.ts';

// The binding is added to `Env` from here, because platform/ may import nothing from a feature.
declare module '../../../platform/runtime.ts' {
  interface Env {
    SAML: SamlService;
  }
}
