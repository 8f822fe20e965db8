import { stripBidiControls } from '@gatehouse/http/text';

/** An earlier release may have stored a name that reorders the text around it. Even `<bdi>` does not contain that. */
export function withSafeName<Named extends { name: string | null }>(named: Named): Named {
  return { ...named, name: named.name && stripBidiControls(named.name) };
}
