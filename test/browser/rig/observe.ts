import type { Page } from 'playwright-core';

/** Everything that the fixture has passed to `record`, in order. */
export function recorded(page: Page): Promise<unknown[]> {
  return page.evaluate(() => window.records ?? []);
}

/**
 * Lets the page run the tasks, renders and frames that it has queued, and those that they queue.
 * For asserting that something did not happen; to see that something did, use `expect.poll`.
 */
export async function settle(page: Page): Promise<void> {
  await page.evaluate(async () => {
    for (let turn = 0; turn < 3; turn++) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }
  });
}
