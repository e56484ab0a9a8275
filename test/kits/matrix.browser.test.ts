// Every widget, by name and through `useControl`, in a new form and in an edit form. One test walks
// all the cells of a row, and each checks that what is shown is what would be submitted.
import type { Page } from 'playwright-core';
import { describe } from 'vitest';
import { expect, recorded } from '../browser/rig';
import { callMethod, descriptionOf, field, hasFocus, press, REQUIRED } from '../pages/probe';
import { onStage } from '../pages/stage';
import {
  asRequired,
  MISSED,
  nextFrame,
  pickByKeyboard,
  pickByMouse,
  pressKeys,
  type Widget,
  widgets,
} from './widgets';

const test = onStage(new URL('./widgets.page.tsx', import.meta.url));

type Way = 'name' | 'hook';

/** The steps and checks of one row. Each check is named for its cell. */
function rowOf(page: Page, widget: Widget, way: Way) {
  const control = widget.control(page);
  const cell = (method: string, ...given: unknown[]) =>
    page.evaluate(([name, args]) => window.cell[name](...args), [method, given]);

  async function holds(name: string, value: string, isDirty: boolean, error: string | null = null) {
    // A slider shows its lowest value for none, where a hook holds none.
    const held = way === 'hook' && widget.rule?.min && value === widget.values[0] ? '' : value;
    await nextFrame(page);
    await expect
      .poll(
        async () => {
          const [state, shown] = await Promise.all([cell('read'), widget.shown(control, page)]);
          return { ...state, shown };
        },
        { message: name },
      )
      .toEqual({ shown: value, data: held, posted: held, isDirty, error });
  }

  async function saves(name: string, value: string) {
    await page.evaluate(() => {
      window.records = [];
      document.forms[0].requestSubmit();
    });
    await expect.poll(() => recorded(page), { message: name }).toEqual([[value, value]]);
  }

  async function isPointedAt() {
    const wrapper = way === 'hook' && widget.wrapper;
    const marked = wrapper ? page.locator(`#widget ${wrapper}`) : control;
    await expect
      .poll(
        async () => ({
          hasFocus: await hasFocus(control),
          invalid: await marked.getAttribute('aria-invalid'),
          description: await descriptionOf(marked),
        }),
        { message: 'focus on error' },
      )
      .toEqual({
        hasFocus: true,
        invalid: 'true',
        description: expect.arrayContaining([REQUIRED]),
      });
  }

  return { control, cell, holds, saves, isPointedAt };
}

async function walkNewForm(page: Page, show, widget: Widget, way: Way) {
  const { control, holds, saves, isPointedAt } = rowOf(page, widget, way);
  const [empty, picked] = widget.values;
  const afterReset = way === 'hook' || widget.resets?.[0] ? empty : picked;
  const scenario = (config) => ({
    ...asRequired(way === 'hook' ? { rule: { required: true }, ...widget } : widget, config),
    way,
    type: widget.type,
  });

  await show('Cell', scenario({ eventType: 'blur' }));
  await holds('empty', empty, false);
  await control.focus();
  await pressKeys(page, widget.wander ?? []);
  await holds('no blur within the widget', empty, false);
  await page.mouse.click(1, 1);
  await holds('blur', empty, false, REQUIRED);
  await pickByMouse(page, widget);
  await holds('read, by mouse', picked, true);
  await press(page, 'Start again');
  await holds('reset to empty', afterReset, false);

  await show('Cell', scenario({}));
  const atFirst = await control.getAttribute('aria-invalid');
  await press(page, 'Send');
  await isPointedAt();
  expect(await recorded(page), 'required').toEqual([]);
  await pickByKeyboard(page, widget);
  await holds('read, by keyboard', picked, true);
  expect(await control.getAttribute('aria-invalid'), 'the mark goes').toBe(atFirst);
  await saves('submit', picked);
  await holds('reset after a submit', afterReset, false);
}

async function walkEditForm(page: Page, show, widget: Widget, way: Way) {
  const { cell, holds, saves } = rowOf(page, widget, way);
  const [empty, picked, other] = widget.values;
  const next = picked === other ? empty : picked;

  await show('Cell', { id: widget.id, way, type: widget.type });
  await field(page, 'other').focus();
  await cell('load', 'defaultValues', other);
  await holds('late default', other, false);
  for (const turn of ['first', 'second']) {
    await saves(`${turn} save of a default`, other);
    await holds(`after the ${turn} save of a default`, other, false);
  }
  await cell('set', next);
  await holds('setValue', next, true);
  await callMethod(page, 'reset');
  await holds('reset to a default', other, false);

  await cell('load', 'record', next);
  await holds('late record', next, false);
  await cell('set', other);
  await holds('setValue over a record', other, true);
  for (const turn of ['first', 'second']) {
    await saves(`${turn} save of a record`, other);
    await holds(`after the ${turn} save of a record`, other, false);
  }
  expect(await hasFocus(field(page, 'other')), 'no write moves the focus').toBe(true);

  if (way === 'name') {
    await cell('disable', true);
    await holds('disabled', other, false);
    await cell('set', next);
    await nextFrame(page);
    await cell('disable', false);
    await holds('a write while it is disabled', next, true);
  } else {
    await cell('set', next);
  }
  await press(page, 'Start again');
  await holds('reset to a record', other, false);
}

const rows = (keep: (widget: Widget) => unknown) =>
  widgets.filter(keep).map((widget) => [widget.title, widget] as const);

describe('by name', () => {
  test.for(rows(({ byName }) => byName))(
    '%s',
    async ([, widget], { page, show, expectProblem }) => {
      if (widget.byName === 'all' && !widget.resets[0]) expectProblem(MISSED);
      await walkNewForm(page, show, widget, 'name');
      if (widget.byName === 'all') await walkEditForm(page, show, widget, 'name');
    },
  );
});

describe('through useControl', () => {
  test.for(rows(({ isPlain }) => !isPlain))('%s', async ([, widget], { page, show }) => {
    await walkNewForm(page, show, widget, 'hook');
    await walkEditForm(page, show, widget, 'hook');
  });
});
