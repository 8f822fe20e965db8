// Carries what was typed but not submitted to the next page. Passwords and codes are never read.
import { originalName } from './original.ts';

export type Typed = Record<string, string | undefined>;

const inputs = () =>
  document.querySelectorAll<HTMLInputElement>(
    '.field input:not([name*=password], [name=code], [name=client_secret]), [name=remember_me][type=checkbox]',
  );

export function readTyped(): Typed {
  const typed: Typed = {};
  for (const { name, value, type, checked, form } of inputs()) {
    const original = form?.elements.namedItem(originalName(name)) as HTMLInputElement | null;
    if (type === 'checkbox' ? checked : value !== (original?.value ?? '')) typed[name] = value;
  }
  return typed;
}

export function restoreTyped(typed: Typed): void {
  for (const input of inputs()) {
    const value = typed[input.name];
    if (value === undefined) continue;
    if (input.type !== 'checkbox') setText(input, value);
    else if (!input.checked) input.click();
  }
}

/** The event updates the state of the input's `Field`. */
export function setText(input: HTMLInputElement, value: string): void {
  input.value = value;
  input.dispatchEvent(new Event('input'));
}
