import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { beforeAll, beforeEach } from 'vitest';

/** Each program's command names or path, by the name of its Debian package. system-packages.sh installs these. */
const COMMANDS = {
  chromium: ['chromium', 'chromium-browser', 'google-chrome'],
  'firefox-esr': ['firefox-esr', 'firefox'],
  nginx: ['nginx'],
  caddy: ['caddy'],
  xmlsec1: ['xmlsec1'],
  simplesamlphp: ['/usr/share/simplesamlphp/www'],
};

/**
 * A `beforeAll` for the tests of a file or suite that drive a program of the machine: `setUp` gets its path. Where the
 * program is missing those tests are skipped, and with `CI=true` they fail.
 */
export function useProgram(name: keyof typeof COMMANDS, setUp: (path: string) => unknown): void {
  const path = findCommand(COMMANDS[name]);
  const advice = `Some tests need ${name} on the PATH. On Debian: sudo apt-get install ${name}`;
  if (path) beforeAll(() => setUp(path));
  else if (process.env.CI === 'true') beforeAll(() => Promise.reject(new Error(advice)));
  else beforeEach(({ skip }) => skip(advice));
}

function findCommand(commands: string[]): string | undefined {
  // Debian keeps nginx in a folder that only root has on its PATH.
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return commands.flatMap((command) => folders.map((folder) => resolve(folder, command))).find(existsSync);
}
