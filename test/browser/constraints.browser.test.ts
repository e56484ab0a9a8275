import { expect, recorded, settle, test } from './rig';

const fixture = './constraints.page.tsx';
const field = (page) => page.locator('[name=field]');
const error = async (page) => JSON.parse(await page.locator('output').textContent());
const setByScript = (page, text) =>
  field(page).evaluate((control, value) => {
    control.value = value;
  }, text);

async function retype(page, text) {
  await field(page).press('ControlOrMeta+A');
  await page.keyboard.type(text);
}

async function expectRefused(page, expected) {
  await page.getByText('Send').click();
  await expect
    .poll(() => error(page))
    .toMatchObject({ message: expect.stringMatching(/\w/), ...expected });
  await settle(page);
  expect(await recorded(page)).toEqual([]);
}

async function expectSent(page, value) {
  await page.getByText('Send').click();
  await expect.poll(() => recorded(page)).toEqual([value]);
  await expect.poll(() => error(page)).toBeNull();
}

test('text that is no number is refused in an optional number field, and stays there', async ({
  open,
  page,
}) => {
  await open(fixture, 'OneField', { props: { attributes: { type: 'number' } } });
  await retype(page, '1e');
  await expect.poll(() => error(page)).toMatchObject({ code: 'badInput' });
  await expectRefused(page, { code: 'badInput' });

  await field(page).press('End');
  await page.keyboard.type('3');
  await expect.poll(() => error(page)).toBeNull();
  await expectSent(page, '1e3');
});

test('deleting text that is no number takes its error away, though the value was always empty', async ({
  open,
  page,
}) => {
  await open(fixture, 'OneField', { props: { attributes: { type: 'number' } } });
  await retype(page, '-');
  await expectRefused(page, { code: 'badInput' });

  await field(page).press('End');
  await page.keyboard.press('Backspace');
  await expect.poll(() => error(page)).toBeNull();
  await expectSent(page, '');
});

test("text that is no number is called that, not missing, and not by the app's message", async ({
  open,
  page,
}) => {
  const entry = { message: 'Tell us your age.' };
  await open(fixture, 'OneField', {
    props: { attributes: { type: 'number', required: true }, entry },
  });
  await expectRefused(page, { code: 'required', message: entry.message });

  await retype(page, '-');
  await expectRefused(page, { code: 'badInput', message: expect.not.stringContaining('your age') });
});

test('a half-typed date is refused in an optional date field', async ({ open, page }) => {
  await open(fixture, 'OneField', { props: { attributes: { type: 'date' } } });
  await field(page).pressSequentially('03');
  await expectRefused(page, { code: 'badInput' });
});

test('a day that the month does not have is refused', async ({ open, page }) => {
  await open(fixture, 'OneField', { props: { attributes: { type: 'date' } } });
  await field(page).pressSequentially('02302026');
  await expectRefused(page, { code: 'badInput' });
});

test('a typed date before the minimum is refused', async ({ open, page }) => {
  await open(fixture, 'OneField', { props: { attributes: { type: 'date', min: '2026-06-01' } } });
  await field(page).pressSequentially('03032026');
  await expectRefused(page, { code: 'min' });
  expect(await field(page).inputValue()).toBe('2026-03-03');
});

test('a number between steps is refused until an arrow key moves it onto one', async ({
  open,
  page,
}) => {
  await open(fixture, 'OneField', { props: { attributes: { type: 'number', min: 1, step: 2 } } });
  await retype(page, '4');
  await expectRefused(page, { code: 'step' });

  await field(page).press('ArrowUp');
  await expect.poll(() => error(page)).toBeNull();
  await expectSent(page, '5');
});

test('a decimal step accepts a multiple that binary fractions would miss', async ({
  open,
  page,
}) => {
  await open(fixture, 'OneField', { props: { attributes: { type: 'number', step: 0.1 } } });
  await retype(page, '0.35');
  await expectRefused(page, { code: 'step' });

  await retype(page, '0.3');
  await expectSent(page, '0.3');
});

for (const as of ['input', 'textarea']) {
  const props = { as, attributes: { minLength: 3, maxLength: 5 } };

  test(`typed text must fit the lengths of the ${as}`, async ({ open, page }) => {
    await open(fixture, 'OneField', { props });
    await retype(page, 'ab');
    await expectRefused(page, { code: 'minLength', message: expect.stringContaining('3') });

    await retype(page, 'abcdefg');
    await expectSent(page, 'abcde');
  });

  // The browser itself checks lengths only after a person's edit.
  test(`text set by script must fit the lengths of the ${as}`, async ({ open, page }) => {
    await open(fixture, 'OneField', { props });
    await setByScript(page, 'ab');
    await expectRefused(page, { code: 'minLength' });

    await setByScript(page, 'abcdef');
    await expectRefused(page, { code: 'maxLength', message: expect.stringContaining('5') });

    await setByScript(page, 'abcd');
    await expectSent(page, 'abcd');
  });
}

test('a custom validity set by other code blocks with its message until that code clears it', async ({
  open,
  page,
}) => {
  await open(fixture, 'OneField');
  await field(page).evaluate((control) => {
    control.addEventListener('input', () => {
      control.setCustomValidity(control.value === 'root' ? 'That name is reserved.' : '');
    });
  });
  await retype(page, 'root');
  await expectRefused(page, { code: 'custom', message: 'That name is reserved.' });

  await retype(page, 'ada');
  await expect.poll(() => error(page)).toBeNull();
  await expectSent(page, 'ada');
});

test('half a date, which fires no event, is judged when it is left, and again when it is deleted', async ({
  open,
  page,
}) => {
  await open(fixture, 'OptionalDate');
  await field(page).pressSequentially('03');
  await page.locator('[name=other]').click();
  await expect.poll(() => error(page)).toEqual({ isValid: false, code: 'badInput' });

  await field(page).click({ position: { x: 10, y: 10 } });
  await page.keyboard.press('Backspace');
  await page.locator('[name=other]').click();
  await expect.poll(() => error(page)).toEqual({ isValid: true });
});

test('a reset to defaults takes half a date away', async ({ open, page }) => {
  await open(fixture, 'OptionalDate', { props: { defaultValues: { other: 'text' } } });
  await field(page).pressSequentially('03');
  await page.getByText('Clear').click();
  await expect.poll(() => field(page).evaluate((input) => input.validity.badInput)).toBe(false);
  await expect.poll(() => error(page)).toEqual({ isValid: true });
});

test("a controlled input's steps are not counted from its own last value", async ({
  open,
  page,
}) => {
  await open(fixture, 'Controlled', { props: { attributes: { type: 'number', step: 1 } } });
  await retype(page, '1.5');
  await expectRefused(page, { code: 'step' });

  await retype(page, '2');
  await expect.poll(() => error(page)).toBeNull();
  await expectSent(page, '2');
});

test("a controlled input's steps are counted from its minimum", async ({ open, page }) => {
  const attributes = { type: 'number', min: 0.5, step: 1 };
  await open(fixture, 'Controlled', { props: { attributes, initial: '2' } });
  await expectRefused(page, { code: 'step' });
  await retype(page, '1.5');
  await expectSent(page, '1.5');
});
