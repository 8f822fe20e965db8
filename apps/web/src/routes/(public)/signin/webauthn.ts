// Loaded on demand, and without the registration code, to keep the sign-in page small.
export { startAuthentication, WebAuthnAbortService } from '@simplewebauthn/browser';
