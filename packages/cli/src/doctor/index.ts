import { findStackLocation, isLoopback } from '@gatehouse/local';
import type { Command } from 'commander';
import { findDatabase } from '../database.ts';
import { Deployment, nameOption } from '../deployment.ts';
import { databaseCheck } from './database.ts';
import { reasonOf, type Check, type Fault } from './check.ts';
import { mailCheck } from './mail.ts';
import { previewCheck } from './preview.ts';
import { providerChecks, readSignInMethods } from './providers.ts';
import { waitForSite } from './request.ts';
import { siteChecks } from './site.ts';

export function doctorCommand(program: Command): void {
  program
    .command('doctor')
    .description('say what is wrong with a deployment, and how to mend it')
    .argument('<url>', "the site's address")
    .addOption(nameOption('the name that it was deployed under, for the Workers and commands in each remedy'))
    .option('--after-deploy', "wait for a new domain's certificate, and do not fail for want of an admin")
    .addHelpText('after', '\nIt changes nothing. With DATABASE_URL and MAIL_FROM set, it checks those too.')
    .action(doctor);
}

interface Options {
  name?: string;
  afterDeploy?: boolean;
}

async function doctor(typedUrl: string, { name, afterDeploy = false }: Options): Promise<void> {
  const deployment = new Deployment(name);
  const site = parseSite(typedUrl);
  if (afterDeploy) await waitForSite(site);
  let failed = await runChecks(siteChecks(site, deployment));
  const methods = await readSignInMethods(site);
  if (methods) failed += await runChecks(await providerChecks(site, methods, process.env, deployment));

  const databaseUrl = await databaseBehind(site);
  if (databaseUrl) failed += await runChecks([databaseCheck(databaseUrl, afterDeploy, methods)]);
  else console.log('skip  Set DATABASE_URL to check the migrations and the admin.');

  if (!isLoopback(site.hostname)) {
    const sender = process.env.MAIL_FROM?.trim();
    if (sender) failed += await runChecks([mailCheck(sender), previewCheck(sender)]);
    else console.log("skip  Set MAIL_FROM to check the sender's domain, and that its Email preview is off.");
  }
  if (failed > 0) throw new Error(failed === 1 ? 'One check failed.' : `${failed} checks failed.`);
}

function parseSite(typedUrl: string): URL {
  const scheme = isLoopback(URL.parse(`http://${typedUrl}`)?.hostname ?? '') ? 'http' : 'https';
  const url = URL.parse(typedUrl.includes('://') ? typedUrl : `${scheme}://${typedUrl}`);
  if (url && /^https?:$/.test(url.protocol)) return new URL(url.origin);
  throw new Error("Give the site's address, like https://auth.example.com.");
}

/** The local stack's database says nothing about any other site. */
async function databaseBehind(site: URL): Promise<string | undefined> {
  if (process.env.DATABASE_URL?.trim()) return findDatabase();
  const isLocalStack = isLoopback(site.hostname) && Number(site.port) === findStackLocation(process.env).ports.site;
  return isLocalStack ? findDatabase().catch(() => undefined) : undefined;
}

/** Prints how each check went, and gives the number that failed. */
async function runChecks(checks: Check[]): Promise<number> {
  let failed = 0;
  for (const { name, note, stopsOnFailure, applies, run } of checks) {
    if (applies && !(await applies())) continue;
    const fault = await run().catch((error: unknown): Fault => ({
      problem: `The check could not be made (${reasonOf(error)}).`,
      remedy: 'Check your network, and try again.',
    }));
    console.log(
      fault ? `${fault.status ?? 'FAIL'}  ${name}\n      ${fault.problem}\n      ${fault.remedy}` : `ok    ${name}`,
    );
    if (note) console.log(`      ${note}`);
    if (!fault || fault.status) continue;
    failed++;
    if (stopsOnFailure) break;
  }
  return failed;
}
