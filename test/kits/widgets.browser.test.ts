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
import { asRequired, pickByKeyboard, pickByMouse, type Widget, widgets } from './widgets';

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

const resets = {
  'a reset button': (page) => press(page, 'Start again'),
  'reset()': (page) => callMethod(page, 'reset'),
};

describe.each(widgets.map((widget) => [widget.title, widget] as const))('%s', (_, widget) => {
  const { id, takesValues } = widget;
  const [empty, picked, other] = widget.values;
  const [emptiesOnReset, returnsOnReset] = widget.resets;

  test('is refused while empty, takes a pick by keyboard, and submits it', async ({
    show,
    page,
  }) => {
    const control = widget.control(page);
    await show('Alone', asRequired(widget));
    await expectHeld(page, widget, empty, false);
    const atFirst = await control.getAttribute('aria-invalid');
    await press(page, 'Send');
    await expectPointedAt(page, control, REQUIRED);
    expect(await recorded(page)).toEqual([]);

    await pickByKeyboard(page, widget);
    await expectHeld(page, widget, picked, true);
    expect(await control.getAttribute('aria-invalid')).toBe(atFirst);
    await press(page, 'Send');
    await expect.poll(() => recorded(page)).toEqual([{ pick: picked }]);
    await expectHeld(page, widget, emptiesOnReset ? empty : picked, false);
  });

  test.for(Object.keys(resets))(
    `loses its error to a pick by mouse, which %s ${emptiesOnReset ? 'empties' : 'leaves'}`,
    async (way, { show, page }) => {
      await show('Alone', asRequired(widget, { eventType: way === 'reset()' ? 'blur' : 'input' }));
      await press(page, 'Send');
      await expect.poll(() => errorsOf(page)).toEqual({ pick: REQUIRED });
      await pickByMouse(page, widget);
      await expectHeld(page, widget, picked, true);
      await resets[way](page);
      await expectHeld(page, widget, emptiesOnReset ? empty : picked, false);
    },
  );

  test(`starts clean on its own default${returnsOnReset ? ', and a reset returns to it' : ''}`, async ({
    show,
    page,
  }) => {
    await show('Alone', { id, props: widget.ownDefault });
    await expectHeld(page, widget, other, false);
    await pickByMouse(page, widget);
    await expect.poll(async () => (await stateOf(page)).isDirty).toBe(true);
    const edited = await widget.shown(widget.control(page), page);
    await press(page, 'Start again');
    await expectHeld(page, widget, returnsOnReset ? other : edited, false);
  });

  if (takesValues) {
    test('shows what defaultValues and setValue give it', async ({ show, page }) => {
      await show('Alone', asRequired(widget, { defaultValues: { pick: other } }));
      await expectHeld(page, widget, other, false);
      await pickByMouse(page, widget);
      await press(page, 'Start again');
      await expectHeld(page, widget, other, false);
      await show('Alone', asRequired(widget));
      await callMethod(page, 'setValue', 'pick', other);
      await expectHeld(page, widget, other, true);
    });
  } else {
    test('does not show what defaultValues and setValue give it', async ({ show, page }) => {
      await show('Alone', asRequired(widget, { defaultValues: { pick: other } }));
      await expectHeld(page, widget, empty, false);
      await callMethod(page, 'setValue', 'pick', other);
      await settle(page);
      expect(await widget.shown(widget.control(page), page)).toBe(empty);
    });

    // Its named input holds a search, not the value, so only a hidden input will do.
    test.skipIf(id === 'MuiAutocomplete')(
      'follows setValue once it is bound',
      async ({ show, page }) => {
        await show('Glued', { id });
        await expectHeld(page, widget, empty, false);
        await pickByMouse(page, widget);
        await expectHeld(page, widget, picked, true);
        const next = other === picked ? empty : other;
        await callMethod(page, 'setValue', 'pick', next);
        await expectHeld(page, widget, next, next !== empty);
      },
    );
  }

  if (!(takesValues && emptiesOnReset && returnsOnReset)) {
    test('follows defaultValues, setValue and resets once it is bound to a hidden input', async ({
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
  }

  test('keeps its pick when a React action fails', async ({ show, page }) => {
    const control = widget.control(page);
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
  });
});

describe.each([
  ['with no wrappers', false],
  ['each in a wrapper', true],
])('side by side, %s', (_, wrapped) => {
  const ids = widgets.map(({ id }) => id);

  test.for(['nothing', 'buttons', 'hidden inputs'])(
    'an error lands on its own widget, with %s between them',
    async (between, { show, page }) => {
      await show('Crowd', { ids, wrapped, between });
      expect(await stateOf(page)).toMatchObject({ isDirty: false });
      for (const { id, control } of widgets) {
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

const byId = (id: string) => widgets.find((widget) => widget.id === id);

test.for(['RadixSelect', 'AriaSelect'])(
  'a button and a message inside %s do not hide its control',
  async (id, { show, page }) => {
    await show('WithExtras', { id });
    await press(page, 'Send');
    await expectPointedAt(page, byId(id).control(page), REQUIRED);
  },
);

test.for(['MantineSelect', 'MantineMultiSelect'])(
  'the required prop alone does not hold back an empty %s',
  async (id, { show, page }) => {
    await show('Alone', { id, props: { required: true } });
    await press(page, 'Send');
    await expect.poll(() => recorded(page)).toEqual([{ pick: '' }]);
  },
);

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
