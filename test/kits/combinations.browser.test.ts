// Where a widget's own ways meet the form's: carriers that come and go, popups, drops and editors.
import { describe } from 'vitest';
import { test as base, expect, recorded, settle } from '../browser/rig';
import { callMethod, errorsOf, hasFocus, press, REQUIRED, stateOf } from '../pages/probe';
import { onStage } from '../pages/stage';
import { MISSED, pickByMouse, pressKeys, widgets } from './widgets';

const test = onStage(new URL('./widgets.page.tsx', import.meta.url));
const byId = (id: string) => widgets.find((widget) => widget.id === id);
const shown = (page, id: string) => byId(id).shown(byId(id).control(page), page);
const isDirty = async (page) => (await stateOf(page)).isDirty;

async function expectRefused(page, control) {
  await press(page, 'Send');
  await expect.poll(() => errorsOf(page)).toEqual({ pick: REQUIRED });
  await expect.poll(() => hasFocus(control)).toBe(true);
  expect(await recorded(page)).toEqual([]);
}

test.for(['MantineSelect', 'ReactSelect', 'ReactMultiSelect'])(
  'the required prop alone holds back an empty %s, and the first pick is an edit',
  async (id, { show, page }) => {
    await show('Alone', { id, props: { required: true } });
    await expectRefused(page, byId(id).control(page));
    await pickByMouse(page, byId(id));
    await expect.poll(() => stateOf(page)).toMatchObject({ isDirty: true });
    expect(await errorsOf(page)).toEqual({});
  },
);

describe('a carrier that comes, goes or multiplies', () => {
  test.for([
    ['ReactMultiSelect', {}],
    ['BaseMultiSelect', {}],
    ['BaseMultiSelect', { record: { pick: [] } }],
  ])('%s is one field, with %o', async ([id, config], { show, page }) => {
    await show('Listed', { id, config: { resetOnSubmit: false, ...config } });
    expect(await isDirty(page)).toBe(false);
    await pickByMouse(page, byId(id));
    await expect.poll(() => isDirty(page)).toBe(true);
    await press(page, 'Send');
    await expect.poll(() => recorded(page)).toEqual([{ pick: ['Apple', 'Pear'] }]);
  });

  test("a record's list that is emptied is saved empty", async ({ show, page }) => {
    const id = 'BaseMultiSelect';
    const pick = ['Apple', 'Pear'];
    await show('Listed', { id, props: { defaultValue: pick }, config: { record: { pick } } });
    expect(await isDirty(page)).toBe(false);
    await pickByMouse(page, byId(id));
    await expect.poll(() => isDirty(page)).toBe(true);
    expect(await shown(page, id)).toBe('');
    await press(page, 'Send');
    await expect.poll(() => recorded(page)).toEqual([{ pick: [] }]);
  });

  test.for([{}, { record: { pick: null } }])(
    'the first pick in Headless UI Listbox is an edit, with %o',
    async (config, { show, page }) => {
      await show('Alone', { id: 'HeadlessListbox', config });
      await pickByMouse(page, byId('HeadlessListbox'));
      await expect.poll(() => isDirty(page)).toBe(true);
      await press(page, 'Send');
      await expect.poll(() => recorded(page)).toEqual([{ pick: 'Apple' }]);
    },
  );
});

describe.each(['name', 'hook'])('Radix Select by %s', (way) => {
  const config = { defaultValues: { pick: 'Plum' } };

  async function expectSent(page, pick: string, dirty: boolean) {
    await settle(page);
    expect([await shown(page, 'RadixSelect'), await isDirty(page)]).toEqual([pick, dirty]);
    await press(page, 'Send');
    await expect.poll(() => recorded(page)).toEqual([{ other: '', pick }]);
  }

  test('keeps a pick when its options change', async ({ show, page }) => {
    await show('ChangingOptions', { way, config, first: ['Apple', 'Plum'] });
    await pickByMouse(page, byId('RadixSelect'));
    await page.evaluate(() => setOptions(['Pear', 'Plum', 'Apple']));
    await expectSent(page, 'Apple', true);
  });

  test('shows a default that came before its options', async ({ show, page }) => {
    await show('ChangingOptions', { way, config, first: [] });
    await page.evaluate(() => setOptions(['Apple', 'Plum']));
    await expectSent(page, 'Plum', false);
  });

  test('shows a value that was set before its option came', async ({ show, page }) => {
    await show('ChangingOptions', { way, config, first: ['Plum'] });
    await callMethod(page, 'setValue', 'pick', 'Pear');
    await settle(page);
    await page.evaluate(() => setOptions(['Pear', 'Plum']));
    await expectSent(page, 'Pear', true);
  });
});

test.for(['RadixSwitch', 'HeadlessSwitch', 'BaseSwitch'])(
  'of two writes in a row to %s, the second stands',
  async (id, { show, page }) => {
    await show('Alone', { id });
    await page.evaluate(() => {
      for (const value of [true, false]) stores.main.setValue('pick', value);
    });
    await settle(page);
    expect(await shown(page, id)).toBe('false');
    expect(await stateOf(page)).toMatchObject({ values: { pick: 'false' }, isDirty: false });
  },
);

test.for([
  ['MantineSelect', 'Plum', ''],
  ['BaseSelect', 'Quince', ''],
  ['BaseSelect', 'Plum', 'Plum'],
  ['HeadlessField', true, 'true'],
  ['BaseCheckboxGroup', ['Apple', 'Plum'], ['Apple', 'Plum']],
])(
  '%s with a default of %j holds %j, and warns only if that is another value',
  async ([id, pick, held], { show, page, expectProblem }) => {
    if (!held) expectProblem(MISSED);
    await show('Alone', { id, config: { defaultValues: { pick } } });
    await settle(page);
    expect((await stateOf(page)).values).toEqual({ pick: held });
  },
);

describe("with eventType 'blur'", () => {
  const config = { eventType: 'blur' };

  test('no error shows while a day is picked in react-datepicker', async ({ show, page }) => {
    await show('NamedDatepicker', { config });
    await page.evaluate(() =>
      stores.main.subscribe(() => {
        if (stores.main.getState().errors.pick?.isInvalid) records.push('an error');
      }),
    );
    await page.getByLabel('pick').click();
    await page.locator('.react-datepicker__current-month').click();
    await page.getByLabel('Next Month').click();
    await page.locator('[aria-label*="April 8th"]').click();
    await page.getByLabel('Other').click();
    await expect.poll(async () => (await stateOf(page)).values.pick).toBe('2026-04-08');
    expect(await recorded(page)).toEqual([]);
  });

  test("leaving react-datepicker's calendar with no pick is its blur", async ({ show, page }) => {
    await show('NamedDatepicker', { config });
    await page.getByLabel('pick').click();
    await page.getByLabel('Next Month').click();
    await page.getByLabel('Other').click();
    await expect.poll(() => errorsOf(page)).toEqual({ pick: REQUIRED });
  });

  test('leaving an empty react-select shows its error', async ({ show, page }) => {
    await show('Alone', { id: 'ReactSelect', props: { required: true }, config });
    await byId('ReactSelect').control(page).focus();
    await pressKeys(page, ['Tab']);
    await expect.poll(() => errorsOf(page)).toEqual({ pick: REQUIRED });
  });
});

base.describe('west of Greenwich', () => {
  base.override({ contextOptions: { timezoneId: 'America/New_York' } });

  base('a named react-datepicker shows the day of its default', async ({ open, page }) => {
    await open('./combinations.page.tsx', 'NamedDatepicker', { props: { day: '2026-03-04' } });
    await settle(page);
    expect(await page.getByLabel('pick').inputValue()).toBe('2026-03-04');
    expect(await isDirty(page)).toBe(false);
  });
});

test("a drop that sets an input's files clears its error", async ({ show, page }) => {
  await show('NamedDropzone');
  await expectRefused(page, page.locator('[type=file]'));
  await pickByMouse(page, byId('ReactDropzone'));
  await expect
    .poll(() => stateOf(page))
    .toMatchObject({ values: { pick: 'a.txt' }, isDirty: true });
  expect(await errorsOf(page)).toEqual({});
});

test('an invalid editor takes the focus, and not the menu in its toolbar', async ({
  show,
  page,
}) => {
  await show('NamedEditor');
  await expectRefused(page, byId('Tiptap').control(page));
  await page.keyboard.type('a');
  await expect.poll(() => errorsOf(page)).toEqual({});
});

test.for(['ControlledInput', 'RadixSelect'])(
  'an invalid %s in closed <details> is shown and focused',
  async (id, { show, page }) => {
    await show('Folded', { id });
    await expectRefused(page, byId(id).control(page));
  },
);

test.for(['RadixCheckbox', 'RadixSelect', 'HeadlessSwitch', 'BaseCheckbox'])(
  '%s is blank again after the reset that unmounts its step',
  async (id, { show, page }) => {
    await show('OnLastStep', { id });
    await press(page, 'Send');
    const blank = await shown(page, id);
    await pickByMouse(page, byId(id));
    await expect.poll(() => isDirty(page)).toBe(true);
    await press(page, 'Send');
    await byId(id).control(page).waitFor({ state: 'detached' });
    await settle(page);
    await press(page, 'Send');
    await settle(page);
    expect(await shown(page, id)).toBe(blank);
  },
);
