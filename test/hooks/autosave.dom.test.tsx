import { act } from '@testing-library/react';
import { useAutosave, useControl } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { control, fill, submit } from '../core/page';
import { hidePage, Items, pass, showFlow, switchTab } from './flow';
import { press, shown } from './show';

const FIELDS = (
  <>
    <input name="title" required defaultValue="Note" />
    <input name="body" />
  </>
);

async function showNote(config = {}, fields = FIELDS) {
  const saves = [];
  const onSubmit = (data, { changed }) =>
    new Promise((resolve) => saves.push({ data, changed, resolve }));
  const page = await showFlow({
    config: { onSubmit, ...config },
    useFlow: (store) => useAutosave(undefined, store).status,
    render: () => fields,
  });
  return Object.assign(page, {
    saves,
    bodies: () => saves.map(({ data }) => data.body),
    async answer(answer = undefined, index = -1) {
      saves.at(index).resolve(answer);
      await pass();
    },
    async type(text, ms = 1000) {
      fill('body', text);
      await pass(ms);
    },
  });
}

describe.for([
  ['no record', {}],
  ['a record', { record: { title: 'Note', body: '' } }],
])('with %s', ([, config]) => {
  test('a save comes a second after the last edit, and leaves the text clean', async () => {
    const page = await showNote(config);
    await pass(2000);
    expect([page.flow, page.saves]).toEqual(['idle', []]);
    await page.type('a', 900);
    await page.type('ab', 900);
    expect([page.flow, page.saves]).toEqual(['waiting', []]);
    await pass(100);
    expect([page.flow, page.saves[0].changed]).toEqual(['saving', { body: 'ab' }]);
    await page.answer();
    await pass(5000);
    expect([page.flow, page.bodies(), control('body').value]).toEqual(['saved', ['ab'], 'ab']);
    expect([page.form.isDirty, page.form.submitCount]).toEqual([false, 0]);
  });

  test('one save runs at a time, and the newest text follows, even if it is the first again', async () => {
    const page = await showNote(config);
    await page.type('a');
    await page.type('ab');
    await page.type('');
    expect(page.bodies()).toEqual(['a']);
    await page.answer();
    expect([page.bodies(), control('body').value]).toEqual([['a', ''], '']);
    await page.answer();
    expect([page.flow, page.form.isDirty]).toEqual(['saved', false]);
  });

  test('a submit by hand waits for the save under way, and clears nothing', async () => {
    const page = await showNote(config);
    await page.type('a');
    await page.type('ab', 0);
    submit();
    submit();
    await page.answer();
    await page.answer();
    await pass(5000);
    expect([page.bodies(), control('body').value, page.flow]).toEqual([['a', 'ab'], 'ab', 'saved']);
  });
});

test('an invalid form is not saved, and shows nothing on a field that nobody touched', async () => {
  const page = await showNote({ validations: { title: { minLength: 9 } } });
  control('body').focus();
  await page.type('a');
  expect([page.flow, page.saves, shown()]).toEqual(['idle', [], {}]);
  expect(document.activeElement).toBe(control('body'));
  await page.unmount();
  expect(page.saves).toEqual([]);
});

test('a failure moves no focus, spares untouched fields, and the next edit tries again', async () => {
  const page = await showNote();
  await page.type('a');
  await page.answer({ errors: { title: 'Taken', body: 'Rude' } });
  await pass(5000);
  expect([page.flow, shown(), page.form.isDirty]).toEqual(['failed', { body: 'Rude' }, true]);
  expect([document.activeElement, page.saves.length]).toEqual([document.body, 1]);
  await page.type('b');
  await page.answer();
  expect([page.flow, page.bodies()]).toEqual(['saved', ['a', 'b']]);
});

test('an edit that undoes what failed to be saved tries again too', async () => {
  const page = await showNote();
  await page.type('a');
  await page.answer({ error: 'No answer' });
  await page.type('');
  await page.answer();
  expect([page.flow, page.form.formError, page.bodies()]).toEqual(['saved', undefined, ['a', '']]);
});

test('a reset calls off the save that was waiting', async () => {
  const page = await showNote();
  await page.type('a', 500);
  act(() => page.form.reset());
  await pass(5000);
  expect([page.flow, page.saves]).toEqual(['idle', []]);
});

function Stars() {
  const { onChange } = useControl('stars');
  return (
    <button type="button" onClick={() => onChange(5)}>
      Rate
    </button>
  );
}

describe.for([
  ['the component unmounts', (page) => page.unmount()],
  ['the form alone unmounts', (page) => page.update({ render: undefined })],
  ['the page is left', hidePage],
  ['the tab is hidden', switchTab],
])('when %s', ([, leave]) => {
  test('the newest values are saved at once, with widgets and emptied lists', async () => {
    const fields = (
      <>
        <Stars />
        <Items />
        {FIELDS}
      </>
    );
    const page = await showNote({ defaultValues: { items: [{ title: 'Old' }] } }, fields);
    press('Rate');
    press('Remove items.0');
    await page.type('a', 10);
    await leave(page);
    await pass();
    const changed = { body: 'a', stars: 5, items: [] };
    expect(page.saves).toMatchObject([{ data: { title: 'Note', ...changed }, changed }]);
    await page.answer();
    await pass(5000);
    expect(page.saves).toHaveLength(1);
  });

  test('what is already on its way is not sent again', async () => {
    const page = await showNote();
    await page.type('a');
    await leave(page);
    await page.answer();
    await pass(5000);
    expect(page.bodies()).toEqual(['a']);
  });

  test('what failed is tried once more', async () => {
    const page = await showNote();
    await page.type('a');
    await page.answer({ ok: false });
    await leave(page);
    await pass();
    expect(page.bodies()).toEqual(['a', 'a']);
  });
});

test('at an unmount the last save waits its turn, and on leaving the page it cannot', async () => {
  const page = await showNote();
  await page.type('a');
  await page.type('ab', 10);
  hidePage();
  expect(page.bodies()).toEqual(['a', 'ab']);
  await page.type('abc', 10);
  await page.unmount();
  expect(page.bodies()).toEqual(['a', 'ab']);
  await page.answer();
  expect(page.bodies()).toEqual(['a', 'ab', 'abc']);
});

function isAskedToStay() {
  const event = new Event('beforeunload', { cancelable: true });
  act(() => void window.dispatchEvent(event));
  return event.defaultPrevented;
}

test('with no async rule, the page closes with no question', async () => {
  const page = await showNote();
  await page.type('a');
  await page.type('ab', 10);
  expect([isAskedToStay(), page.bodies()]).toEqual([false, ['a']]);
});

describe.for([
  [
    'rule',
    (check) => ({ validations: { body: async (text) => ((await check(text)) ? null : 'No') } }),
  ],
  [
    'schema',
    (check) => ({
      resolver: zodResolver(z.object({ body: z.string().refine(async (text) => check(text)) })),
    }),
  ],
])('an async %s', ([, configOf]) => {
  const check = (text) => new Promise((resolve) => setTimeout(resolve, 3000, text !== 'bad'));

  test('is waited for', async () => {
    const page = await showNote(configOf(check));
    await page.type('bad', 9000);
    await page.type('good', 2000);
    expect([page.flow, page.saves]).toEqual(['waiting', []]);
    await pass(7000);
    expect(page.bodies()).toEqual(['good']);
  });

  test.for([
    ['good', ['good']],
    ['bad', []],
  ])(
    'has the browser ask before it closes on %s text that it has yet to judge',
    async ([text, saved]) => {
      const page = await showNote(configOf(check));
      expect(isAskedToStay()).toBe(false);
      await page.type(text, 10);
      expect([isAskedToStay(), page.saves]).toEqual([true, []]);
      await pass(3000);
      expect([isAskedToStay(), page.bodies()]).toEqual([false, saved]);
    },
  );

  test('has it ask while an earlier save runs, and after an unmount', async () => {
    const page = await showNote(configOf(check));
    await page.type('a', 9000);
    await page.type('ab', 10);
    expect(isAskedToStay()).toBe(true);
    await page.unmount();
    expect(isAskedToStay()).toBe(true);
    await page.answer();
    await pass(9000);
    expect([isAskedToStay(), page.bodies()]).toEqual([false, ['a', 'ab']]);
  });

  test.for([hidePage, switchTab])('is never skipped on a hidden page', async (hide) => {
    const page = await showNote(configOf(check));
    await page.type('good', 10);
    hide();
    await pass(2000);
    expect(page.saves).toEqual([]);
    await pass(1000);
    expect(page.bodies()).toEqual(['good']);
  });

  test.for([
    ['good', ['good']],
    ['bad', []],
  ])('still judges %s text after an unmount', async ([text, saved]) => {
    const page = await showNote(configOf(check));
    const { store } = page.form;
    await page.type(text, 10);
    await page.unmount();
    await pass(9000);
    expect([page.bodies(), store.getState().values]).toEqual([saved, {}]);
  });
});

test("the last edit of one record goes to that record's handler when another takes its place", async () => {
  const saves = [];
  const editing = (id) => ({
    record: { id, title: 'Note', body: `Text ${id}` },
    onSubmit: async (data) => void saves.push([id, data.id, data.body]),
  });
  const page = await showNote(editing(1));
  await page.type('Edited', 10);
  await page.update({ config: editing(2) });
  await pass(5000);
  expect([saves, control('body').value, page.form.isDirty]).toEqual([
    [[1, 1, 'Edited']],
    'Text 2',
    false,
  ]);
});

describe.for(['before', 'after'])('a record that echoes a save %s its answer', (when) => {
  const resolver = zodResolver(z.object({ title: z.string(), body: z.number() }));

  async function echo(name, text, saved) {
    const record = { id: 1, title: 'Note', body: 7 };
    const page = await showNote({ resolver, record });
    act(() => control(name).focus());
    fill(name, text);
    await pass(1000);
    if (when === 'after') await page.answer();
    await page.update({ config: { record: { ...record, [name]: saved } } });
    await page.answer();
    await pass(5000);
    return page;
  }

  test.for([
    ['title', 'Dear ', 'Dear'],
    ['body', '1.0', 1],
  ])('leaves the %s "%s" as it is being typed', async ([name, text, saved]) => {
    const page = await echo(name, text, saved);
    expect([control(name).value, page.form.isDirty, page.saves.length]).toEqual([text, false, 1]);
    expect(page.form.getData()[name]).toBe(saved);
    fill(name, `${text}5`);
    await pass(1000);
    expect(`${page.saves[1].changed[name]}`).toBe(`${text}5`);
  });

  test('shows a value that is another one', async () => {
    await echo('body', '1.0', 2);
    expect(control('body').value).toBe('2');
  });
});
