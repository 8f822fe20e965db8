// Debian's SimpleSAMLphp as a real IdP. A test file that uses it calls `useProgram('simplesamlphp', …)`.
import { randomUUID } from 'node:crypto';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { freePort } from '../../src/ports.ts';
import { startServer } from '../../src/programs/programs.ts';
import { createSigningKey } from './saml-idp.ts';

const SAML = 'urn:oasis:names:tc:SAML:2.0';

interface Setup {
  entityId: string;
  acsUrl: string;
  /** A certificate, as DER in base64. */
  encryptTo?: string;
  /** The sign-in form's fields are `username` and `password`. The address is sent as the NameID and as `email`. */
  user: { username: string; password: string; email: string };
}

/** It is at 127.0.0.1, which to a browser is another site than localhost. */
export async function startSimpleSamlPhp(setup: Setup) {
  const folder = mkdtempSync(join(inject('runDir'), 'simplesamlphp-'));
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/`;
  for (const [name, content] of Object.entries(files(setup, url, folder))) writeFileSync(join(folder, name), content);
  const args = ['-S', `127.0.0.1:${port}`, '-t', '/usr/share/simplesamlphp/www'];
  const stop = await startServer(port, 'php', args, { cwd: folder, env: { SIMPLESAMLPHP_CONFIG_DIR: folder } });
  return { metadataUrl: `${url}saml2/idp/metadata.php`, stop };
}

function files({ entityId, acsUrl, encryptTo, user }: Setup, url: string, folder: string) {
  const { key, certificate } = createSigningKey();
  return {
    'idp.key': key,
    'idp.crt': certificate,
    'config.php': php('config', {
      baseurlpath: url,
      certdir: folder,
      metadatadir: folder,
      tempdir: folder,
      secretsalt: randomUUID(),
      timezone: 'UTC',
      'admin.checkforupdates': false,
      'enable.saml20-idp': true,
      'logging.handler': 'errorlog',
      'module.enable': { exampleauth: true },
      'session.cookie.secure': false,
      'session.phpsession.savepath': folder,
    }),
    'authsources.php': php('config', {
      users: { 0: 'exampleauth:UserPass', [`${user.username}:${user.password}`]: { email: [user.email] } },
    }),
    'saml20-idp-hosted.php': php('metadata', {
      [`${url}idp`]: { host: '__DEFAULT__', privatekey: 'idp.key', certificate: 'idp.crt', auth: 'users' },
    }),
    'saml20-sp-remote.php': php('metadata', {
      [entityId]: {
        AssertionConsumerService: [{ Binding: `${SAML}:bindings:HTTP-POST`, Location: acsUrl }],
        NameIDFormat: 'urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress',
        'simplesaml.nameidattribute': 'email',
        ...(encryptTo && { 'assertion.encryption': true, certData: encryptTo }),
      },
    }),
  };
}

/** A PHP file that sets one variable. */
function php(variable: string, value: object): string {
  return `<?php $${variable} = json_decode('${JSON.stringify(value).replace(/['\\]/g, '\\$&')}', true);`;
}
