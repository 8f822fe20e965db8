import type { Site } from '@gatehouse/client';
import type { Direction, LANGUAGES } from '@gatehouse/messages';
import type { CompiledMessage } from '@gatehouse/messages/format';
import type { FormResult } from '#lib/forms/result.ts';
import type { Api } from '#lib/server/api.ts';
import type { Brand } from '#lib/server/brand.ts';

declare global {
  namespace App {
    interface Error {
      /** Why an organisation's pages are closed to the viewer. */
      orgRefusal?: 'unknown' | 'suspended' | 'second_factor' | 'sso';
    }
    interface Locals {
      api: Api;
      /** The page's language. The root layout's load sets it. */
      language?: string;
    }
    interface PageData {
      site: Site;
      language: { tag: string; direction: Direction };
      languages: typeof LANGUAGES;
      messages: Record<string, CompiledMessage>;
      brand: Brand;
      /** The example service is deployed. */
      hasExample: boolean;
      /** Cloudflare's guess at the visitor's time zone. The browser's own is used once our script runs. */
      timeZone: string;
      /** A random id for each rendering of a page. It tells a double click from a second submission. */
      rendering: string;
      /** The account has no password, and its last sign-in is too old for a sensitive change. */
      needsReauthentication?: boolean;
      /** Starts single sign-on for the email address that the page is about, if its domain has it. */
      ssoUrl?: string;
      /** The form that the user was filling in before they had to sign in again. */
      draft?: FormResult;
    }
  }
}
