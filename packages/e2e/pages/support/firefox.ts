import { once } from 'node:events';
import { createServer } from 'node:http';
import { firefox } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { useProgram } from '../../src/index.ts';
import { Tab } from '../../src/browser/tab.ts';

/** Makes Firefox send everything except loopback to the proxy, with no fallback and no DNS lookups. */
const confinedTo = (port) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': port,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': port,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.dns.forceResolve': '127.0.0.1',
  'network.dns.native_https_query': false,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
});

/**
 * Runs in the page. Ignores two CSP violations that Firefox causes itself: its favicon request, and the driver's eval.
 */
function reportViolations() {
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sourceFile }) => {
    const ours = blockedURI === 'eval' ? sourceFile.startsWith('http') : !blockedURI.endsWith('/favicon.ico');
    if (ours) console.error(`Breach of ${violatedDirective}: ${blockedURI} in ${sourceFile}`);
  });
}

/** As `useChromium`, for the system's Firefox over WebDriver BiDi. It can reach only this machine. */
export function useFirefox(site) {
  const deadEnd = createServer((_request, response) => response.writeHead(403).end());
  let browser;
  useProgram('firefox-esr', async (executablePath) => {
    await once(deadEnd.listen(0, '127.0.0.1'), 'listening');
    const firefoxUserPrefs = confinedTo(deadEnd.address().port);
    browser = await firefox.launch({ channel: 'moz-firefox', executablePath, firefoxUserPrefs });
  });
  afterAll(async () => {
    await browser?.close();
    deadEnd.close();
  });

  return async function open() {
    const context = await browser.newContext({ baseURL: site.url });
    const faults = [];
    // CSP violations are also reported as errors, without their source.
    context.on('weberror', (thrown) => {
      if (!/^Content-Security-Policy/.test(thrown.error().stack)) faults.push(thrown.error().stack);
    });
    context.on('console', (line) => /^Breach|hydration/.test(line.text()) && faults.push(line.text()));
    await context.addInitScript(reportViolations);
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    return new Tab(await context.newPage(), true);
  };
}
