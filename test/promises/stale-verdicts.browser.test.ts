import { expect, recorded, settle, test } from '../browser/rig';
import { controls, errors, expectRequests, press, REQUIRED, requests, retype } from './drive';

const fixture = './stale-verdicts.page.tsx';

test.for([
  ['handler', false],
  ['action with a result', true],
  ['native post', false],
])(
  'an async pass does not outlive the prop that it relied on: %s, useCallback %s',
  async ([path, isMemoised], { open, page, server }) => {
    await open(fixture, 'Stock', { props: { path, isMemoised } });
    await retype(page, 'count', '5');
    await settle(page);
    await page.locator('form[aria-busy=false]').waitFor();
    await press(page, 'Sell seven');
    await press(page, 'Order');
    await expect.poll(() => errors(page)).toEqual({ count: 'Too many' });
    await retype(page, 'count', '2');
    await press(page, 'Order');
    await expectRequests(page, server, [{ count: '2' }]);
  },
);

test.for(['handler', 'own onSubmit', 'action'])(
  'a click that makes a field required and submits never publishes it empty: %s',
  async (path, { open, page }) => {
    const published = async () => (await recorded(page)).filter(({ mode }) => mode === 'publish');
    for (const by of ['rule', 'attribute']) {
      await open(fixture, 'Publish', { props: { path, by } });
      for (const way of ['requestSubmit', 'submit', 'button']) {
        await press(page, 'Unpublish');
        await press(page, way);
        await settle(page);
        expect(await published(), `${by}, ${way}`).toEqual([]);
      }
      expect(await page.locator('output').textContent()).toBe(REQUIRED);
      await retype(page, 'title', 'News');
      await press(page, 'requestSubmit');
      await expect.poll(published).toEqual([{ mode: 'publish', title: 'News' }]);
    }
  },
);

test.for([
  ...['handler', 'own onSubmit', 'action', 'native post'].map((path) => [path, 'Locking']),
  ['handler', 'LockingOnBlur'],
])(
  'a field that is disabled during its check is still judged, and still sent: %s, %s',
  async ([path, app], { open, page, server }) => {
    async function save(name) {
      await retype(page, 'name', name);
      await press(page, 'Save');
      await page.locator('input:disabled').waitFor();
      await page.evaluate('finishCheck()');
      await settle(page);
    }
    await open(fixture, app, { props: { path } });
    await save('ada');
    expect(await requests(page, server)).toEqual([]);
    await expect.poll(() => errors(page)).toEqual({ name: 'Taken' });
    expect(await controls(page)).toEqual({ name: 'ada' });
    await save('bo');
    await expectRequests(page, server, [{ name: 'bo' }]);
  },
);

test.for(['handler', 'action with a result'])(
  'config that differs on every render does not hold a submit for ever: %s',
  async (path, { open, page, server }) => {
    await open(fixture, 'Restless', { props: { path } });
    await retype(page, 'name', 'Ada');
    await press(page, 'Save');
    await expectRequests(page, server, [{ name: 'Ada', when: '2999-01-01' }]);
    await page.locator('form[aria-busy=false]').waitFor();
  },
);
