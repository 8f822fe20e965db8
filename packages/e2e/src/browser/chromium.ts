import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { newIpAddress, useProgram } from '../index.ts';
import { Tab } from './tab.ts';

// The address bar's popups cost a second of CPU per profile. This list replaces Playwright's, so it repeats those
// entries.
const UNWANTED =
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,AimEnabled,PaintHolding,Translate,OptimizationHints,MediaRouter';
const ARGUMENTS = ['--disable-gpu', '--disable-quic', `--disable-features=${UNWANTED},NetworkTimeServiceQuerying`];

/**
 * Runs Chromium for a file's tests. The function that it returns opens a fresh browser profile with its own IP
 * address, signed in if `as` names an account. An uncaught error or a CSP violation fails the test.
 */
export function useChromium(site) {
  let browser;
  useProgram('chromium', async (executablePath) => {
    browser = await chromium.launch({ executablePath, args: ARGUMENTS });
  });
  afterAll(() => browser?.close());

  return async function open({ as, javaScript = true, ip = newIpAddress(), ...options } = {}) {
    const context = await browser.newContext({
      baseURL: site.url,
      javaScriptEnabled: javaScript,
      extraHTTPHeaders: { 'CF-Connecting-IP': ip },
      ...options,
    });
    context.setDefaultTimeout(30_000);
    const faults = [];
    context.on('weberror', (thrown) => faults.push(thrown.error().stack));
    context.on('console', (line) => /Content Security Policy|hydration/.test(line.text()) && faults.push(line.text()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    if (as) {
      const { cookies } = await site.browser(as);
      await context.addCookies(
        Object.entries(cookies).map(([name, value]) => ({ name, value, url: site.url, httpOnly: true })),
      );
    }
    return new Tab(await context.newPage(), javaScript);
  };
}

/** For `describe.each`: the flows that must work either way. */
export const WITH_AND_WITHOUT_JAVASCRIPT = [
  { mode: 'with JavaScript', javaScript: true },
  { mode: 'without JavaScript', javaScript: false },
];
