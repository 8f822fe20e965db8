import { findPlace, isLoopback } from '@gatehouse/local';
import type { Command } from 'commander';
import { findDatabase } from '../database.ts';
import { databaseCheck } from './database.ts';
import { reasonOf, type Check } from './check.ts';
import { mailCheck } from './mail.ts';
import { siteChecks } from './site.ts';

export function doctorCommand(program: Command): void {
  program
    .command('doctor')
    .description('say what is wrong with a deployment, and how to mend it')
    .argument('<url>', "the site's address")
    .addHelpText('after', '\nIt changes nothing. With DATABASE_URL and MAIL_FROM set, it checks those too.')
    .action(doctor);
}

async function doctor(address: string): Promise<void> {
  const site = parseSite(address);
  let failed = await runChecks(siteChecks(site));

  const databaseUrl = await databaseBehind(site);
  if (databaseUrl) failed += await runChecks([databaseCheck(databaseUrl)]);
  else console.log('skip  Set DATABASE_URL to check the migrations and the admin.');

  if (!isLoopback(site.hostname)) {
    if (process.env.MAIL_FROM) failed += await runChecks([mailCheck(process.env.MAIL_FROM)]);
    else console.log("skip  Set MAIL_FROM to check the sender's domain.");
  }
  if (failed > 0) throw new Error(failed === 1 ? 'One check failed.' : `${failed} checks failed.`);
}

function parseSite(address: string): URL {
  const scheme = isLoopback(URL.parse(`http://${address}`)?.hostname ?? '') ? 'http' : 'https';
  const url = URL.parse(address.includes('://') ? address : `${scheme}://${address}`);
  if (url && /^https?:$/.test(url.protocol)) return new URL(url.origin);
  throw new Error("Give the site's address, like https://auth.example.com.");
}

/** The local stack's database says nothing about any other site. */
async function databaseBehind(site: URL): Promise<string | undefined> {
  if (process.env.DATABASE_URL?.trim()) return findDatabase();
  const isLocalStack = isLoopback(site.hostname) && Number(site.port) === findPlace(process.env).ports.site;
  return isLocalStack ? findDatabase().catch(() => undefined) : undefined;
}

/** Prints how each check went, and gives the number that failed. */
async function runChecks(checks: Check[]): Promise<number> {
  let failed = 0;
  for (const { name, vital, run } of checks) {
    const fault = await run().catch((error: unknown) => ({
      problem: `The check could not be made (${reasonOf(error)}).`,
      remedy: 'Check your network, and try again.',
    }));
    console.log(fault ? `FAIL  ${name}\n      ${fault.problem}\n      ${fault.remedy}` : `ok    ${name}`);
    if (!fault) continue;
    failed++;
    if (vital) break;
  }
  return failed;
}
