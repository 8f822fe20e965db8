import {
  account,
  apps,
  common,
  compileMessage,
  entrance,
  example,
  invitations,
  orgs,
  sso,
  ssoFailure,
} from '@gatehouse/messages';
import type { CompiledMessage } from '@gatehouse/messages/format';

type Section = { en: Record<string, string> } & Record<string, Record<string, string>>;

/** The messages are part of a page's script, and that of the sign-in page is held under 60 KiB. */
const NOT_FOR_SIGN_IN =
  /^(already_confirmed|back_to_account|check_mail|confirm|confirm_address|field\.(new_password|password\.\w+)|forgot|invitation|link|mailed|nothing_there|onward|org|place|problem|proof|provider|reason|reset|signin\.done|signup|undo|welcome)(\.|$)/;

function sectionsOf(routeId: string, hasExample: boolean): Section[] {
  if (/\[org\]\/(sso|events)/.test(routeId)) return [...sectionsOf('/(private)/orgs', hasExample), sso];
  if (routeId === '/(public)/signin/sso') return [entrance, ssoFailure];
  if (routeId.startsWith('/(private)'))
    return [account, ...(hasExample ? [example] : []), ...(/\/orgs(\/|$)/.test(routeId) ? [orgs] : [])];
  if (routeId.startsWith('/(public)/invitations')) return [entrance, invitations];
  return /^\/\(public\)\/(oauth|device)/.test(routeId) ? [entrance, apps] : [entrance];
}

const compiled = new Map<string, Record<string, CompiledMessage>>();

/** All messages that a route's page may use, compiled so that the browser needs no parser. */
export function messagesFor(routeId: string, language: string, hasExample: boolean): Record<string, CompiledMessage> {
  const id = `${routeId} ${language} ${hasExample}`;
  let messages = compiled.get(id);
  if (!messages) {
    const texts = [common as Section, ...sectionsOf(routeId, hasExample)]
      .flatMap((section) => Object.entries({ ...section.en, ...section[language] }))
      .filter(([key]) => routeId !== '/(public)/signin' || !NOT_FOR_SIGN_IN.test(key));
    messages = Object.fromEntries(texts.map(([key, text]) => [key, compileMessage(text, language)]));
    compiled.set(id, messages);
  }
  return messages;
}
