import { existsSync } from 'node:fs';
import { buildWeb, migrate } from '@gatehouse/local';
import { parseProviders } from '@gatehouse/rules';
import type { Command } from 'commander';
import { Deployment, nameOption } from '../deployment.ts';
import { describeMigrations } from '../migrate.ts';
import { describeCallback, describeUnknownSettings, providerIds } from '../providers.ts';
import { interruption, say } from '../terminal.ts';
import { checkClasses } from './classes.ts';
import { checkConflicts, claimDatabase } from './conflicts.ts';
import { describePlan, makePlan, type Plan } from './plan.ts';
import { keyFile, planSecrets } from './secrets.ts';
import { readDeploySettings } from './settings.ts';
import { openWrangler, type Wrangler } from './wrangler.ts';

const HELP = `
Environment:
  APP_URL       the site's origin, on a domain in your Cloudflare account
  DATABASE_URL  Neon's connection string
  MAIL_FROM     the sender, on a domain that is set up for Email Sending
Any other setting in the environment is deployed too. Sign in with \`npx wrangler login\`,
or set CLOUDFLARE_API_TOKEN. Set CLOUDFLARE_ACCOUNT_ID with a token, or if your login has several accounts.`;

/** The longest that Cloudflare allows. Its default of four days can run out during a long weekend. */
const DEAD_LETTER_SECONDS = 14 * 86_400;

export function deployCommand(program: Command): void {
  program
    .command('deploy')
    .description('deploy to your Cloudflare account, or update what is there')
    .addOption(
      nameOption('a further deployment in the account, such as staging, with its own Workers, queues and keys'),
    )
    .option('--dry-run', 'print the plan and bundle the Workers, without asking Cloudflare or the database')
    .option('--remove-provider <id...>', 'take a provider away, such as google, and delete its secret')
    .option('--unset <setting...>', 'put a deployed setting back to its default, such as SIGNUP_DOMAINS')
    .addHelpText('after', HELP)
    .action(deploy);
}

interface Options {
  name?: string;
  dryRun?: boolean;
  removeProvider?: string[];
  unset?: string[];
}

async function deploy({ name, dryRun = false, removeProvider = [], unset = [] }: Options): Promise<void> {
  for (const line of describeUnknownSettings(process.env)) say(`warning: ${line}`);
  const removals = { removed: removeProvider.map((id) => id.toLowerCase()), unset };
  const { settings, missing } = readDeploySettings(process.env, dryRun, removals);
  const deployment = new Deployment(name);
  // Made once before any call to Cloudflare, so that bad settings fail early.
  let plan = makePlan(settings, { ...removals, deployment });

  const signal = interruption();
  using wrangler = openWrangler(signal);
  if (!dryRun) {
    const { variables: deployed, classes = [] } = (await wrangler.liveWorker(deployment.worker('auth'))) ?? {};
    // First, because a newer version's settings may look invalid to this one.
    for (const { id, config } of plan.workers) if (id === 'auth') checkClasses(config, classes);
    plan = makePlan(settings, { ...removals, deployment, deployed });
    await checkConflicts(plan, deployed, wrangler);
  }
  console.log(describePlan(plan, missing));
  await buildWeb(console.log, signal);
  if (dryRun) {
    await bundle(plan, wrangler);
    if (missing.length > 0) console.log(`A real deploy also needs ${missing.join(', ')}.`);
    for (const problem of parseProviders(settings).problems)
      console.log(`${problem}. A real deploy needs it, unless it is deployed.`);
    console.log('This was a dry run, and nothing was changed.');
  } else {
    await applyPlan(plan, wrangler);
  }
}

async function bundle({ workers }: Plan, wrangler: Wrangler): Promise<void> {
  await Promise.all(
    workers.map(async ({ config }) => console.log(`Bundled ${config.name}: ${await wrangler.bundle(config)}`)),
  );
}

/** Each step does only what is still undone, so after a failure the whole can be run again. */
async function applyPlan(plan: Plan, wrangler: Wrangler): Promise<void> {
  const uploads = [];
  for (const worker of plan.workers) uploads.push({ worker, ...(await planSecrets(worker, plan, wrangler)) });
  // Code that does not build must show before anything changes.
  await bundle(plan, wrangler);
  for (const queue of plan.queues) {
    console.log((await wrangler.ensureQueue(queue)) ? `Created the queue ${queue}.` : `The queue ${queue} is there.`);
  }
  for (const queue of plan.deadLetterQueues) await wrangler.setRetention(queue, DEAD_LETTER_SECONDS);
  // Before the code, which may need the new tables.
  console.log(describeMigrations(await migrate(plan.settings.DATABASE_URL)));
  await claimDatabase(plan);
  for (const { worker, secrets, outdated } of uploads) {
    console.log(`Deploying ${worker.config.name}…`);
    await wrangler.deploy(worker.config, secrets);
    for (const name of outdated) await wrangler.deleteSecret(worker.config, name);
  }
  // After the web Worker, whose previous version is bound to them.
  for (const name of plan.obsolete) await wrangler.deleteWorker(name);

  const { APP_URL } = plan.settings;
  console.log(`\nGatehouse is deployed at ${APP_URL}.`);
  for (const id of providerIds(Object.keys(plan.settings))) console.log(`  ${describeCallback(APP_URL, id)}`);
  const keys = keyFile(plan);
  if (existsSync(keys))
    console.log(
      `  Add the keys in ${keys} to your password manager, and delete it: Cloudflare cannot show them again.`,
    );
  console.log('  Turn Email preview off for the sending domain: it keeps every reset link readable for a week.');
  console.log('  If there is no admin yet: gatehouse users create you@example.com --role admin');
  console.log(`  A service binds GATEHOUSE to ${plan.deployment.worker('auth')}, with the entrypoint Checks.`);
  console.log(`  To check it: ${plan.deployment.command('doctor')} --after-deploy ${APP_URL}`);
}
