import { extname } from 'node:path';
import type { Command } from 'commander';
import { withDatabase } from '../../database.ts';
import { progress } from '../../terminal.ts';
import { counted, figure } from '../counting.ts';
import { encodeCsv, encodeJson } from './encode.ts';
import { countLeftOut, fetchUsers } from './fetch.ts';
import { hasSecondFactor, SECOND_FACTOR_NEEDS, type PortableUser } from './format.ts';
import { writePrivately } from './write.ts';

const ENCODERS = new Map([
  ['.csv', encodeCsv],
  ['.json', encodeJson],
]);

export function exportCommand(users: Command): void {
  users
    .command('export')
    .description('write every user, password hashes included, to a file that only you can read')
    .argument('<file>', 'a name that ends in .csv or .json')
    .action(exportUsers);
}

async function exportUsers(path: string): Promise<void> {
  const encode = ENCODERS.get(extname(path).toLowerCase());
  if (!encode) throw new Error('End the file’s name in .csv or .json, to say which to write.');

  const show = progress();
  let [total, withFactor] = [0, 0];
  async function* tally(batches: AsyncIterable<PortableUser[]>) {
    for await (const users of batches) {
      yield users;
      total += users.length;
      withFactor += users.filter(hasSecondFactor).length;
      show(`Wrote ${counted(total, 'user')}.`);
    }
  }
  const { apps, orgs, memberships } = await withDatabase(async (client) => {
    const leftOut = await countLeftOut(client);
    await writePrivately(path, encode(tally(fetchUsers(client))));
    return leftOut;
  });

  if (withFactor > 0) console.log(`With a second factor: ${figure(withFactor)}. ${SECOND_FACTOR_NEEDS}`);
  if (apps > 0)
    console.log(`Not exported: ${counted(apps, 'app')}. \`gatehouse apps list\` shows what to register again.`);
  if (orgs > 0)
    console.log(
      `Not exported: ${counted(orgs, 'organisation')} and ${counted(memberships, 'membership')}. Nor are their domains, SSO connections and SSO identities. \`gatehouse orgs list\` shows what to create again.`,
    );
  console.log(`Exported ${counted(total, 'user')} to ${path}. It holds password hashes: keep it private.`);
}
