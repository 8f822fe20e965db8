// The API Worker imports these too, so this file imports nothing.

/** Of XML. */
export const MAX_RESPONSE_BYTES = 128 * 1024;
/** Of the form's `SAMLResponse`: the XML in base64, with room for line breaks. */
export const MAX_RESPONSE_LENGTH = 180 * 1024;
export const MAX_METADATA_BYTES = 256 * 1024;
/** A forged signature is tried against each. */
export const MAX_CERTIFICATES = 6;
/** How far an IdP's clock may differ from ours. */
export const CLOCK_SKEW_MS = 3 * 60_000;
