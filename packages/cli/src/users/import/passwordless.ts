import type { LinkedIdentity } from '@gatehouse/db';
import { hasControlCharacter, isUuid } from '@gatehouse/http/text';
import * as z from 'zod';
import type { PortableUser } from '../export/format.ts';
import { readFlag, readList, type Cells } from './cells.ts';
import { readTime } from './times.ts';

const line = z
  .string()
  .min(1)
  .max(1000)
  .refine((text) => text.isWellFormed() && !hasControlCharacter(text));

const identities: z.ZodType<LinkedIdentity[]> = z.array(
  z.object({
    id: z.string().refine(isUuid),
    provider: line,
    issuer: line,
    subject: line,
    email: line.nullable(),
    createdAt: z
      .string()
      .transform((text) => readTime(text).value?.toISOString())
      .pipe(z.string()),
  }),
);

/** Reads linked identities and the use of mailed codes. Only Gatehouse's own export has these columns. */
export function readPasswordless(cells: Cells): Pick<PortableUser, 'identities' | 'used_mailed_code'> {
  return {
    identities: cells.first('identities', (text) => readList(text, identities)) ?? [],
    used_mailed_code: cells.first('usedMailedCode', readFlag) ?? false,
  };
}
