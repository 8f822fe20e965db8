import { findStackLocation } from '@gatehouse/local';
import { readOrigin } from '@gatehouse/rules';

/** APP_URL, or else the URL of the local stack, unless DATABASE_URL names another deployment. */
export function findAppUrl(): string {
  const { APP_URL = '', DATABASE_URL = '' } = process.env;
  if (!APP_URL.trim() && !DATABASE_URL.trim()) return `http://localhost:${findStackLocation(process.env).ports.site}`;
  const appUrl = readOrigin(APP_URL.trim());
  // The host goes into settings that a shell may read.
  if (appUrl && /^[\w.:/[\]-]+$/.test(appUrl)) return appUrl;
  throw new Error('Set APP_URL to the address of the Gatehouse that this is for, like https://auth.example.com.');
}
