/**
 * The browser rig with one page load for a whole file: `show` mounts a scenario of the file's
 * fixture in place of the last one. For tests that leave the page where it is.
 */
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { test as base, settle } from '../browser/rig';
import { bundle } from '../browser/rig/bundle';
import { htmlDocument, startServer } from '../browser/rig/server';
import { watchProblems } from '../browser/rig/watch-problems';

interface Fixtures {
  stage: Page;
  show: (scenario: string, props?: object) => Promise<void>;
}

const pathOf = (url: URL) => JSON.stringify(fileURLToPath(url));

/** A `test` whose `show` mounts the components that `fixture` exports. */
export function onStage(fixture: URL) {
  return base.extend<Fixtures>({
    stage: [
      async ({ browser }, use) => {
        const { js, css } = await bundle(
          `import * as scenarios from ${pathOf(fixture)};
           import { show } from ${pathOf(new URL('./stage.page.tsx', import.meta.url))};
           window.show = (name, props) => show(name && scenarios[name], props);`,
          'browser',
        );
        const server = await startServer();
        const context = await browser.newContext();
        const page = await context.newPage();
        const head = `<link rel="stylesheet" href="${server.serve(css, 'text/css')}">
          <script defer src="${server.serve(js, 'text/javascript')}"></script>`;
        await page.goto(server.serve(htmlDocument('', head)), { timeout: 90_000 });
        context.setDefaultTimeout(15_000);
        await use(page);
        await context.close();
        await server.close();
      },
      { scope: 'file' },
    ],
    page: async ({ stage, expectedProblems }, use) => {
      const checkProblems = watchProblems(stage);
      await use(stage);
      try {
        await stage.evaluate('show()');
        await checkProblems(expectedProblems);
      } finally {
        stage.removeAllListeners('console').removeAllListeners('pageerror');
      }
    },
    show: ({ page }, use) =>
      use(async (scenario, props) => {
        await page.evaluate(([name, given]) => window.show(name, given), [scenario, props]);
        await settle(page);
      }),
  });
}
