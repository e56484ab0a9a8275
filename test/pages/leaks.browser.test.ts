import { describe } from 'vitest';
import { browserName, expect, settle } from '../browser/rig';
import { onStage } from './stage';

const test = onStage(new URL('./leaks.page.tsx', import.meta.url));
const TIMES = 1000;

/** Counts what is alive after a forced collection. */
async function census(page) {
  const devtools = await page.context().newCDPSession(page);
  const evaluate = async (expression) =>
    (await devtools.send('Runtime.evaluate', { expression })).result.objectId;
  await settle(page);
  // A node and its wrapper are on two heaps, and may take a pass each.
  for (const _ of [1, 2]) await devtools.send('HeapProfiler.collectGarbage');
  const { objects } = await devtools.send('Runtime.queryObjects', {
    prototypeObjectId: await evaluate('MutationObserver.prototype'),
  });
  const { jsEventListeners } = await devtools.send('Memory.getDOMCounters');
  await devtools.detach();
  return {
    listeners: jsEventListeners,
    observers: Number(objects.description.match(/\d+/)[0]),
    timers: await page.evaluate('timers.size'),
    ...(await page.evaluate('survivors()')),
  };
}

/** What running `script` in the page leaves behind. */
async function leftBy(page, script) {
  // React adds a listener of its own the first time round.
  await page.evaluate(`churn('idle', 1).then(forget)`);
  const before = await census(page);
  await page.evaluate(script);
  const after = await census(page);
  return Object.fromEntries(Object.keys(after).map((key) => [key, after[key] - before[key]]));
}

// Only Chromium lets a test force a collection.
describe.runIf(browserName === 'chromium')('1,000 mounts and unmounts', () => {
  const nothing = { made: TIMES, forms: 0, listeners: 0, observers: 0, timers: 0, checks: 0 };

  test.for([
    ['nothing', 'idle'],
    ['a debounced rule', 'debounced rule'],
    ['a debounced resolver', 'debounced resolver'],
    ['an async rule, or a submit that it holds,', 'async rule'],
    ['an async resolver, or a submit that it holds,', 'async resolver'],
    ['a submit handler', 'submit handler'],
  ])('with %s pending leave nothing behind', async ([, kind], { page }) => {
    expect(await leftBy(page, `churn('${kind}', ${TIMES})`)).toEqual(nothing);
  });

  test('leave nothing behind without React', async ({ page }) => {
    expect(await leftBy(page, `churnWithoutReact(${TIMES}, true)`)).toEqual(nothing);
  });

  test('would be caught: forms that are never detached show in the counts', async ({ page }) => {
    const left = await leftBy(page, 'churnWithoutReact(10, false)');
    expect(left).toMatchObject({ forms: 10, observers: 10, checks: 10 });
    expect(left.listeners).toBeGreaterThanOrEqual(10);
    expect(await leftBy(page, 'setTimeout(() => {}, 1e6)')).toMatchObject({ timers: 1 });
  });
});
