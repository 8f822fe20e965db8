import type { Body } from '@gatehouse/client/internal';
import { invalid } from '@gatehouse/http';
import { sso, translator } from '@gatehouse/messages';
import { orgPath } from '#lib/orgs/paths.ts';
import { pick, privateAction, type Fields } from '#lib/server/action.ts';
import { readChanges } from '#lib/server/changes.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { languageOf } from '#lib/server/language.ts';
import { finish } from '#lib/server/notice.ts';
import { loadReauthentication } from '#lib/server/reauthentication.ts';
import { unless } from '#lib/server/refusal.ts';
import { domainActions } from './domains.server.ts';

const MAX_SESSION_HOURS = 720;

export const load = privateLoad('user', async (event, viewer) => {
  const { api } = event.locals;
  const params = { org: event.params.org };
  const [domains, connection, reauthentication] = await Promise.all([
    api.call('GET /orgs/{org}/domains', { params }),
    unless('not_found', api.call('GET /orgs/{org}/sso', { params })),
    loadReauthentication(event, viewer),
  ]);
  return { domains, connection, origin: new URL(api.appUrl).origin, ...reauthentication };
});

const saveConnection = (read: (fields: Fields) => Body<'PUT /orgs/{org}/sso'>) =>
  privateAction('user', async ({ event, api, fields }) => {
    const body = { ...read(fields), ...pick(fields, 'email_claim', 'current_password') };
    await api.call('PUT /orgs/{org}/sso', { params: { org: event.params.org }, body });
    finish(event, 'org_saved');
  });

const setEnabled = (enabled: boolean) =>
  privateAction('user', async ({ event, api }) => {
    await api.call('PATCH /orgs/{org}/sso', { params: { org: event.params.org }, body: { enabled } });
    finish(event, 'org_saved');
  });

const readPolicy = (fields: Fields) => ({
  sso_session_hours: Number(fields.sso_session_hours),
  auto_join: fields.auto_join === 'true',
});

export const actions = {
  ...domainActions,
  oidc: saveConnection((fields) => ({ type: 'oidc', ...pick(fields, 'issuer', 'client_id', 'client_secret') })),
  saml: saveConnection((fields) => ({
    type: 'saml',
    metadata_url: fields.metadata_url,
    // A browser sends each line break as two characters, which could take the metadata over its limit.
    metadata_xml: fields.metadata_xml?.replaceAll('\r\n', '\n'),
    keep_certificates: Boolean(fields.keep_certificates),
  })),
  test: privateAction('user', async ({ event: { params, url }, api }) => {
    const body = { next: `${orgPath(params.org ?? '', '/sso', url)}#test` };
    return { externalUrl: (await api.call('POST /orgs/{org}/sso/tests', { params: { org: params.org }, body })).url };
  }),
  enable: setEnabled(true),
  disable: setEnabled(false),
  remove: privateAction('user', async ({ event, api }) => {
    await unless('not_found', api.call('DELETE /orgs/{org}/sso', { params: { org: event.params.org } }));
    finish(event, 'org_saved');
  }),
  relax: privateAction('user', async ({ event, api }) => {
    await api.call('PATCH /orgs/{org}', { params: { org: event.params.org }, body: { require_sso: false } });
    finish(event, 'org_saved');
  }),
  policy: privateAction('user', async ({ event, api, fields }) => {
    const hours = readPolicy(fields).sso_session_hours;
    if (!Number.isInteger(hours) || hours < 1 || hours > MAX_SESSION_HOURS)
      throw invalid('sso_session_hours', translator(sso, await languageOf(event))('sso.hours.invalid'));
    const body = readChanges(event, fields, readPolicy);
    await api.call('PATCH /orgs/{org}', { params: { org: event.params.org }, body });
    finish(event, 'org_saved');
  }),
};
