/** What an action tells the form that was posted to it. */
export interface FormResult {
  /** The `formId` of that form. */
  form: string;
  /** The form's dialog is to be shown. Nothing was done yet. */
  dialogOpen?: boolean;
  error?: string;
  code?: string;
  /** An error message for each invalid field. */
  fields?: Record<string, string>;
  /** The email address that a link was sent to. */
  sentTo?: string;
  /** The submitted values, without secrets. */
  values?: Record<string, string | undefined>;
}

/** Identifies a form on its page: by its action, and by its item if a list has a form for each. */
export function formId(action = '', item = ''): string {
  return `${action}:${item}`;
}
