// How a person works each widget, and what the form can do with it. docs/ui-kits.md shows the same.
import type { Locator, Page } from 'playwright-core';
import { settle } from '../browser/rig/observe';

export interface Widget {
  /** The component's name in ./widgets. */
  id: string;
  title: string;
  /** The control that a person sees, in the widget with this label. */
  control(page: Page, label?: string): Locator;
  /** Its value at first, once `mouse` or `keyboard` has worked it, and another that it can hold. */
  values: [empty: string, picked: string, other: string];
  mouse(control: Locator, page: Page): Promise<void>;
  /** Keys to press while the control has the focus. `open` waits for a list to open. */
  keyboard: string[];
  /** What it shows, spelt as a value. */
  shown(control: Locator, page: Page): Promise<string | null>;
  /** The props that make it start on `other`. */
  ownDefault: object;
  /** The rule that makes it required, where the `required` prop does not reach the named control. */
  rule?: object;
  /** Whether `defaultValues` and `setValue` reach it. */
  takesValues: boolean;
  /** Whether a reset empties it, and whether one returns it to `ownDefault`. */
  resets: [toEmpty: boolean, toDefault: boolean];
}

const labelled =
  (selector: string) =>
  (page: Page, label = 'pick') =>
    page.locator(selector).and(page.getByLabel(new RegExp(`(^|\\s)${label}\\b`)));

/** Waits until no list is open. */
const closed = (page: Page) => page.locator('[role=listbox]:visible').waitFor({ state: 'hidden' });
const option = (page: Page, text: string) => page.locator(`[role=option]:has-text("${text}")`);
const inputValue = (control: Locator) => control.inputValue();
const ownState = (control: Locator) => control.getAttribute('data-state');

const list = {
  control: labelled('[role=combobox]'),
  values: ['', 'Apple', 'Plum'],
  async mouse(control, page) {
    await control.click();
    await option(page, 'Apple').click();
  },
  shown: async (control) => (await control.textContent()).match(/Apple|Pear|Plum/)?.[0] ?? '',
  ownDefault: { defaultValue: 'Plum' },
} satisfies Partial<Widget>;

const box = {
  control: labelled('button,input'),
  values: ['false', 'true', 'true'],
  mouse: (control) => control.click(),
  keyboard: ['Space'],
  shown: async (control) => String(await control.isChecked()),
  ownDefault: { defaultChecked: true },
} satisfies Partial<Widget>;

const number = {
  control: labelled('input'),
  values: ['', '1', '2'],
  keyboard: ['1', 'Tab'],
  shown: inputValue,
  ownDefault: { defaultValue: 2 },
} satisfies Partial<Widget>;

const required = { required: true };

export const widgets: Widget[] = [
  {
    ...list,
    id: 'RadixSelect',
    title: 'Radix Select',
    keyboard: ['Enter', 'open', 'Enter'],
    takesValues: true,
    resets: [true, true],
  },
  {
    ...box,
    id: 'RadixCheckbox',
    title: 'Radix Checkbox',
    takesValues: false,
    resets: [true, true],
  },
  { ...box, id: 'RadixSwitch', title: 'Radix Switch', takesValues: false, resets: [true, true] },
  {
    id: 'RadixRadioGroup',
    title: 'Radix RadioGroup',
    control: (page, label) => labelled('[role=radio]')(page, label).first(),
    values: ['', 'Apple', 'Plum'],
    mouse: (control) => control.click(),
    keyboard: ['Space'],
    shown: (_, page) =>
      page.evaluate(() => document.querySelector('[role=radio][aria-checked=true]')?.value ?? ''),
    ownDefault: { defaultValue: 'Plum' },
    takesValues: false,
    resets: [true, true],
  },
  {
    id: 'RadixSlider',
    title: 'Radix Slider',
    control: labelled('[role=slider]'),
    values: ['0', '1', '2'],
    mouse: (_, page) => page.locator('.slider').click(),
    keyboard: ['ArrowRight'],
    shown: (control) => control.getAttribute('aria-valuenow'),
    ownDefault: { defaultValue: [2] },
    // A slider is never empty.
    rule: { min: 1, message: 'This field is required' },
    takesValues: false,
    resets: [true, true],
  },
  {
    ...list,
    id: 'MantineSelect',
    title: 'Mantine Select',
    keyboard: ['ArrowDown', 'open', 'Enter'],
    shown: inputValue,
    rule: required,
    takesValues: false,
    resets: [false, false],
  },
  {
    ...list,
    id: 'MantineMultiSelect',
    title: 'Mantine MultiSelect',
    values: ['', 'Apple,Pear', 'Plum'],
    async mouse(_, page) {
      await page.locator('.mantine-MultiSelect-input').click();
      await option(page, 'Apple').click();
      await option(page, 'Pear').click();
      await page.mouse.click(1, 1);
    },
    keyboard: ['ArrowDown', 'open', 'Enter', 'ArrowDown', 'ArrowDown', 'Enter', 'Escape'],
    shown: async (_, page) => (await page.locator('.mantine-Pill-label').allTextContents()).join(),
    ownDefault: { defaultValue: ['Plum'] },
    rule: required,
    takesValues: false,
    resets: [false, false],
  },
  {
    ...number,
    id: 'MantineNumberInput',
    title: 'Mantine NumberInput',
    // The first step from nothing gives 0.
    mouse: (_, page) => page.locator('[data-direction=up]').click({ clickCount: 2 }),
    takesValues: true,
    resets: [true, true],
  },
  {
    ...box,
    id: 'MantineCheckbox',
    title: 'Mantine Checkbox',
    takesValues: true,
    resets: [true, true],
  },
  {
    ...list,
    id: 'MuiSelect',
    title: 'MUI Select',
    keyboard: ['Enter', 'open', 'Enter'],
    takesValues: true,
    resets: [false, true],
  },
  {
    ...list,
    id: 'MuiAutocomplete',
    title: 'MUI Autocomplete',
    keyboard: ['a', 'p', 'open', 'ArrowDown', 'Enter'],
    shown: inputValue,
    takesValues: false,
    resets: [true, false],
  },
  {
    ...list,
    id: 'AriaSelect',
    title: 'React Aria Select',
    control: labelled('button'),
    keyboard: ['ArrowDown', 'open', 'Enter'],
    takesValues: true,
    resets: [true, true],
  },
  {
    ...number,
    id: 'AriaNumberField',
    title: 'React Aria NumberField',
    mouse: (_, page) => page.locator('[slot=increment]').click({ clickCount: 2 }),
    rule: required,
    takesValues: false,
    resets: [true, true],
  },
  {
    id: 'ControlledInput',
    title: 'Controlled `<input>`',
    control: labelled('input'),
    values: ['', 'a', 'b'],
    async mouse(control, page) {
      await control.click();
      await page.keyboard.press('a');
    },
    keyboard: ['a'],
    shown: ownState,
    ownDefault: { defaultValue: 'b' },
    takesValues: true,
    resets: [true, true],
  },
  {
    ...box,
    id: 'ControlledCheckbox',
    title: 'Controlled checkbox',
    shown: ownState,
    takesValues: true,
    resets: [true, true],
  },
  {
    ...list,
    id: 'ControlledSelect',
    title: 'Controlled `<select>`',
    control: labelled('select'),
    // The browser's own list is beyond the reach of a test's mouse.
    mouse: async (control) => void (await control.selectOption('Apple')),
    keyboard: ['ArrowDown'],
    shown: ownState,
    takesValues: true,
    resets: [true, true],
  },
];

/** Gives a widget its second value, with the mouse. */
export async function pickByMouse(page: Page, widget: Widget): Promise<void> {
  await widget.mouse(widget.control(page), page);
  await closed(page);
}

/** Gives a widget that has the focus its second value, with the keyboard. */
export async function pickByKeyboard(page: Page, widget: Widget): Promise<void> {
  for (const key of widget.keyboard) {
    if (key !== 'open') await page.keyboard.press(key);
    else {
      await option(page, 'Apple').waitFor();
      await settle(page);
    }
  }
  await closed(page);
}

/** The props of the `Alone` scenario for a widget that must be filled in. */
export function asRequired({ id, rule }: Widget, config = {}, props = {}) {
  return rule
    ? { id, props, config: { validations: { pick: rule }, ...config } }
    : { id, props: { required: true, ...props }, config };
}
