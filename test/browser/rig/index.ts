/**
 * The rig for real-browser tests. Name a file `*.browser.test.ts` and put its fixture, a `.tsx`
 * file whose exported components are the scenarios, beside it:
 *
 *     import { expect, test } from '../browser/rig';
 *
 *     test('Enter posts the form', async ({ open, page, server }) => {
 *       await open('./post.page.tsx', 'NativePost', { props: { label: 'Email' }, strict: true });
 *       await page.getByLabel('Email').pressSequentially('ada@example.com');
 *       await page.keyboard.press('Enter');
 *       await expect.poll(() => server.posts.length).toBe(1);
 *     });
 *
 * Run it with `npx vitest run --project chromium <file>`, or `--project firefox`. `page` is a
 * plain Playwright page, new for each test; wait with `expect.poll` or `locator.waitFor()`.
 * A page error, or a console error or warning, fails the test unless `expectProblem` names it.
 * A fixture tells its test what happened through `record` (./record.ts) and `recorded(page)`.
 */
import { dirname, resolve } from 'node:path';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { test as base, inject } from 'vitest';
import { launch } from './launch';
import { type OpenOptions, openScenario, renderScenario } from './scenario';
import { startServer, type TestServer } from './server';
import { watchProblems } from './watch-problems';

export { expect } from 'vitest';
export { axeViolations } from './axe';
export { recorded, settle } from './observe';
export { hydrate } from './scenario';

declare module 'vitest' {
  interface ProvidedContext {
    browserName: 'chromium' | 'firefox';
  }
}

/** The browser that this run drives, as in `test.runIf(browserName === 'chromium')`. */
export const browserName = inject('browserName');

interface Fixtures {
  browser: Browser;
  /** Playwright's options for `page`: `test.override({ contextOptions: { ... } })` in a suite. */
  contextOptions: BrowserContextOptions;
  page: Page;
  /** This test's own HTTP server. */
  server: TestServer;
  /** Shows a scenario of a fixture, whose path is relative to the test file. */
  open: (fixture: string, scenario: string, options?: OpenOptions) => Promise<void>;
  /** A scenario's HTML as React renders it in Node, for `open`'s `html` option. */
  renderOnServer: (fixture: string, scenario: string, props?: object) => Promise<string>;
  /** Allows, and requires, a page error or a console error or warning that matches. */
  expectProblem: (pattern: RegExp) => void;
  expectedProblems: RegExp[];
}

export const test = base.extend<Fixtures>({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads dependencies from the pattern
    async ({}, use) => {
      const browser = await launch(browserName);
      await use(browser);
      await browser.close();
    },
    { scope: 'worker' },
  ],
  contextOptions: {},
  // biome-ignore lint/correctness/noEmptyPattern: as above
  expectedProblems: ({}, use) => use([]),
  expectProblem: ({ expectedProblems }, use) => use((pattern) => expectedProblems.push(pattern)),
  // biome-ignore lint/correctness/noEmptyPattern: as above
  server: async ({}, use) => {
    const server = await startServer();
    await use(server);
    await server.close();
  },
  // Naming the server makes it outlive the page, which may still be loading from it.
  page: async ({ browser, contextOptions, expectedProblems, server }, use) => {
    const context = await browser.newContext({ baseURL: server.url, ...contextOptions });
    context.setDefaultTimeout(30_000);
    const page = await context.newPage();
    const checkProblems = watchProblems(page);
    await use(page);
    try {
      await checkProblems(expectedProblems);
    } finally {
      await context.close();
    }
  },
  open: ({ page, server, task }, use) =>
    use((fixture, scenario, options) =>
      openScenario(page, server, resolve(dirname(task.file.filepath), fixture), scenario, options),
    ),
  renderOnServer: ({ task }, use) =>
    use((fixture, scenario, props) =>
      renderScenario(resolve(dirname(task.file.filepath), fixture), scenario, props),
    ),
});
