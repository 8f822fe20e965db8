import { describe, expect, test } from 'vitest';
import { TestOrg } from '../organizations/support.ts';
import { MockProvider, statusesOf, useSystem } from '../src/index.ts';
import { MockResolver } from './support/dns.ts';
import { newDomain, SsoOrg } from './support/sso-org.ts';

const dns = await MockResolver.start();
const system = useSystem({ settings: { DNS_RESOLVER_URL: dns.url } });

const claim = async ({ owner, path }, domain) =>
  (await owner.device.post(`${path}/domains`, { domain }).expect(201)).json;
const verify = ({ owner, path }, domain) => owner.device.post(`${path}/domains/${domain}/verification`);
const domainsOf = async ({ owner, path }) => (await owner.device.get(`${path}/domains`).expect(200)).json;
const ageRecord = (domain) =>
  system.sql(`update org_domains set seen_at = seen_at - '8 days'::interval where domain = $1`, domain);

/** An organisation with a connection, whose domain is verified by its record. */
async function verifiedByRecord() {
  const org = await new SsoOrg(system).register();
  const { record } = await claim(org, org.domain);
  dns.publish(record);
  await verify(org, org.domain).expect(200);
  await org.connect(await MockProvider.start()).expect(200);
  return { org, record };
}

describe.concurrent('a domain', () => {
  test('is verified by its record, and a failure says what was found', async () => {
    const [org, domain] = [await TestOrg.create(system), newDomain()];
    const other = await org.member('owner');
    const { record, ...claimed } = await claim(org, ` ${domain.toUpperCase()}. `);
    expect(claimed).toEqual({ domain, verified: false, lapsed: false });
    expect((await claim(org, domain)).record).toEqual(record);
    for (const [found, sentence] of [
      [3, /no TXT record/],
      [2, /no answer/],
      [[`${record.value}0`, 'v=spf1'], /another value: .*0, v=spf1/],
    ]) {
      dns.records.set(record.name, found);
      expect((await verify(org, domain).expect(422)).json.error).toMatch(sentence);
    }
    dns.records.set(record.name, ['v=spf1', `${record.value.slice(0, 9)}" "${record.value.slice(9)}`]);
    expect((await verify(org, domain).expect(200)).json.verified).toBe(true);

    await system.mail.take(other.email, /was verified/);
    expect(system.mail.to(org.owner.email)).toEqual([]);
    expect((await org.events()).slice(0, 2)).toMatchObject([
      { type: 'domain_verified', details: { domain } },
      { type: 'domain_added', details: { domain } },
    ]);
  });

  test('has to be one, and only a Gatehouse admin’s word verifies it', async () => {
    const { owner, path } = await TestOrg.create(system);
    for (const domain of ['', 'com', '*.example.com', 'a@example.com', 'example.com/x', '10.0.0.1', 'a b.com'])
      await owner.device.post(`${path}/domains`, { domain }).expect(422);
    await owner.device.post(`${path}/domains`, { domain: newDomain(), verified: true }).expect(403);
    expect(await domainsOf({ owner, path })).toEqual([]);
    expect((await claim({ owner, path }, 'Bücher.example.com')).domain).toBe('xn--bcher-kva.example.com');
  });

  test('belongs to one organisation, though a mere claim blocks nobody, and a deletion frees it', async () => {
    const [orgs, domain] = [[await TestOrg.create(system), await TestOrg.create(system)], newDomain()];
    const records = [(await claim(orgs[0], domain)).record, (await claim(orgs[1], domain)).record];
    dns.records.set(
      records[0].name,
      records.map(({ value }) => value),
    );
    const calls = orgs.map((org) => verify(org, domain));
    expect(await statusesOf(calls)).toEqual([200, 422]);
    const [winner, loser] = (await calls[0]).status === 200 ? orgs : orgs.toReversed();
    await (await system.sharedAdmin()).device.post(`${loser.path}/domains`, { domain, verified: true }).expect(422);

    await winner.owner.device.delete(winner.path, { current_password: winner.owner.password }).expect(200);
    await verify(loser, domain).expect(200);
  });

  test('is looked up again at a sign-in after a week, and an outage of DNS changes nothing', async () => {
    const { org, record } = await verifiedByRecord();
    const lookups = () => dns.lookups.filter((name) => name === record.name).length;
    await org.ssoUser();
    expect(lookups()).toBe(1);
    await ageRecord(org.domain);
    await org.ssoUser();
    await org.ssoUser();
    expect(lookups()).toBe(2);

    await ageRecord(org.domain);
    dns.records.set(record.name, 2);
    await org.ssoUser();
    expect(await domainsOf(org)).toMatchObject([{ verified: true }]);
  });

  test('whose record is gone links and opens no further account until it is back, and the owners are mailed', async () => {
    const { org, record } = await verifiedByRecord();
    const [linked, unlinked] = [await org.ssoUser(), await system.account({ email: org.newEmail() })];
    dns.records.delete(record.name);
    await ageRecord(org.domain);
    for (const email of [org.newEmail(), unlinked.email])
      expect((await org.signIn(org.newClaims(email))).problem).toBe('domain');
    await org.check((await org.ssoUser(linked.claims)).device).expect(200);
    await system.mail.take(org.owner.email, /record that verified .* is gone/);
    expect(await domainsOf(org)).toMatchObject([{ verified: false, lapsed: true }]);

    dns.publish(record);
    await org.ssoUser(org.newClaims(unlinked.email));
    expect(await domainsOf(org)).toMatchObject([{ verified: true, lapsed: false }]);
  });

  test('goes to another organisation only once its holder’s record is a week old and gone', async () => {
    const [{ org }, buyer] = [await verifiedByRecord(), await TestOrg.create(system)];
    const linked = await org.ssoUser();
    dns.publish((await claim(buyer, org.domain)).record);
    await verify(buyer, org.domain).expect(422);
    await ageRecord(org.domain);
    await verify(buyer, org.domain).expect(200);
    expect((await org.signIn(linked.claims)).problem).toBe('domain');
  });

  test('that an admin verified is never looked up', async () => {
    const org = await SsoOrg.connected(system);
    await system.sql(`update org_domains set verified_at = '2020-01-01' where domain = $1`, org.domain);
    await org.ssoUser();
    expect(dns.lookups.filter((name) => name.endsWith(org.domain))).toEqual([]);
  });
});
