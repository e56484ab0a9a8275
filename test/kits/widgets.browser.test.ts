// Named widgets beyond the matrix: their own defaults, actions, older glue, and crowded forms.
import { describe } from 'vitest';
import { expect, recorded, settle } from '../browser/rig';
import {
  callMethod,
  descriptionOf,
  errorsOf,
  hasFocus,
  press,
  REQUIRED,
  stateOf,
} from '../pages/probe';
import { onStage } from '../pages/stage';
import { asRequired, MISSED, pickByMouse, type Widget, widgets } from './widgets';

const test = onStage(new URL('./widgets.page.tsx', import.meta.url));

/** Expects the state, the DOM and the screen to agree on a value, with no error. */
async function expectHeld(page, widget: Widget, value: string, isDirty: boolean) {
  await settle(page);
  await expect
    .poll(async () => {
      const { values, errors, isDirty } = await stateOf(page);
      const submitted = (await callMethod(page, 'getValues')).pick;
      const shown = await widget.shown(widget.control(page), page);
      return { tracked: values.pick, submitted, shown, errors, isDirty };
    })
    .toEqual({ tracked: value, submitted: value, shown: value, errors: {}, isDirty });
}

const isNamedRadio = (control) =>
  control.evaluate((node) => node.matches('[role=radio]:has(+ [name])'));

/** Expects the focus, `aria-invalid` and the message on a control, and the mark on no other widget. */
async function expectPointedAt(page, control, message: string) {
  await expect
    .poll(async () => ({
      hasFocus: await hasFocus(control),
      invalid: await control.getAttribute('aria-invalid'),
      description: (await descriptionOf(control)).filter(Boolean),
      marked: await page.locator('[aria-invalid=true]').count(),
    }))
    .toEqual({
      hasFocus: true,
      invalid: 'true',
      description: [message],
      marked: (await isNamedRadio(control)) ? 3 : 1,
    });
}

const named = widgets.filter(({ byName, ownDefault }) => byName && ownDefault);
const rows = (list: Widget[]) => list.map((widget) => [widget.title, widget] as const);
const byId = (id: string) => widgets.find((widget) => widget.id === id);

test.for(rows(named))(
  '%s starts clean on its own default, and keeps its pick when a React action fails',
  async ([, widget], { show, page, expectProblem }) => {
    if (widget.byName === 'all' && !widget.resets[0]) expectProblem(MISSED);
    const { id } = widget;
    const control = widget.control(page);
    const [empty, picked, other] = widget.values;
    const [emptiesOnReset, returnsOnReset] = widget.resets;
    await show('Alone', { id, props: widget.ownDefault });
    await expectHeld(page, widget, other, false);
    await pickByMouse(page, widget);
    await expect.poll(async () => (await stateOf(page)).isDirty).toBe(true);
    const edited = await widget.shown(control, page);
    await press(page, 'Start again');
    await expectHeld(page, widget, returnsOnReset ? other : edited, false);

    const posted = picked === 'true' ? 'on' : picked;
    await show('WithAction', { id });
    await pickByMouse(page, widget);
    await press(page, 'Send');
    await expectPointedAt(page, control, 'Sold out');
    await settle(page);
    expect(await widget.shown(control, page)).toBe(picked);
    await press(page, 'Send');
    await expect.poll(() => recorded(page)).toEqual([posted, posted]);
    await expectHeld(page, widget, emptiesOnReset ? empty : picked, false);
  },
);

test.for(rows(named.filter(({ byName }) => byName === 'all')))(
  '%s shows a default that is there from the start, and reset() returns to it after a pick',
  async ([, widget], { show, page }) => {
    const other = widget.values[2];
    await show('Alone', asRequired(widget, { defaultValues: { pick: other } }));
    await expectHeld(page, widget, other, false);
    await pickByMouse(page, widget);
    await callMethod(page, 'reset');
    await expectHeld(page, widget, other, false);
  },
);

test.for(rows(named.filter(({ byName }) => byName === 'read')))(
  '%s, which no write reaches, never holds a value that it does not show',
  async ([, widget], { show, page, expectProblem }) => {
    // What is written to a visible input is shown, however briefly.
    if (widget.id !== 'MuiAutocomplete') expectProblem(MISSED);
    const [empty, , other] = widget.values;
    await show('Alone', asRequired(widget, { defaultValues: { pick: other } }));
    await expectHeld(page, widget, empty, false);
    await callMethod(page, 'setValue', 'pick', other);
    await settle(page);
    expect(await widget.shown(widget.control(page), page)).toBe(empty);
    expect((await callMethod(page, 'getValues')).pick).toBe(empty);
  },
);

const glued =
  `RadixCheckbox RadixSwitch RadixRadioGroup RadixSlider MantineSelect MantineMultiSelect
  MuiSelect MuiAutocomplete AriaNumberField`.split(/\s+/);

describe.each(rows(glued.map(byId)))('%s, bound with useField and setValue', (_, widget) => {
  const { id } = widget;
  const [empty, picked, other] = widget.values;

  // Their named inputs hold a search, or a value that they also take from us.
  if (!id.startsWith('Mui')) {
    test('follows setValue under its own name', async ({ show, page }) => {
      await show('Glued', { id });
      await expectHeld(page, widget, empty, false);
      await pickByMouse(page, widget);
      await expectHeld(page, widget, picked, true);
      const next = other === picked ? empty : other;
      await callMethod(page, 'setValue', 'pick', next);
      await expectHeld(page, widget, next, next !== empty);
    });
  }

  test('follows defaultValues, setValue and resets through a hidden input', async ({
    show,
    page,
  }) => {
    const carrier = empty === 'false' ? 'checkbox' : 'hidden';
    const validations = { pick: widget.rule ?? { required: true } };
    await show('Glued', { id, carrier, config: { validations, defaultValues: { pick: empty } } });
    await press(page, 'Send');
    await expectPointedAt(page, widget.control(page), REQUIRED);
    await pickByMouse(page, widget);
    await expectHeld(page, widget, picked, true);
    await press(page, 'Send');
    await expect.poll(() => recorded(page)).toEqual([{ pick: picked }]);
    await expectHeld(page, widget, empty, false);
    await callMethod(page, 'setValue', 'pick', other);
    await expectHeld(page, widget, other, true);

    await show('Glued', { id, carrier, config: { defaultValues: { pick: other } } });
    await expectHeld(page, widget, other, false);
    await pickByMouse(page, widget);
    await press(page, 'Start again');
    await expectHeld(page, widget, other, false);
  });
});

describe.each([
  ['with no wrappers', false],
  ['each in a wrapper', true],
])('side by side, %s', (_, wrapped) => {
  const ids = named.map(({ id }) => id);

  test.for(['nothing', 'buttons', 'hidden inputs'])(
    'an error lands on its own widget, with %s between them',
    async (between, { show, page }) => {
      await show('Crowd', { ids, wrapped, between });
      expect(await stateOf(page)).toMatchObject({ isDirty: false });
      for (const { id, control } of named) {
        await page.evaluate((name) => {
          window.refused = name;
          document.forms[0].requestSubmit();
        }, id);
        await expectPointedAt(page, control(page, id), 'Refused');
      }
    },
  );

  test("a hidden input's error lands on no widget", async ({ show, page }) => {
    await show('Crowd', { ids, wrapped, between: 'hidden inputs' });
    const names = ids.flatMap((id) => [`before${id}`, `after${id}`]);
    await callMethod(page, 'setErrors', Object.fromEntries(names.map((name) => [name, 'Stale'])));
    expect(Object.keys(await errorsOf(page))).toEqual(names);
    expect(await page.locator('[aria-invalid=true]').count()).toBe(0);
  });
});

test.for(['RadixSelect', 'AriaSelect'])(
  'a button and a message inside %s do not hide its control',
  async (id, { show, page }) => {
    await show('WithExtras', { id });
    await press(page, 'Send');
    await expectPointedAt(page, byId(id).control(page), REQUIRED);
  },
);

test("Mantine MultiSelect's required prop, which marks no control, holds nothing back", async ({
  show,
  page,
}) => {
  await show('Alone', { id: 'MantineMultiSelect', props: { required: true } });
  await press(page, 'Send');
  await expect.poll(() => recorded(page)).toEqual([{ pick: '' }]);
});

describe('a widget that keeps required on an unnamed input', () => {
  const widget = byId('AriaNumberField');

  test('blocks the submit with no rule', async ({ show, page }) => {
    await show('Alone', { id: widget.id, props: { required: true } });
    await press(page, 'Send');
    await expect.poll(() => hasFocus(widget.control(page))).toBe(true);
    expect(await errorsOf(page)).toEqual({});
    expect(await recorded(page)).toEqual([]);
  });

  test('does not take the focus against focusOnError: false', async ({ show, page }) => {
    await show('Alone', asRequired(widget, { focusOnError: false }, { required: true }));
    await press(page, 'Send');
    await expect.poll(() => errorsOf(page)).toEqual({ pick: REQUIRED });
    await settle(page);
    expect(await hasFocus(widget.control(page))).toBe(false);
  });
});

test('a number typed into React Aria NumberField is submitted by Enter', async ({ show, page }) => {
  const widget = byId('AriaNumberField');
  await show('Alone', asRequired(widget));
  await widget.control(page).pressSequentially('42');
  await page.keyboard.press('Enter');
  await expect.poll(() => recorded(page)).toEqual([{ pick: '42' }]);
});

test.for([
  ['its own "false"', false, 'false'],
  ['"true" once it is given the error', true, 'true'],
])('MUI TextField has %s for aria-invalid', async ([, passesError, expected], { show, page }) => {
  await show('MuiText', { passesError });
  await press(page, 'Send');
  await expect.poll(() => hasFocus(page.locator('input'))).toBe(true);
  expect(await page.locator('input').getAttribute('aria-invalid')).toBe(expected);
});
