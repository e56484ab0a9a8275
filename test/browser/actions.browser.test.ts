import { describe } from 'vitest';
import { expect, recorded, settle, test } from './rig';

const fixture = './actions.page.tsx';
const field = (page, name) => page.locator(`[name=${name}]`);
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const state = async (page) => JSON.parse(await page.locator('#state').textContent());
const focused = (page) => page.evaluate(() => document.activeElement.name);

const blank = { name: '', bio: '', language: 'en', listed: 'on', plan: 'free', photo: '' };
const filled = {
  name: 'Ada',
  bio: 'Poet',
  language: 'fr',
  news: 'on',
  plan: 'team',
  photo: 'ada.png',
};
// Not in the order of the fields, which is the one that decides the focus.
const failure = { errors: { plan: 'No seats left', bio: 'Say more' }, formError: 'Not saved' };
const success = { success: true };
const clean = { isPending: false, isDirty: false, errors: {} };

/** What the controls hold, disabled or not. */
function controls(page) {
  return page.evaluate(() =>
    Object.fromEntries(
      [...document.querySelectorAll('form [name]')]
        .filter(({ type, checked }) => checked || !/checkbox|radio/.test(type))
        .map(({ name, value, files }) => [name, files?.[0]?.name ?? value]),
    ),
  );
}

async function fillIn(page) {
  await field(page, 'name').pressSequentially('Ada');
  await page.keyboard.press('Tab');
  await page.keyboard.type('Poet');
  for (const key of ['Tab', 'ArrowDown', 'Tab', 'Space', 'Tab', 'Space', 'Tab', 'ArrowDown']) {
    await page.keyboard.press(key);
  }
  const photo = { name: 'ada.png', mimeType: 'image/png', buffer: Buffer.from('png') };
  await field(page, 'photo').setInputFiles(photo);
}

async function append(page, name, text) {
  await field(page, name).press('End');
  await page.keyboard.type(text);
}

async function submit(page, button = 'Save') {
  await press(page, button);
  await expect.poll(() => state(page)).toMatchObject({ isPending: true });
}

async function answer(page, result) {
  await page.evaluate((value) => window.answer(value), result);
  await expect.poll(() => state(page)).toMatchObject({ isPending: false });
  await settle(page);
}

async function expectFailed(page, kept = filled) {
  expect(await controls(page)).toEqual(kept);
  expect(await state(page)).toMatchObject(failure);
  expect(await focused(page)).toBe('bio');
}

async function expectReset(page) {
  await settle(page);
  expect(await controls(page)).toEqual(blank);
  expect(await state(page)).toEqual(clean);
}

describe.each([
  { place: 'hook', where: 'the hook’s config', strict: false },
  { place: 'ref', where: 'an inline ref’s config, in StrictMode', strict: true },
])('an action’s result in $where', ({ place, strict }) => {
  async function start({ open, page }, props = {}) {
    await open(fixture, 'Profile', { props: { place, ...props }, strict });
    await fillIn(page);
  }

  test('failures in a row show their errors, focus the first and keep every control', async ({
    open,
    page,
  }) => {
    await start({ open, page });
    for (let round = 0; round < 2; round++) {
      await submit(page);
      expect(await state(page)).toEqual({ isPending: true, isDirty: true, errors: {} });
      await answer(page, failure);
      await expectFailed(page);
    }
    const sent = { action: 'save', ...filled };
    expect(await recorded(page)).toEqual([sent, sent]);
  });

  test('a failure keeps text typed while pending, and an edit takes away only its own error', async ({
    open,
    page,
  }) => {
    await start({ open, page });
    await submit(page);
    await append(page, 'name', ' L');
    await answer(page, failure);
    await expectFailed(page, { ...filled, name: 'Ada L' });
    await page.keyboard.type('s');
    await expect.poll(async () => (await state(page)).errors).toEqual({ plan: 'No seats left' });
  });

  test('a success resets every control, after a failure and after another success', async ({
    open,
    page,
  }) => {
    await start({ open, page });
    await submit(page);
    await answer(page, failure);
    await submit(page);
    await settle(page);
    expect(await controls(page)).toEqual(filled);
    await answer(page, success);
    await expectReset(page);

    await fillIn(page);
    await submit(page);
    await answer(page, success);
    await expectReset(page);
  });

  test('a success spares text typed while pending', async ({ open, page }) => {
    await start({ open, page });
    await submit(page);
    await append(page, 'bio', ' too');
    await answer(page, success);
    await page.keyboard.type('!');
    expect(await controls(page)).toEqual({ ...blank, bio: 'Poet too!' });
  });

  test('a success clears the values that a failure fed back as defaults', async ({
    open,
    page,
  }) => {
    await start({ open, page }, { refills: true });
    await submit(page);
    await answer(page, { ...failure, values: filled });
    await expectFailed(page);
    await submit(page);
    await answer(page, success);
    await expectReset(page);
  });

  test('an action that answers nothing leaves every control as it is', async ({ open, page }) => {
    await start({ open, page });
    await submit(page);
    await answer(page, undefined);
    expect(await controls(page)).toEqual(filled);
  });

  test('a second submit while the first is pending loses nothing to two failures', async ({
    open,
    page,
  }) => {
    await start({ open, page });
    await submit(page);
    // With no edit in between, the second would be ignored.
    await append(page, 'name', 'x');
    await page.keyboard.press('Backspace');
    await submit(page);
    await page.evaluate(() => window.answer({ errors: { name: 'Taken' } }));
    await expect.poll(() => recorded(page)).toHaveLength(2);
    await answer(page, failure);
    await expectFailed(page);
  });

  test('with resetOnSubmit off, a success keeps every control and clears the errors', async ({
    open,
    page,
  }) => {
    await start({ open, page }, { resetOnSubmit: false });
    await submit(page);
    await answer(page, failure);
    await submit(page);
    await answer(page, success);
    expect(await controls(page)).toEqual(filled);
    expect(await state(page)).toEqual({ ...clean, isDirty: true });
  });

  test('a formnovalidate button sends what Save may not, and no answer to it resets', async ({
    open,
    page,
  }) => {
    const draft = { ...filled, name: '' };
    await start({ open, page });
    await field(page, 'name').clear();
    await press(page, 'Save');
    await settle(page);
    expect(await recorded(page)).toEqual([]);

    await submit(page, 'Draft');
    expect(await recorded(page)).toEqual([{ action: 'save', ...draft }]);
    await answer(page, success);
    expect(await controls(page)).toEqual(draft);

    await submit(page, 'Draft');
    await answer(page, failure);
    expect(await controls(page)).toEqual(draft);
    expect(await state(page)).toMatchObject(failure);
  });

  test.for([
    { form: 'with an action of its own', onlyButtons: false },
    { form: 'with no action', onlyButtons: true },
  ])(
    'a button’s formAction fails, then succeeds, in a form $form',
    async (props, { open, page }) => {
      await start({ open, page }, props);
      await submit(page, 'Archive');
      expect(await recorded(page)).toEqual([{ action: 'archive', ...filled }]);
      await answer(page, failure);
      await expectFailed(page);
      await submit(page, 'Archive');
      await answer(page, success);
      await expectReset(page);
    },
  );

  test('a fieldset disabled while pending gets the focus back after a failure, and is reset after a success', async ({
    open,
    page,
  }) => {
    await start({ open, page }, { locks: true });
    await submit(page);
    expect(await field(page, 'name').isDisabled()).toBe(true);
    expect(await recorded(page)).toEqual([{ action: 'save', ...filled }]);
    await answer(page, failure);
    await expectFailed(page);
    await submit(page);
    await answer(page, success);
    await expectReset(page);
  });

  describe.each([
    { how: 'a reset button', button: 'Reset button' },
    { how: 'the hook’s reset()', button: 'Reset method' },
    { how: 'the form element’s reset() in a click', button: 'Reset element' },
  ])('$how', ({ button }) => {
    test('works while pending, and a failure keeps what was typed after it', async ({
      open,
      page,
    }) => {
      await start({ open, page });
      await submit(page);
      await press(page, button);
      await expect.poll(() => controls(page)).toEqual(blank);
      await append(page, 'name', 'Grace');
      await answer(page, { formError: 'Not saved' });
      expect(await controls(page)).toEqual({ ...blank, name: 'Grace' });
      expect((await state(page)).formError).toBe('Not saved');
    });

    test('works after a failure, whose errors do not come back', async ({ open, page }) => {
      await start({ open, page });
      await submit(page);
      await answer(page, failure);
      await press(page, button);
      await expectReset(page);
      await append(page, 'name', 'Grace');
      await expect.poll(() => state(page)).toEqual({ ...clean, isDirty: true });
    });
  });

  // A script's reset that no click or key led to looks just like the one that React is about to do.
  test('the form element’s reset() in a timer is held back while pending, and works afterwards', async ({
    open,
    page,
  }) => {
    await start({ open, page });
    await submit(page);
    await press(page, 'Reset later');
    await settle(page);
    expect(await controls(page)).toEqual(filled);
    await answer(page, failure);
    await expectFailed(page);
    await press(page, 'Reset later');
    await expectReset(page);
  });

  test('the form element’s reset() in a key handler works while pending', async ({
    open,
    page,
  }) => {
    await start({ open, page });
    await submit(page);
    await field(page, 'name').press('Escape');
    await expect.poll(() => controls(page)).toEqual(blank);
    await page.keyboard.type('Grace');
    await answer(page, { formError: 'Not saved' });
    expect(await controls(page)).toEqual({ ...blank, name: 'Grace' });
  });

  test('a failure keeps text typed, with no click, after a reset button was pressed while pending', async ({
    open,
    page,
  }) => {
    await start({ open, page });
    await submit(page);
    await press(page, 'Reset button');
    await field(page, 'bio').focus();
    await page.keyboard.insertText('Dictated');
    await answer(page, { formError: 'Not saved' });
    expect(await controls(page)).toEqual({ ...blank, bio: 'Dictated' });
  });
});
