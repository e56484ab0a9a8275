import { describe } from 'vitest';
import { expect, recorded, settle } from '../browser/rig';
import { errorsOf, field, focused, hasFocus, press, REQUIRED, stateOf, valuesOf } from './probe';
import { onStage } from './stage';

const test = onStage(new URL('./states.page.tsx', import.meta.url));
const TOO_SHORT = { title: 'Use at least 5 characters' };

test.for([
  ['isSubmitting', 'LockedByHandler'],
  ['a pending action', 'LockedByAction'],
  ["the app's own flag", 'LockedByState'],
])(
  "the server's error survives a fieldset that %s disables, and its field is focused",
  async ([, scenario], { show, page }) => {
    await show(scenario);
    await field(page, 'email').fill('ada@example.com');
    await field(page, 'name').fill('Ada');
    await page.keyboard.press('Enter');
    await expect.poll(() => field(page, 'email').isDisabled()).toBe(true);
    await page.evaluate(`answer({ errors: { email: 'Taken' } })`);
    await expect.poll(() => focused(page)).toBe('email');
    await settle(page);
    expect(await errorsOf(page)).toEqual({ email: 'Taken' });
    expect(await field(page, 'email').getAttribute('aria-invalid')).toBe('true');
    expect(await valuesOf(page)).toEqual({ name: 'Ada', email: 'ada@example.com' });
  },
);

test.for(['LockedByHandler', 'LockedByAction', 'LockedByState'])(
  '%s: after a failure that names no field, the focus is back where it was',
  async (scenario, { show, page }) => {
    await show(scenario);
    await field(page, 'name').fill('Ada');
    await field(page, 'email').fill('ada@example.com');
    await page.keyboard.press('Enter');
    await expect.poll(() => field(page, 'email').isDisabled()).toBe(true);
    await settle(page);
    await page.evaluate(`answer({ formError: 'Try again' })`);
    await expect.poll(() => field(page, 'email').isDisabled()).toBe(false);
    await expect.poll(() => focused(page)).toBe('email');
  },
);

test('leaving the field that had the focus during a reset raises nothing, but the next time does', async ({
  show,
  page,
}) => {
  await show('JudgedOnBlur');
  await field(page, 'name').fill('Ada');
  await field(page, 'email').fill('ada@example.com');
  await page.keyboard.press('Enter');
  await expect.poll(() => valuesOf(page)).toEqual({ name: '', email: '' });
  await page.keyboard.press('Tab');
  await settle(page);
  expect(await errorsOf(page)).toEqual({});
  await field(page, 'email').focus();
  await page.keyboard.press('Tab');
  await expect.poll(() => errorsOf(page)).toEqual({ email: REQUIRED });
});

test("disabled and read-only fields do not block, but one in a disabled fieldset's legend does", async ({
  show,
  page,
}) => {
  await show('Exempt');
  await press(page, 'Send');
  await expect.poll(() => errorsOf(page)).toEqual({ inLegend: REQUIRED });
  expect(await stateOf(page)).toMatchObject({ numberOfRequiredFields: 1 });
  await page.keyboard.type('on');
  await page.keyboard.press('Enter');
  await expect
    .poll(() => recorded(page))
    .toEqual([{ readOnly: '', malformed: 'short', inLegend: 'on' }]);
});

describe('toggling', () => {
  const required = async (page) => (await stateOf(page)).numberOfRequiredFields;

  test.for(['required', 'disabled', 'readOnly', 'fieldset'])(
    '%s takes a required error away, and toggling back blocks again',
    async (toggle, { show, page }) => {
      await show('Toggles');
      await press(page, 'Send');
      await expect.poll(() => errorsOf(page)).toEqual({ phone: REQUIRED });
      await press(page, toggle);
      await expect.poll(() => errorsOf(page)).toEqual({});
      expect(await required(page)).toBe(0);
      expect(await field(page, 'phone').getAttribute('aria-invalid')).toBeNull();
      await press(page, 'Send');
      await expect.poll(() => recorded(page)).toHaveLength(1);

      await press(page, toggle);
      await expect.poll(() => required(page)).toBe(1);
      await press(page, 'Send');
      await expect.poll(() => errorsOf(page)).toEqual({ phone: REQUIRED });
      expect(await recorded(page)).toHaveLength(1);
    },
  );

  test('name moves the value and the error to the new one', async ({ show, page }) => {
    await show('Toggles');
    await field(page, 'phone').press('Space');
    await press(page, 'name');
    await expect.poll(() => valuesOf(page)).toEqual({ mobile: ' ' });
    expect(await errorsOf(page)).toEqual({ mobile: REQUIRED });
    expect(await field(page, 'mobile').getAttribute('aria-invalid')).toBe('true');
  });
});

test('a formnovalidate button saves an invalid draft, and the text stays', async ({
  show,
  page,
}) => {
  const draft = { title: 'Hi', section: 'news', isDraft: true };
  await show('Article');
  await field(page, 'title').pressSequentially('Hi');
  await press(page, 'Save draft');
  await expect.poll(() => recorded(page)).toEqual([draft]);
  await press(page, 'Send');
  await expect.poll(() => focused(page)).toBe('title');
  expect(await recorded(page)).toEqual([draft]);
  expect(await field(page, 'title').inputValue()).toBe('Hi');
});

describe('a reset button', () => {
  async function edit(page) {
    await field(page, 'section').fill('sport');
    await field(page, 'title').pressSequentially('Hi');
    await page.keyboard.press('Enter');
    await expect.poll(() => errorsOf(page)).toEqual(TOO_SHORT);
  }

  test.for(['Start again', 'Start again from outside'])(
    '"%s" brings back the defaults and clears the state',
    async (button, { show, page }) => {
      await show('Article');
      await edit(page);
      await press(page, button);
      await settle(page);
      expect(await stateOf(page)).toMatchObject({
        values: { title: '', section: 'news' },
        isDirty: false,
        submitCount: 0,
      });
      expect(await errorsOf(page)).toEqual({});
      expect(await field(page, 'section').inputValue()).toBe('news');
    },
  );

  test('whose reset is cancelled changes nothing', async ({ show, page }) => {
    await show('Article', { cancelsReset: true });
    await edit(page);
    await press(page, 'Start again');
    await settle(page);
    expect(await stateOf(page)).toMatchObject({
      values: { title: 'Hi', section: 'sport' },
      errors: TOO_SHORT,
      isDirty: true,
      submitCount: 1,
    });
    expect(await field(page, 'section').inputValue()).toBe('sport');
  });
});

describe('a message that would shift a button under the mouse', () => {
  const invalid = { email: 'Enter a valid email address' };

  async function pressDown(page, text) {
    await field(page, 'email').pressSequentially('ada');
    await page.locator(`button:text-is("${text}")`).hover();
    await page.mouse.down();
    await settle(page);
  }

  test('lets the submit through to be judged', async ({ show, page }) => {
    await show('ShiftingButton');
    await pressDown(page, 'Send');
    await page.mouse.up();
    await expect.poll(() => stateOf(page)).toMatchObject({ submitCount: 1, errors: invalid });
  });

  test('shows once any other button has had its click', async ({ show, page }) => {
    await show('ShiftingButton');
    await pressDown(page, 'Cancel');
    await page.mouse.up();
    await expect.poll(() => recorded(page)).toEqual(['cancelled']);
    await expect.poll(() => errorsOf(page)).toEqual(invalid);
  });

  test('shows when the mouse is let go somewhere else', async ({ show, page }) => {
    await show('ShiftingButton');
    await pressDown(page, 'Send');
    await page.mouse.move(600, 500);
    await page.mouse.up();
    await expect.poll(() => stateOf(page)).toMatchObject({ submitCount: 0, errors: invalid });
  });
});

test('the focus follows document order when fields are inserted or moved', async ({
  show,
  page,
}) => {
  await show('Reordered');
  await press(page, 'Send');
  await expect.poll(() => focused(page)).toBe('street');
  await press(page, 'Insert');
  await press(page, 'Send');
  await expect.poll(() => focused(page)).toBe('company');
  await press(page, 'Reverse');
  await press(page, 'Send');
  await expect.poll(() => focused(page)).toBe('city');
});

test("an invalid control with no name blocks, with the browser's message in its turn", async ({
  show,
  page,
}) => {
  await show('Unnamed');
  await press(page, 'Send');
  await expect.poll(() => focused(page)).toBe('first');
  expect(await recorded(page)).toEqual([]);
  await page.keyboard.type('a');
  await page.keyboard.press('Enter');
  await expect.poll(() => hasFocus(page.locator('#terms'))).toBe(true);
  await field(page, 'last').fill('z');
  await page.keyboard.press('Enter');
  await expect.poll(() => recorded(page)).toEqual(['reported', 'reported']);
  await page.keyboard.press('Space');
  await field(page, 'last').press('Enter');
  await expect
    .poll(async () => (await recorded(page)).slice(2))
    .toEqual([{ first: 'a', last: 'z' }]);
});
