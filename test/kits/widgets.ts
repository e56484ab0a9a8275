// How a person works each widget, and what the form can do with it. docs/ui-kits.md shows the same.
import type { Locator, Page } from 'playwright-core';

export interface Widget {
  /** The component's name in ./widgets. */
  id: string;
  title: string;
  /** The type of its value, as ./matrix.page.tsx names them. */
  type?: string;
  /** The control that a person sees, in the widget with this label. */
  control(page: Page, label?: string): Locator;
  /** What is marked invalid through `useControl`, where `ref` is on a wrapper of the control. */
  wrapper?: string;
  /** Its value at first, once `mouse` or `keyboard` has worked it, and another that it can hold. */
  values: [empty: string, picked: string, other: string];
  mouse(control: Locator, page: Page): Promise<unknown>;
  /** Keys to press while the control has the focus. `open` waits for a list to open. */
  keyboard: string[] | ((page: Page) => Promise<unknown>);
  /** Keys that move about within it, into its popup and back, and pick nothing. */
  wander?: string[];
  /** What it shows, spelt as a value. */
  shown(control: Locator, page: Page): Promise<string | null>;
  /** The props that make it start on `other`. */
  ownDefault?: object;
  /** The rule that makes it required, where the `required` prop does not reach the named control. */
  rule?: object;
  /** What a name alone gives. `read` means that `defaultValues` and `setValue` do not reach it. */
  byName?: 'all' | 'read';
  /** By name, whether a reset empties it, and whether one returns it to `ownDefault`. */
  resets?: [toEmpty: boolean, toDefault: boolean];
  /** The app's own controlled inputs have no use for the hook. */
  isPlain?: boolean;
}

const labelled =
  (selector: string) =>
  (page: Page, label = 'pick') =>
    page.locator(selector).and(page.getByLabel(new RegExp(`(^|\\s)${label}\\b`)));

/** The development warning for a named widget that took no write. */
export const MISSED = /"pick" could not be given its value/;

const POPUP = '[role=listbox]:visible,[role=dialog]:visible';
const option = (page: Page, text: string) => page.locator(`[role=option]:has-text("${text}")`);
const inputValue = (control: Locator) => control.inputValue();
const ownState = (control: Locator) => control.getAttribute('data-state');
const textsOf = (selector: string) => async (_, page: Page) =>
  (await page.locator(selector).allTextContents()).join();
const chosen = (_, page: Page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('[aria-checked=true]')]
      .map((box) => box.getAttribute('aria-label').split(' ')[1])
      .join(),
  );

/** Lets the page draw a frame and run the tasks that it had queued. */
export const nextFrame = (page: Page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

const list = {
  control: labelled('[role=combobox]'),
  values: ['', 'Apple', 'Plum'],
  async mouse(control, page) {
    await control.click();
    await option(page, 'Apple').click();
  },
  keyboard: ['Enter', 'open', 'Enter'],
  wander: ['ArrowDown', 'open', 'ArrowDown', 'Escape'],
  shown: async (control) => (await control.textContent()).match(/Apple|Pear|Plum/g)?.join() ?? '',
  ownDefault: { defaultValue: 'Plum' },
} satisfies Partial<Widget>;

const box = {
  type: 'boolean',
  control: labelled('button,input:not([aria-hidden]),[aria-checked]'),
  values: ['false', 'true', 'true'],
  mouse: (control) => control.click(),
  keyboard: ['Space'],
  shown: async (control) => String(await control.isChecked()),
  ownDefault: { defaultChecked: true },
} satisfies Partial<Widget>;

const group = {
  control: (page, label) => labelled('[aria-checked]')(page, label).first(),
  values: ['', 'Apple', 'Plum'],
  mouse: (control) => control.click(),
  keyboard: ['Space'],
  shown: chosen,
} satisfies Partial<Widget>;

const typed = (keys: string) =>
  ({
    control: labelled('input:not([aria-hidden])'),
    async mouse(control, page) {
      await control.click();
      await page.keyboard.type(keys);
    },
    keyboard: [...keys],
    shown: inputValue,
  }) satisfies Partial<Widget>;

const number = {
  ...typed('1'),
  type: 'number',
  values: ['', '1', '2'],
  // The first step from nothing gives 0.
  mouse: (_, page) => page.locator('[slot=increment],[data-direction=up]').click({ clickCount: 2 }),
  keyboard: ['1', 'Tab'],
  ownDefault: { defaultValue: 2 },
} satisfies Partial<Widget>;

const slider = {
  type: 'number',
  control: labelled('[role=slider],[type=range]'),
  values: ['0', '1', '2'],
  mouse: (_, page) => page.locator('.slider').click(),
  keyboard: ['ArrowRight'],
  shown: (control) => control.getAttribute('aria-valuenow'),
  // A slider is never empty.
  rule: { required: true, min: 1, message: 'This field is required' },
} satisfies Partial<Widget>;

const DAYS: Widget['values'] = ['', '2026-03-04', '2026-03-20'];
const required = { required: true };
const byName = { byName: 'all', resets: [true, true] } satisfies Partial<Widget>;
/** Nothing that is written to its control means "no choice". */
const neverEmptied = { byName: 'all', resets: [false, true] } satisfies Partial<Widget>;

async function drop(page: Page): Promise<void> {
  await page.locator('#widget [role=button]').evaluate((zone) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['x'], 'a.txt'));
    zone.dispatchEvent(new DragEvent('drop', { bubbles: true, cancelable: true, dataTransfer }));
  });
}

export const widgets: Widget[] = [
  { ...typed('a'), ...byName, id: 'BaseInput', title: 'Base UI Input', values: ['', 'a', 'b'] },
  { ...box, ...byName, id: 'BaseCheckbox', title: 'Base UI Checkbox' },
  {
    ...group,
    ...byName,
    id: 'BaseCheckboxGroup',
    title: 'Base UI CheckboxGroup',
    type: 'list',
    values: ['', 'Apple', 'Pear,Plum'],
    wrapper: '[role=group]',
    wander: ['Tab', 'Shift+Tab'],
    rule: required,
  },
  { ...box, ...byName, id: 'BaseSwitch', title: 'Base UI Switch' },
  {
    ...group,
    ...neverEmptied,
    id: 'BaseRadioGroup',
    title: 'Base UI RadioGroup',
    wrapper: '[role=radiogroup]',
  },
  { ...list, ...neverEmptied, id: 'BaseSelect', title: 'Base UI Select' },
  {
    ...list,
    id: 'BaseMultiSelect',
    title: 'Base UI Select, multiple',
    type: 'list',
    values: ['', 'Apple,Pear', 'Plum'],
    async mouse(control, page) {
      await list.mouse(control, page);
      await option(page, 'Pear').click();
      await page.keyboard.press('Escape');
    },
    keyboard: ['Enter', 'open', 'Enter', 'ArrowDown', 'Enter', 'Escape'],
  },
  {
    ...list,
    ...neverEmptied,
    id: 'BaseCombobox',
    title: 'Base UI Combobox',
    keyboard: ['ArrowDown', 'open', 'Enter'],
    shown: inputValue,
  },
  {
    ...list,
    ...byName,
    id: 'BaseAutocomplete',
    title: 'Base UI Autocomplete',
    async mouse(control, page) {
      await control.click();
      await control.evaluate((input) => input.select());
      await page.keyboard.press('p');
      await option(page, 'Apple').click();
    },
    keyboard: ['a', 'p', 'open', 'ArrowDown', 'Enter'],
    shown: inputValue,
  },
  { ...number, ...byName, id: 'BaseNumberField', title: 'Base UI NumberField' },
  { ...slider, ...byName, id: 'BaseSlider', title: 'Base UI Slider' },
  {
    ...typed('12'),
    ...byName,
    id: 'BaseOtp',
    title: 'Base UI OTPField',
    control: (page) => page.locator('input#pick'),
    wrapper: '[role=group]',
    values: ['', '12', '34'],
    shown: (_, page) =>
      page
        .locator('[role=group] input')
        .evaluateAll((digits) => digits.map(({ value }) => value).join('')),
  },
  { ...list, ...byName, id: 'RadixSelect', title: 'Radix Select' },
  { ...box, ...byName, id: 'RadixCheckbox', title: 'Radix Checkbox' },
  { ...box, ...byName, id: 'RadixSwitch', title: 'Radix Switch' },
  {
    ...group,
    ...byName,
    id: 'RadixRadioGroup',
    title: 'Radix RadioGroup',
    wrapper: '[role=radiogroup]',
    ownDefault: { defaultValue: 'Plum' },
  },
  {
    ...slider,
    id: 'RadixSlider',
    title: 'Radix Slider',
    ownDefault: { defaultValue: [2] },
    byName: 'read',
    resets: [true, true],
  },
  { ...list, ...neverEmptied, id: 'MuiSelect', title: 'MUI Select' },
  {
    ...box,
    ...byName,
    id: 'MuiCheckbox',
    title: 'MUI Checkbox',
    // Its input is transparent, and the tick is drawn from its state.
    shown: async (_, page) => String((await page.locator('.Mui-checked').count()) > 0),
  },
  {
    ...list,
    id: 'MuiAutocomplete',
    title: 'MUI Autocomplete',
    keyboard: ['a', 'p', 'open', 'ArrowDown', 'Enter'],
    shown: inputValue,
    byName: 'read',
    resets: [true, false],
  },
  { ...number, ...byName, id: 'MantineNumberInput', title: 'Mantine NumberInput' },
  { ...box, ...byName, id: 'MantineCheckbox', title: 'Mantine Checkbox' },
  {
    ...box,
    ...byName,
    id: 'MantineSwitch',
    title: 'Mantine Switch',
    mouse: (_, page) => page.locator('.mantine-Switch-track').click(),
  },
  {
    ...list,
    id: 'MantineSelect',
    title: 'Mantine Select',
    keyboard: ['ArrowDown', 'open', 'Enter'],
    shown: inputValue,
    byName: 'read',
    resets: [false, false],
  },
  {
    ...list,
    id: 'MantineMultiSelect',
    title: 'Mantine MultiSelect',
    type: 'list',
    values: ['', 'Apple,Pear', 'Plum'],
    async mouse(_, page) {
      await page.locator('.mantine-MultiSelect-input').click();
      await option(page, 'Apple').click();
      await option(page, 'Pear').click();
      await page.mouse.click(1, 1);
    },
    keyboard: ['ArrowDown', 'open', 'Enter', 'ArrowDown', 'ArrowDown', 'Enter', 'Escape'],
    shown: textsOf('.mantine-Pill-label'),
    ownDefault: { defaultValue: ['Plum'] },
    rule: required,
    byName: 'read',
    resets: [false, false],
  },
  {
    ...typed('2026-03-04'),
    id: 'MantineDateInput',
    title: 'Mantine DateInput',
    values: DAYS,
    async mouse(control, page) {
      await control.click();
      await page.locator('[aria-label="4 March 2026"]').click();
    },
    keyboard: async (page) => {
      await page.keyboard.type('2026-03-04');
      await page.mouse.click(1, 1);
    },
  },
  {
    ...list,
    ...byName,
    id: 'AriaSelect',
    title: 'React Aria Select',
    control: labelled('button'),
    keyboard: ['ArrowDown', 'open', 'Enter'],
  },
  {
    ...box,
    ...byName,
    id: 'AriaCheckbox',
    title: 'React Aria Checkbox',
    ownDefault: { defaultSelected: true },
    mouse: (_, page) => page.locator('.react-aria-Checkbox').click(),
    shown: async (_, page) => String((await page.locator('[data-selected]').count()) > 0),
  },
  {
    ...list,
    id: 'AriaComboBox',
    title: 'React Aria ComboBox',
    async mouse(_, page) {
      await page.locator('#widget button').click();
      await option(page, 'Apple').click();
    },
    keyboard: ['ArrowDown', 'open', 'Enter'],
    shown: inputValue,
  },
  {
    ...number,
    id: 'AriaNumberField',
    title: 'React Aria NumberField',
    rule: required,
    byName: 'read',
    resets: [true, true],
  },
  {
    ...typed('03042026'),
    id: 'AriaDateField',
    title: 'React Aria DateField',
    control: (page) => page.locator('[role=spinbutton]').first(),
    wrapper: '[role=group]',
    values: DAYS,
    wander: ['Tab', 'Tab'],
    async shown(_, page) {
      const [month, day, year] = await page.locator('[role=spinbutton]').allTextContents();
      const text = [year, month.padStart(2, '0'), day.padStart(2, '0')].join('-');
      return text === 'yyyy-mm-dd' ? '' : text;
    },
  },
  { ...box, ...byName, id: 'HeadlessSwitch', title: 'Headless UI Switch', rule: required },
  { ...box, ...byName, id: 'HeadlessCheckbox', title: 'Headless UI Checkbox', rule: required },
  {
    ...list,
    id: 'HeadlessListbox',
    title: 'Headless UI Listbox',
    control: (page) => page.locator('button[aria-haspopup]'),
    keyboard: ['ArrowDown', 'open', 'Enter'],
  },
  {
    ...typed('12'),
    ...byName,
    id: 'InputOtp',
    title: 'input-otp',
    values: ['', '12', '34'],
    shown: textsOf('.slots'),
  },
  {
    ...list,
    id: 'ReactSelect',
    title: 'react-select',
    type: 'option',
    mouse: (_, page) => list.mouse(page.locator('.select__control'), page),
    keyboard: ['ArrowDown', 'open', 'Enter'],
    shown: textsOf('.select__single-value'),
  },
  {
    ...list,
    id: 'ReactMultiSelect',
    title: 'react-select, multi',
    type: 'list',
    values: ['', 'Apple,Pear', 'Plum'],
    async mouse(_, page) {
      for (const fruit of ['Apple', 'Pear']) {
        await page.locator('.select__dropdown-indicator').click();
        await option(page, fruit).click();
      }
    },
    keyboard: ['ArrowDown', 'open', 'Enter', 'ArrowDown', 'Enter'],
    shown: textsOf('.select__multi-value__label'),
  },
  {
    id: 'ReactDayPicker',
    title: 'react-day-picker',
    type: 'date',
    control: (page) => page.locator('#widget button').first(),
    wrapper: 'fieldset',
    values: DAYS,
    mouse: (_, page) => page.locator('[data-day="2026-03-04"] button').click(),
    keyboard: (page) => page.locator('[data-day="2026-03-04"] button').press('Enter'),
    wander: ['Tab', 'Tab', 'ArrowRight'],
    shown: (_, page) =>
      page.evaluate(() => document.querySelector('[aria-selected=true]')?.dataset.day ?? ''),
  },
  {
    ...typed('2026-03-04'),
    id: 'ReactDatepicker',
    title: 'react-datepicker',
    type: 'date',
    values: DAYS,
    async mouse(control, page) {
      await control.click();
      await page.locator('[aria-label*="March 4th"]').click();
    },
    keyboard: async (page) => {
      await page.keyboard.type('2026-03-04');
      await page.keyboard.press('Escape');
    },
    wander: ['ArrowDown', 'ArrowRight', 'Escape'],
  },
  {
    ...typed('1500'),
    id: 'ReactNumberFormat',
    title: 'react-number-format',
    type: 'number',
    values: ['', '1500', '2000.5'],
    shown: async (control) => (await control.inputValue()).replace(/[$,]/g, ''),
  },
  {
    id: 'ReactDropzone',
    title: 'react-dropzone',
    type: 'file',
    control: labelled('[role=button]'),
    wrapper: '> div',
    values: ['', 'a.txt', 'b.txt'],
    mouse: (_, page) => drop(page),
    keyboard: (page) =>
      page
        .locator('[type=file]')
        .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('x') }),
    shown: async (control) => (await control.textContent()).replace('Drop a file', ''),
  },
  {
    ...typed('a'),
    id: 'Tiptap',
    title: 'Tiptap',
    type: 'html',
    control: labelled('[contenteditable]'),
    wrapper: '> div',
    values: ['', 'a', 'b'],
    wander: ['Shift+Tab', 'Tab'],
    shown: (control) => control.textContent(),
  },
  {
    ...typed('a'),
    ...byName,
    id: 'ControlledInput',
    title: 'Controlled `<input>`',
    values: ['', 'a', 'b'],
    shown: ownState,
    ownDefault: { defaultValue: 'b' },
    isPlain: true,
  },
  {
    ...box,
    ...byName,
    id: 'ControlledCheckbox',
    title: 'Controlled checkbox',
    shown: ownState,
    isPlain: true,
  },
  {
    ...list,
    ...byName,
    id: 'ControlledSelect',
    title: 'Controlled `<select>`',
    control: labelled('select'),
    // The browser's own list is beyond the reach of a test's mouse.
    mouse: (control) => control.selectOption('Apple'),
    keyboard: ['ArrowDown'],
    wander: undefined,
    shown: ownState,
    isPlain: true,
  },
];

/** Waits until no popup is open. */
const closed = (page: Page) => page.locator(POPUP).first().waitFor({ state: 'hidden' });

/** Presses keys where the focus is, and waits for any popup to close. */
export async function pressKeys(page: Page, keys: string[]): Promise<void> {
  for (const key of keys) {
    if (key !== 'open') await page.keyboard.press(key);
    else {
      await option(page, 'Apple').waitFor();
      await nextFrame(page);
      await nextFrame(page);
    }
  }
  await closed(page);
}

/** Gives a widget its second value, with the mouse. */
export async function pickByMouse(page: Page, widget: Widget): Promise<void> {
  await widget.mouse(widget.control(page), page);
  await closed(page);
}

/** Gives a widget that has the focus its second value, with the keyboard. */
export async function pickByKeyboard(page: Page, { keyboard }: Widget): Promise<void> {
  if (Array.isArray(keyboard)) return pressKeys(page, keyboard);
  await keyboard(page);
  await closed(page);
}

/** The props of a scenario for a named widget that must be filled in. */
export function asRequired({ id, rule }: Widget, config = {}, props = {}) {
  return rule
    ? { id, props, config: { validations: { pick: rule }, ...config } }
    : { id, props: { required: true, ...props }, config };
}
