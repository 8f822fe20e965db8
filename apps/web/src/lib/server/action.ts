import { ApiError, parseJson as parseBoundedJson } from '@gatehouse/http';
import { translateError } from '@gatehouse/messages';
import { errorMessage } from '@gatehouse/messages/errors';
import type { Role, User } from '@gatehouse/token';
import { error, fail, type ActionFailure, type RequestEvent } from '@sveltejs/kit';
import { formId, type FormResult } from '#lib/forms/result.ts';
import type { Api } from './api.ts';
import { redirectToFix, requireViewer } from './guard.ts';
import { requestedLanguage, languageOf } from './language.ts';
import { finish } from './notice.ts';
import { redirectToReauthentication } from './reauthentication.ts';
import { isRefusal } from './refusal.ts';
import { saveTypedEmail } from './typed-email.ts';

export type Fields = Record<string, string | undefined>;

interface Submission {
  event: RequestEvent;
  api: Api;
  fields: Fields;
}

type Work<Data, More = object> = (submission: Submission & More) => Promise<Data>;
/** `Data` is `never` for an action that always redirects. */
type Result<Data> = FormResult & ([Data] extends [never] ? object : Partial<Data>);

/** These are never sent back to the page. */
const SECRET_FIELD = /password|^(code|passkey|credential|client_secret)$/;

/** Creates a form action. An API error is returned to the form that was posted, with the values that were typed. */
export function publicAction<Data extends object = object>(work: Work<Data>) {
  return async (event: RequestEvent): Promise<Result<Data> | ActionFailure<Result<Data>>> => {
    const fields = await readFields(event.request);
    const result = { form: postedForm(event, fields) } as Result<Data>;
    // Without JavaScript, the button that opens a dialog posts `ask`, and the page comes back with the dialog open.
    if (fields.ask) return { ...result, dialogOpen: true };
    if (fields.step) return { ...result, values: withoutSecrets(fields), sentTo: fields.sentTo };
    if (fields.email && event.route.id?.startsWith('/(public)')) saveTypedEmail(event, fields.email);
    try {
      return { ...result, ...(await work({ event, api: event.locals.api, fields })) };
    } catch (thrown) {
      if (!isRefusal(thrown)) throw thrown;
      redirectToFix(event, thrown);
      // A 401 requires a `WWW-Authenticate` scheme, and a form has none.
      return fail(thrown.status === 401 ? 400 : thrown.status, {
        ...result,
        ...explain(thrown, await languageOf(event)),
        values: withoutSecrets(fields),
      });
    }
  };
}

export function privateAction<Data extends object = object>(role: Role, work: Work<Data, { viewer: User }>) {
  return publicAction(async (submission) => {
    const { event, fields } = submission;
    const viewer = await requireViewer(event, role);
    // Without a password to check, a form that was opened for one account would act on whichever account signed in
    // next.
    if (fields.account && fields.account !== viewer.id) finish(event, 'other_account');
    try {
      if (!fields.prove_first) return await work({ ...submission, viewer });
    } catch (thrown) {
      if (!isRefusal(thrown, 'reauthentication_required')) throw thrown;
    }
    redirectToReauthentication(
      event,
      viewer,
      { form: postedForm(event, fields), values: withoutSecrets(fields) },
      fields.section,
    );
  });
}

function postedForm({ url }: RequestEvent, fields: Fields): string {
  return formId([...url.searchParams.keys()].find((key) => key.startsWith('/'))?.slice(1), fields.id);
}

function withoutSecrets(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([field]) => !SECRET_FIELD.test(field)));
}

/** The named fields, for an API request's body. One that was not sent counts as left blank. */
export function pick<Name extends string>(fields: Fields, ...names: Name[]) {
  return Object.fromEntries(names.map((name) => [name, fields[name] ?? ''])) as Record<NoInfer<Name>, string>;
}

/** Reads a field in which a script has put a JSON object. The API checks its shape. */
export function parseJson(text = ''): object {
  try {
    return parseBoundedJson(text) as object;
  } catch {
    throw new ApiError('bad_request');
  }
}

export async function readFields(request: Request): Promise<Fields> {
  const form = await request
    .formData()
    .catch(() => error(400, translateError(errorMessage('form.unreadable'), requestedLanguage(request))));
  return Object.fromEntries([...form].filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}

export function explain(refusal: ApiError, language: string): Pick<FormResult, 'error' | 'code' | 'fields'> {
  const { code, details } = refusal;
  const error = translateError(refusal, language, details.retryAfterSeconds);
  if (code === 'invalid_code') return { code, error, fields: { code: error } };
  const problems = Object.entries(details.fields ?? {}).map(([name, message]) => [
    name,
    translateError({ message, messageKey: details.fieldKeys?.[name] }, language),
  ]);
  return { code, error, fields: details.fields && Object.fromEntries(problems) };
}
