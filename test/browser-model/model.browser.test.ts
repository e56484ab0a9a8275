// Random forms under real input in Chromium, judged by a model of the promises.
//
//     npx vitest run --project chromium test/browser-model
//
// MODEL_SEED      another seed
// MODEL_RUNS      the number of cases for each submit path; add `-t router` for one path alone
// MODEL_FEATURES  which of `features` in case.ts to draw from, with commas, or `none`; all if unset
// MODEL_REPLAY    plays only this case, which a failure prints
import { describe } from 'vitest';
import { browserName, expect, test } from '../browser/rig';
import { cases } from './arbitraries';
import { type Feature, features, paths } from './case';
import { Driver } from './driver';
import { emptyTally } from './model/model';
import { failureOf, search, shrinkTime } from './search';

const seed = Number(process.env.MODEL_SEED ?? 1);
const usualRuns = 40;
const numRuns = Number(process.env.MODEL_RUNS ?? usualRuns);
const replay = process.env.MODEL_REPLAY;
const chosen = (process.env.MODEL_FEATURES?.split(',') ?? features) as Feature[];

for (const name of chosen) {
  if (![...features, 'none'].includes(name))
    throw new Error(`MODEL_FEATURES: no feature "${name}"`);
}

// Not the rig's page, which fails on any warning: these apps earn some, and the stage reports errors.
const modelTest = test.extend<{ driver: Driver }>({
  driver: async ({ browser, server }, use) => {
    const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
    await use(await Driver.open(page, server));
    await page.close();
  },
});

describe.runIf(browserName === 'chromium')('whatever is done to a form', () => {
  for (const [index, path] of paths.entries()) {
    modelTest.skipIf(replay)(
      `only valid data is sent, as it was shown, and no text is lost: ${path}`,
      { timeout: numRuns * 10_000 + 2 * shrinkTime },
      async ({ driver }) => {
        const tally = emptyTally();
        // Each path gets forms and steps of its own.
        const run = { seed: seed * paths.length + index, numRuns };
        const failure = await search(driver, cases(path, chosen), run, tally);
        if (failure) expect.fail(failure);

        // Steps that never reached these would pass for nothing.

        if (numRuns < usualRuns) return;
        expect(tally.sent).toBeGreaterThan(numRuns / 2);
        expect(tally.refused).toBeGreaterThan(numRuns / 10);
        expect(tally.repeated).toBeGreaterThan(0);
        if (path === 'post') return;
        expect(tally.failed).toBeGreaterThan(numRuns / 10);
        if (path !== 'handler') expect(tally.crossed).toBeGreaterThan(0);
      },
    );
  }

  modelTest.runIf(replay)('the case in MODEL_REPLAY keeps the promises', async ({ driver }) => {
    const failure = await failureOf(driver, JSON.parse(replay as string), emptyTally());
    if (failure) expect.fail(failure);
  });
});
