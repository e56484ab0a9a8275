import { expect, hydrate, recorded, settle, test } from '../browser/rig';
import {
  answer,
  comeBack,
  controls,
  errors,
  expectRequests,
  field,
  press,
  retype,
  SUCCESS,
  state,
} from './drive';

const fixture = './undo-reset.page.tsx';
const blank = { name: '', bio: '', language: 'en', plan: 'free' };
const filled = { name: 'Ada', bio: 'Poet', language: 'fr', news: 'on', plan: 'team' };
const TAKEN = { errors: { name: 'Taken' } };
const output = (page) => page.locator('output').textContent();

async function fillIn(page) {
  await retype(page, 'name', 'Ada');
  await retype(page, 'bio', 'Poet');
  for (const key of ['Tab', 'ArrowDown', 'Tab', 'Space', 'Tab', 'ArrowDown']) {
    await page.keyboard.press(key);
  }
}

test.for(['own onSubmit', 'action'])(
  'a failure that is reported later brings back every field not edited since: %s',
  async (path, { open, page, server }) => {
    await open(fixture, 'Profile', { props: { path } });
    await fillIn(page);
    await retype(page, 'city', 'Rome');
    await press(page, 'Save');
    await expectRequests(page, server, [{ ...filled, city: 'Rome' }]);
    await retype(page, 'bio', 'Newer');
    await answer(page, TAKEN);
    const kept = { ...filled, bio: 'Newer', city: 'Rome' };
    await expect.poll(() => controls(page)).toEqual(kept);
    expect(await state(page)).toEqual({ ...TAKEN, isDirty: true });
    expect(await output(page)).toBe('Rome');

    await press(page, 'Save');
    await expectRequests(page, server, [{ ...filled, city: 'Rome' }, kept]);
    await answer(page, SUCCESS);
    expect(await controls(page)).toEqual({ ...blank, city: '' });
    expect([await output(page), await state(page)]).toEqual(['', { errors: {}, isDirty: false }]);
  },
);

test.for(['router', 'action with a result', 'own onSubmit'])(
  'of two quick submits, the first succeeds and the second keeps its text when it fails: %s',
  async (path, { open, page, expectProblem }) => {
    if (path === 'own onSubmit') expectProblem(/reported after the form had been reset/);
    await open(fixture, 'Profile', { props: { path } });
    for (const name of ['one', 'two']) {
      await retype(page, 'name', name);
      await page.keyboard.press('Enter');
    }
    await answer(page, SUCCESS);
    await answer(page, TAKEN);
    await expect.poll(() => errors(page)).toEqual(TAKEN.errors);
    expect(await controls(page)).toMatchObject({ name: 'two' });
  },
);

test.for(['handler', 'own onSubmit', 'action with a result', 'router'])(
  'a form that gave way to a spinner returns filled after a failure, and blank after a success: %s',
  async (path, { open, page }) => {
    await open(fixture, 'Profile', { props: { path, hasSpinner: true }, strict: true });
    await fillIn(page);
    await press(page, 'Save');
    await settle(page);
    await expect.poll(() => page.getByText('Saving').count()).toBe(1);
    await answer(page, TAKEN);
    await expect.poll(() => controls(page)).toEqual({ ...filled, city: '' });
    expect(await state(page)).toEqual({ ...TAKEN, isDirty: true });

    await retype(page, 'name', 'Grace');
    await press(page, 'Save');
    await settle(page);
    await expect.poll(() => page.getByText('Saving').count()).toBe(1);
    await answer(page, SUCCESS);
    await expect.poll(() => controls(page)).toEqual({ ...blank, city: '' });
    expect(await errors(page)).toEqual({});
  },
);

test('Back after a native post shows the text, as in a plain form', async ({
  open,
  page,
  renderOnServer,
}) => {
  await open(fixture, 'Posted', { html: await renderOnServer(fixture, 'Posted') });
  await hydrate(page);
  await fillIn(page);
  await press(page, 'Save');
  await page.getByText('Received').waitFor();
  await comeBack(page);
  await expect.poll(() => controls(page)).toEqual(filled);
});

test('an action that onSubmit prevents leaves the text, and runs at the next try', async ({
  open,
  page,
}) => {
  for (const hasResult of [false, true]) {
    await open(fixture, 'Confirmed', { props: { hasResult } });
    await fillIn(page);
    await press(page, 'Save');
    await settle(page);
    expect([await controls(page), await recorded(page)]).toEqual([filled, []]);
    await press(page, 'Save');
    await expect.poll(() => controls(page)).toEqual(blank);
    expect(await recorded(page)).toEqual(['Ada']);
  }
});

test('an action is answered although it returns the same object as before', async ({
  open,
  page,
}) => {
  await open(fixture, 'SameAnswers');
  for (const [name, left, message] of [
    ['Ada', 'Ada', 'Taken'],
    ['Ada L', 'Ada L', 'Taken'],
    ['Bo', '', ''],
    ['Cy', '', ''],
  ]) {
    await retype(page, 'name', name);
    await page.keyboard.press('Enter');
    await settle(page);
    await expect
      .poll(async () => [(await controls(page)).name, await output(page)], { message: name })
      .toEqual([left, message]);
  }
});

test('a result that is written inline neither empties the form nor repeats its errors', async ({
  open,
  page,
}) => {
  await open(fixture, 'InlineResult');
  await fillIn(page);
  await settle(page);
  expect(await controls(page)).toEqual(filled);
  await press(page, 'Save');
  await expect.poll(() => output(page)).toBe('Taken');
  await retype(page, 'name', 'Grace');
  await settle(page);
  expect([await controls(page), await output(page)]).toEqual([{ ...filled, name: 'Grace' }, '']);
});

test.for(['handler', 'action with a result', 'router'])(
  'starting values that change with the save are shown, and the caret stays mid-word: %s',
  async (path, { open, page }) => {
    for (const inMarkup of [true, false]) {
      await open(fixture, 'Saved', { props: { path, inMarkup } });
      await field(page, 'size').press('ArrowDown');
      await retype(page, 'title', 'word');
      for (const key of ['ArrowLeft', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
      await settle(page);
      await answer(page, SUCCESS);
      expect(await controls(page), `inMarkup: ${inMarkup}`).toEqual({ title: 'word', size: 'l' });
      expect((await state(page)).isDirty).toBe(false);
      await page.keyboard.type('-');
      expect(await field(page, 'title').inputValue(), `inMarkup: ${inMarkup}`).toBe('wo-rd');
    }
  },
);

test('after a reset, a controlled input shows what its owner decided', async ({ open, page }) => {
  await open(fixture, 'Stubborn');
  await retype(page, 'count', '25');
  await page.keyboard.press('Enter');
  await answer(page, SUCCESS);
  expect([await controls(page), await output(page)]).toEqual([{ count: '1' }, '1 1']);
});
