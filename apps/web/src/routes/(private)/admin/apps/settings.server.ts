import type { AppSettings } from '@gatehouse/client';
import { normalizeRedirectUri, normalizeResource } from '@gatehouse/rules';
import type { Fields } from '#lib/server/action.ts';
import { readGroups } from '#lib/server/groups.ts';
import { isRefusal } from '#lib/server/refusal.ts';

const split = (text = '', separator = /[\r\n]/) =>
  text
    .split(separator)
    .map((each) => each.trim())
    .filter(Boolean);

/** What `AppFields.svelte` posts, as the API takes it. */
export function readSettings(fields: Fields): Omit<AppSettings, 'confidential' | 'org'> {
  return {
    name: fields.name ?? '',
    redirect_uris: split(fields.redirect_uris),
    trusted: fields.trusted === 'true',
    resources: split(fields.resources),
    scopes: split(fields.scopes, /[\s,]/),
    groups: readGroups(fields),
    device: fields.device === 'true',
    post_logout_redirect_uris: split(fields.post_logout_redirect_uris),
    backchannel_logout_uri: fields.backchannel_logout_uri ?? null,
    home_url: fields.home_url,
  };
}

const RULES = {
  redirect_uris: normalizeRedirectUri,
  post_logout_redirect_uris: normalizeRedirectUri,
  resources: normalizeResource,
};

/** For `catch`. The API says what is wrong with a list, and this adds which line is wrong. */
export function addLinesToErrors(settings: Partial<AppSettings>) {
  return (error: unknown): never => {
    const problems = (isRefusal(error) && error.details.fields) || {};
    for (const name of Object.keys(RULES) as (keyof typeof RULES)[]) {
      const lines = settings[name] ?? [];
      const line = problems[name] && lines.find((each) => RULES[name](each).problem === problems[name]);
      if (line && lines.length > 1) problems[name] = `${line}: ${problems[name]}`;
    }
    throw error;
  };
}
