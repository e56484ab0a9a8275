import { createServer } from 'node:http';
import playwright from 'playwright-core';
import { findBrowser } from '../scripts/find-browser.mjs';
import { bundle } from './bundle.mjs';

/**
 * @typedef {object} Lab
 * @property {string} version Chromium's.
 * @property {(contender: string, script?: string) => Promise<import('playwright-core').Page>} open
 *   A page of its own for one contender, with `trials` on its window, or else for a script.
 * @property {() => Promise<void>} close
 */

/**
 * Starts Chromium and a local server for the contenders' pages.
 * @param {import('esbuild').BuildOptions} [options]
 * @returns {Promise<Lab>}
 */
export async function openLab(options) {
  const scripts = new Map();
  const server = createServer((request, response) => {
    const script = scripts.get(request.url);
    response.writeHead(200, {
      'content-type': script ? 'text/javascript' : 'text/html',
      // Isolation sharpens `performance.now()` from 100 to 5 microseconds.
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(
      script ?? `<!doctype html><body><script type="module" src="${request.url}.js"></script>`,
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await playwright.chromium.launch(findBrowser('chromium'));

  return {
    version: browser.version(),
    async open(contender, script) {
      const entry =
        script ??
        `
        import './page/meter';
        import { createTrials } from './page/trials';
        import * as contender from './page/contenders/${contender}';
        window.trials = createTrials(contender);`;
      const path = `/${contender}.js`;
      scripts.set(path, scripts.get(path) ?? (await bundle(entry, options)));
      const page = await browser.newPage();
      page.on('pageerror', (error) => {
        throw new Error(`${contender}: ${error.message}`);
      });
      await page.goto(`http://127.0.0.1:${server.address().port}/${contender}`);
      return page;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
