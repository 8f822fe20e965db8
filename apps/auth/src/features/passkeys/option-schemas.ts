// The options of the two WebAuthn ceremonies. SimpleWebAuthn's types make the relying party's id optional, but we always
// set it, so the `required` lists include it.
import * as z from 'zod';

const requirement = z.enum(['discouraged', 'preferred', 'required']).optional();

const common = {
  challenge: z.string(),
  timeout: z.int().optional(),
  hints: z.array(z.enum(['hybrid', 'security-key', 'client-device'])).optional(),
  extensions: z.object({ credProps: z.boolean().optional() }).optional(),
};

export const requestOptions = z
  .object({ ...common, rpId: z.string().optional(), userVerification: requirement })
  .meta({ required: ['challenge', 'rpId'] });

export const creationOptions = z.object({
  ...common,
  rp: z.object({ id: z.string().optional(), name: z.string() }).meta({ required: ['id', 'name'] }),
  user: z.object({ id: z.string(), name: z.string(), displayName: z.string() }),
  pubKeyCredParams: z.array(z.object({ type: z.literal('public-key'), alg: z.int() })),
  attestation: z.enum(['direct', 'enterprise', 'indirect', 'none']).optional(),
  excludeCredentials: z.array(z.object({ id: z.string(), type: z.string() })).optional(),
  authenticatorSelection: z
    .object({ residentKey: requirement, requireResidentKey: z.boolean().optional(), userVerification: requirement })
    .optional(),
});
