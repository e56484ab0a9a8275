import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** Runs axe-core on the page, or on what `selector` matches: one line per offending element. */
export async function axeViolations(page: Page, selector = 'html'): Promise<string[]> {
  await page.evaluate(`${axe.source}; undefined`);
  return page.evaluate(async (context) => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(context);
    return violations.flatMap(({ id, help, nodes }) =>
      nodes.map(({ target }) => `${id} at ${target.join(' ')}: ${help}`),
    );
  }, selector);
}
