import { once } from 'node:events';
import { ADMIN_EMAIL, startStack, type Stack } from '@gatehouse/local';
import { parseProviders, parseSettings, readOrigin } from '@gatehouse/rules';
import type { Command } from 'commander';
import { describeCallback, describeUnknownSettings } from './providers.ts';
import { interruption } from './terminal.ts';

const HELP = `
Environment:
  PORT                the site's port; the next three are taken too (default: 8787)
  DATA_DIR            where all state is kept (default: .data)
  DEV_ADMIN_PASSWORD  the first admin's password (default: a random one)
Any setting in the environment reaches the Workers.`;

export function devCommand(program: Command): void {
  program
    .command('dev')
    .description('run all of Gatehouse on this machine')
    .option('--no-workers', 'start all but the Workers, and print the `wrangler dev` command for them')
    .addHelpText('after', HELP)
    .action(dev);
}

async function dev({ workers }: { workers: boolean }): Promise<void> {
  const signal = interruption();
  const interrupted = once(signal, 'abort');
  try {
    const stack = await startStack({ env: process.env, log: console.log, workers, signal });
    console.log(welcome(stack, workers));
    const ended = await Promise.race([stack.ended, interrupted]);
    await stack.stop();
    throw new Error(`${String(ended)} stopped, so the rest of the stack was stopped too.`);
  } catch (error) {
    // Ctrl-C reaches the children too, and their end is then no failure.
    if (!signal.aborted) throw error;
    console.log('Stopped.');
  }
}

function welcome(stack: Stack, workers: boolean): string {
  const problems = parseSettings(stack.settings).problems ?? [];
  return [
    '',
    workers ? 'Gatehouse is running. Ctrl-C stops it.' : 'All but the Workers is running. Ctrl-C stops it.',
    ...(stack.exampleUrl ? [`  App    ${stack.exampleUrl} (an example that signs in with Gatehouse)`] : []),
    `  Site   ${stack.siteUrl}`,
    `  Inbox  ${stack.inboxUrl}`,
    `  Admin  ${ADMIN_EMAIL}, ${describePassword(stack.adminPassword)}`,
    ...describeProviders(stack),
    ...(workers
      ? []
      : ['', 'Start the Workers in another terminal:', `  npx wrangler ${stack.wranglerArgs.map(quote).join(' ')}`]),
    ...problems.map((problem) => `\nBad setting: ${problem}. The API answers 503 until you mend it and start again.`),
    '',
  ].join('\n');
}

function describeProviders({ settings, siteUrl }: Stack): string[] {
  const { providers, problems } = parseProviders(settings);
  const appUrl = readOrigin(settings.APP_URL ?? '') ?? siteUrl;
  const lines = [
    ...providers.map(({ id }) => describeCallback(appUrl, id)),
    ...problems.map((problem) => `Bad setting: ${problem}. That provider is left out, and every other way in works.`),
    ...describeUnknownSettings(process.env),
  ];
  return lines.length > 0 ? ['', ...lines] : [];
}

function describePassword(password?: string): string {
  if (!password) return 'with the password that was last set (a reset link arrives in the inbox)';
  return password === process.env.DEV_ADMIN_PASSWORD
    ? 'with the password in DEV_ADMIN_PASSWORD'
    : `password ${password}`;
}

const quote = (word: string) => (/^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);
