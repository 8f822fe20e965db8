import { join } from 'node:path';
import axe from 'axe-core';
import { expect } from 'vitest';

const WCAG_AND_GOOD_PRACTICE = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
const DESKTOP = { width: 1280, height: 800 };
const PHONE = { width: 360, height: 740 };

// Themes differ only in colour and widths only in layout, so these two views cover both of each.
const VIEWS = [
  { colorScheme: 'light', viewport: DESKTOP },
  { colorScheme: 'dark', viewport: PHONE },
];

/**
 * Checks the tab's current page: accessibility with axe, no horizontal overflow, and ASVS's requirements for every
 * page.
 */
export async function inspect({ page }, name) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const isPrivate = /^\/(account|admin|orgs|todos|signout)/.test(new URL(page.url()).pathname);
  expect
    .soft(await page.locator('header form[action^="/signout"] button:visible').count(), name)
    .toBe(isPrivate ? 1 : 0);
  const unguarded = 'input[name*=password]:not([type=password][autocomplete$="-password"])';
  expect.soft(await page.locator(unguarded).count(), `${name}: password fields`).toBe(0);
  const nameless = 'form:has(input[type=password]):not(:has(input[autocomplete~=username]))';
  expect.soft(await page.locator(nameless).count(), `${name}: whose password`).toBe(0);
  for (const view of VIEWS) {
    await show(page, view);
    expect.soft(await page.evaluate(findFaults, WCAG_AND_GOOD_PRACTICE), `${name}, ${view.colorScheme}`).toEqual([]);
  }
  if (process.env.SCREENSHOTS) await photograph(page, join(process.env.SCREENSHOTS, name));
  await show(page, VIEWS[0]);
}

async function show(page, { colorScheme, viewport }) {
  await Promise.all([page.emulateMedia({ colorScheme }), page.setViewportSize(viewport)]);
}

/** Runs in the page. */
async function findFaults(runOnly) {
  const { violations } = await window.axe.run({ runOnly, preload: false, resultTypes: ['violations'] });
  const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
  const boxes = [document.documentElement, ...document.querySelectorAll('dialog, .card')];
  const spilling = boxes.filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth);
  return [...faults, ...spilling.map(({ outerHTML }) => `too wide: ${outerHTML.slice(0, 200)}`)];
}

async function photograph(page, stem) {
  const fullPage = (await page.getByRole('dialog').count()) === 0;
  for (const colorScheme of ['light', 'dark']) {
    for (const viewport of [DESKTOP, PHONE]) {
      await show(page, { colorScheme, viewport });
      await page.screenshot({ path: `${stem}-${viewport.width}-${colorScheme}.png`, fullPage });
    }
  }
}
