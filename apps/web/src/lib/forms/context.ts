import { createContext } from 'svelte';
import type { FormResult } from './result.ts';

export interface FormContext {
  readonly result: FormResult | undefined;
  /** The data of the last completed submission. */
  readonly sent: FormData | undefined;
  /** A submission is in progress. */
  readonly pending: boolean;
  /** The form edits stored values, so each field also posts its original value. */
  readonly edits: boolean;
  /** The fields that show their own error. The form shows any other. */
  readonly fieldNames: string[];
}

export const [getForm, setForm] = createContext<FormContext>();
