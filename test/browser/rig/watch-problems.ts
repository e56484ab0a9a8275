import type { Page } from 'playwright-core';
import { expect } from 'vitest';

/**
 * Collects a page's uncaught errors and its console errors and warnings. The function returned
 * asserts that they are the expected ones: no others, and none missing.
 */
export function watchProblems(page: Page): (expected: RegExp[]) => Promise<void> {
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(`uncaught: ${error.message}`));
  page.on('console', (message) => {
    // Firefox passes on `console.warn` under that name, where Chromium says "warning".
    if (/^(error|warn|assert)/.test(message.type())) {
      problems.push(`console.${message.type()}: ${message.text()}`);
    }
  });

  return async (expected) => {
    // A round trip delivers reports still on their way. A closed or navigating page refuses it.
    await page.evaluate('0').catch(() => {});
    expect({
      unexpected: problems.filter((text) => !expected.some((pattern) => pattern.test(text))),
      missing: expected.filter((pattern) => !problems.some((text) => pattern.test(text))),
    }).toEqual({ unexpected: [], missing: [] });
  };
}
