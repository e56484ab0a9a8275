// The browser rig, pointed at the built site. `npm test -- site` builds it first.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Locator, Page } from 'playwright-core';
import { preview } from 'vite';
import { axeViolations, test as base, expect } from '../../test/browser/rig';

export { expect };

/** The docs/ folder. */
export const docs = fileURLToPath(new URL('..', import.meta.url));

interface Fixtures {
  siteUrl: string;
  /** Opens a page of the site, and waits until its example and panel are live. */
  visit: (path: string) => Promise<void>;
}

export const test = base.extend<Fixtures>({
  siteUrl: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads dependencies from the pattern
    async ({}, use) => {
      if (!existsSync(`${docs}dist/index.html`)) throw new Error('Run `npm run docs:build` first.');
      const server = await preview({
        root: docs,
        configFile: false,
        appType: 'mpa',
        preview: { host: '127.0.0.1', port: 0 },
      });
      await use(server.resolvedUrls.local[0]);
      await server.close();
    },
    { scope: 'worker' },
  ],
  visit: ({ page, siteUrl }, use) =>
    use(async (path) => {
      await page.goto(new URL(path, siteUrl).href);
      await expect.poll(() => page.locator('astro-island[ssr]').count()).toBe(0);
      const form = page.locator('.demo form');
      // Attaching sets `novalidate`.
      if (await form.count()) await page.locator('.demo form[novalidate]').waitFor();
    }),
});

/** The example's own part of the page. */
export function demo(page: Page): Locator {
  return page.locator('.demo, .dialog');
}

export function field(page: Page, label: string): Locator {
  return demo(page).getByLabel(label, { exact: true });
}

/** Replaces a field's text with real key presses. */
export async function type(input: Locator, text: string): Promise<void> {
  await input.press('ControlOrMeta+a');
  await input.press('Delete');
  await input.pressSequentially(text);
}

export function click(page: Page, name: string): Promise<void> {
  return demo(page).getByRole('button', { name, exact: true }).click();
}

/** Polls the lines of one of the panel's panes, each with its line breaks folded. */
export function expectPane(
  page: Page,
  title: 'Values' | 'Errors' | 'Submitted data',
  skipped?: RegExp,
) {
  const lines = page.locator(`.panel [aria-label="${title}"] p:not(.pane-empty)`);
  return expect.poll(async () =>
    (await lines.allTextContents())
      .filter((line) => !skipped?.test(line))
      .map((line) => line.replace(/\n\s*/g, '')),
  );
}

/** Polls the text of the example's status line, or of its form error. */
export function expectText(page: Page, role: 'status' | 'alert') {
  return expect.poll(() => demo(page).getByRole(role).textContent());
}

export function expectFocus(page: Page) {
  return expect.poll(() => page.evaluate(() => document.activeElement?.getAttribute('name')));
}

/** Runs axe-core on the whole page in both themes. */
export async function expectAccessible(page: Page): Promise<void> {
  for (const theme of ['dark', 'light']) {
    await page.evaluate((name) => document.documentElement.setAttribute('data-theme', name), theme);
    expect(await axeViolations(page), theme).toEqual([]);
  }
}

/** Expects exactly these errors, in the panel and beside their fields. */
export async function expectErrors(page: Page, errors: Record<string, string>): Promise<void> {
  const messages = demo(page).locator('[data-error-for]:not(:empty)');
  await expect
    .poll(() =>
      messages.evaluateAll((all) =>
        Object.fromEntries(all.map((one) => [one.dataset.errorFor, one.textContent])),
      ),
    )
    .toEqual(errors);
  const lines = Object.entries(errors).map(([name, message]) => `${name}: ${message}`);
  await expectPane(page, 'Errors').toEqual(expect.arrayContaining(lines));
  await expectPane(page, 'Errors').toHaveLength(lines.length);
}
