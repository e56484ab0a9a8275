import { act, fireEvent } from '@testing-library/react';
import { useFieldList, useFormContext } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { control, fill } from '../core/page';
import { slow } from '../core/slow';
import { showEditor, wait } from './editing';
import { onPage, press, shown } from './show';

const due = new Date('2026-03-04T09:30:15.123Z');
const task = { id: 't1', title: 'Write', note: null, due, owner: { id: 7, name: 'Ada' } };
const resolver = zodResolver(
  z.object({
    id: z.string(),
    title: z.string().min(1, 'Name it'),
    note: z.string().nullable(),
    due: z.date().nullable(),
    owner: z.object({ id: z.number(), name: z.string() }),
  }),
);
const fields = (
  <>
    <input name="title" />
    <input name="note" />
    <input name="due" type="date" />
    <input name="owner.name" />
  </>
);
const texts = { title: 'Write', note: '', due: '2026-03-04', 'owner.name': 'Ada' };
const editTask = (config = {}) => showEditor(fields, { resolver, record: task, ...config });

describe('a record', () => {
  test('fills the form, which is clean', () => {
    const { dirty } = editTask();
    expect([onPage(), dirty()]).toEqual([texts, []]);
  });

  test.for([undefined, null])('that was %s arrives late, and spares typed text', async (record) => {
    const { update, save } = editTask({ record });
    fill('note', 'early');
    await update({ record: task });
    expect(onPage()).toEqual({ ...texts, note: 'early' });
    expect((await save()).data).toEqual({ ...task, note: 'early' });
  });

  test('is followed as it changes, except where it was edited', async () => {
    const { update, save } = editTask();
    fill('note', 'mine');
    const next = { ...task, title: 'Edit', note: 'theirs', owner: { id: 8, name: 'Bo' } };
    await update({ record: next });
    expect(onPage()).toEqual({ ...texts, title: 'Edit', note: 'mine', 'owner.name': 'Bo' });
    const { data, changed } = await save();
    expect([data, changed]).toEqual([{ ...next, note: 'mine' }, { note: 'mine' }]);
  });

  test('is followed in what its controls cannot show', async () => {
    const { update, save } = editTask();
    const next = { ...task, note: '', due: new Date(+due + 1) };
    await update({ record: next });
    expect((await save()).data).toEqual(next);
  });

  test('lies over the defaults, with its nulls too', async () => {
    const { title, ...untitled } = task;
    const { save } = editTask({ record: untitled, defaultValues: { title: 'New', note: 'None' } });
    expect(onPage()).toEqual({ ...texts, title: 'New' });
    expect((await save()).data).toEqual({ ...task, title: 'New' });
  });

  test('that goes away for a refetch and comes back leaves the edits', async () => {
    const { update, save } = editTask();
    fill('title', 'Mine');
    await update({ record: undefined });
    await update({ record: { ...task } });
    expect((await save()).data).toEqual({ ...task, title: 'Mine' });
  });

  test('with another id starts the form afresh', async () => {
    const { update, save, dirty, hook } = editTask();
    fill('title', '');
    fill('note', 'for t1');
    await save();
    const other = { ...task, id: 't2', title: 'Other' };
    await update({ record: other });
    expect([onPage(), shown(), dirty()]).toEqual([{ ...texts, title: 'Other' }, {}, []]);
    expect(hook().store.getState().submitCount).toBe(0);
    expect((await save()).data).toEqual(other);
  });

  test('with another id starts afresh after a spell of loading too', async () => {
    const { update, save } = editTask();
    fill('note', 'for t1');
    await update({ record: undefined });
    await update({ record: { ...task, id: 't2' } });
    expect((await save()).data).toEqual({ ...task, id: 't2' });
  });

  test.for([{ success: true }, { errors: { title: 'Taken' } }])(
    "with another id is untouched by the last one's late answer, %j",
    async (answer) => {
      const request = slow();
      const { update, save, dirty } = editTask({ onSubmit: request.run });
      fill('title', 'For t1');
      await save();
      await update({ record: { ...task, id: 't2' } });
      await act(() => request.answer(answer));
      expect([onPage(), shown(), dirty()]).toEqual([texts, {}, []]);
    },
  );
});

const sizes = (
  <select name="it">
    <option>s</option>
    <option>m</option>
  </select>
);

/** Saves a record whose `it` nobody touches, after an edit elsewhere. */
function saveUntouched(value, schema, markup) {
  const { save } = showEditor(
    <>
      <input name="title" />
      {markup}
    </>,
    {
      resolver: schema && zodResolver(z.object({ title: z.string(), it: schema })),
      record: { title: 'old', it: value },
    },
  );
  fill('title', 'new');
  return save();
}

describe('what nobody touched', () => {
  const input = (props) => <input name="it" {...props} />;
  const box = input({ type: 'checkbox' });
  test.for([
    ['null in a text input', null, z.string().nullish(), input()],
    ['an empty text', '', z.string().nullish(), input()],
    ['null in a checkbox', null, z.boolean().nullable(), box],
    ['null in a select', null, z.string().nullable(), sizes],
    ['a Date in a date input', due, z.date(), input({ type: 'date' })],
    ['a Date in a datetime input', due, z.date(), input({ type: 'datetime-local' })],
    ['a timestamp in a date input', due.toISOString(), z.string(), input({ type: 'date' })],
    ['a number beyond its slider', 123.456, z.number(), input({ type: 'range' })],
    ['a very small number', 1e-21, z.number(), input()],
    ['a bigint', 2n ** 70n, z.bigint(), input()],
    ['lines in a one-line input', 'a\nb', z.string(), input()],
    ['CRLF in a textarea', 'a\r\nb', z.string(), <textarea key="it" name="it" />],
    ['a choice with no option', 'xl', z.string(), sizes],
    ['a choice with no radio', 'xl', z.string(), input({ type: 'radio', value: 's' })],
    [
      'choices with no box',
      ['b', 'a'],
      z.array(z.string()),
      input({ type: 'checkbox', value: 'a' }),
    ],
    ['a disabled, ticked box', true, z.boolean(), input({ type: 'checkbox', disabled: true })],
    ['a disabled input', 5, z.number(), input({ disabled: true })],
    ['an id with no control', 'k1', z.string(), null],
    ['an object with no control', { a: [{ b: due }], c: {} }, z.any(), null],
    ['an empty list with no control', [], z.array(z.string()).optional(), null],
    ['a null object', null, z.object({ a: z.string() }).nullable(), input({ name: 'it.a' })],
    ['a missing text', undefined, z.string().optional(), input()],
    ['a missing boolean', undefined, z.boolean().optional(), box],
  ])('is saved as it came: %s', async ([, value, schema, markup]) => {
    const { data, changed } = await saveUntouched(value, schema, markup);
    expect([data, changed]).toEqual([{ title: 'new', it: value }, { title: 'new' }]);
  });

  test.for([
    ['12', 12, z.number()],
    [12, '12', z.string()],
    [due.toISOString(), due, z.date()],
    ['true', true, z.boolean()],
  ])('is converted where the schema wants another type: %j to %j', async ([from, to, schema]) => {
    expect((await saveUntouched(from, schema, null)).data.it).toEqual(to);
  });

  test('is still judged by the schema', async () => {
    expect(await saveUntouched(-1, z.number().min(0, 'Negative'), null)).toBeUndefined();
    expect(shown()).toEqual({ it: 'Negative' });
  });

  test('with no schema, is text where it has a control and itself elsewhere', async () => {
    const { save } = showEditor(<input name="count" />, { record: { ...task, count: 3 } });
    expect((await save()).data).toEqual({ ...task, count: '3' });
  });

  test('shows as no choice in a select that lacks the option, until one is picked', async () => {
    const { save } = showEditor(sizes, { record: { it: 'xl' } });
    expect(control('it').selectedIndex).toBe(-1);
    fireEvent.change(control('it'), { target: { value: 's' } });
    expect((await save()).changed).toEqual({ it: 's' });
  });

  test('is not touched by a visit, or by an event that changes nothing', async () => {
    const { save } = editTask();
    for (const type of ['focusIn', 'input', 'change', 'focusOut']) fireEvent[type](control('due'));
    expect((await save()).data).toEqual(task);
  });
});

function Choices({ values, multiple = false, isControlled = false }) {
  const [value, setValue] = useState('a');
  const owned = isControlled && { value, onChange: ({ target }) => setValue(target.value) };
  return (
    <select name="it" multiple={multiple} {...owned}>
      {[...values].map((text) => (
        <option key={text}>{text}</option>
      ))}
    </select>
  );
}

describe("a select that loses the option for the record's value", () => {
  test.for([
    ['one choice', 'b', {}],
    ['several', ['b', 'c'], { multiple: true }],
    ['an owner', 'b', { isControlled: true }],
  ])('is not edited by that, with %s', async ([, it, props]) => {
    const { render, save } = showEditor(<Choices values="abc" {...props} />, { record: { it } });
    await wait();
    for (const values of ['ac', 'c', '', 'abc']) {
      await render(<Choices values={values} {...props} />);
      const { data, changed, formData } = await save();
      expect([data, changed, formData.getAll('it')]).toEqual([{ it }, {}, [it].flat()]);
    }
    expect(new FormData(document.forms[0]).getAll('it')).toEqual([it].flat());
  });

  test('shows no choice, after a save too', async () => {
    const { render, save } = showEditor(<Choices values="abc" />, { record: { it: 'a' } });
    fireEvent.change(control('it'), { target: { value: 'b' } });
    await save();
    await render(<Choices values="ac" />);
    expect([control('it').selectedIndex, (await save()).data]).toEqual([-1, { it: 'b' }]);
  });

  test('takes the value that its owner chooses instead', async () => {
    const owned = (value) => (
      <select name="it" value={value} onChange={() => {}}>
        <option key={value}>{value}</option>
      </select>
    );
    const { render, save } = showEditor(owned('a'), { record: { it: 'a' } });
    await render(owned('b'));
    expect((await save()).changed).toEqual({ it: 'b' });
  });
});

describe('a save', () => {
  test('clears nothing, and what it sent is the new baseline', async () => {
    const { save, dirty, hook, update } = editTask();
    fill('title', 'Sent');
    await save();
    await update({ record: structuredClone(task) });
    expect([onPage(), dirty()]).toEqual([{ ...texts, title: 'Sent' }, []]);

    fill('title', 'Write');
    expect(dirty()).toEqual(['title']);
    act(() => hook().reset());
    fill('note', 'more');
    const { data, changed } = await save();
    expect([data, changed]).toEqual([{ ...task, title: 'Sent', note: 'more' }, { note: 'more' }]);
  });

  test('stands only until the record next changes', async () => {
    const { save, update } = editTask();
    fill('title', 'Sent');
    await save();
    await update({ record: { ...task, title: 'SENT' } });
    expect(control('title').value).toBe('SENT');
  });

  test('that fails leaves the edits unsaved', async () => {
    const { save, hook } = editTask({ onSubmit: () => ({ error: 'Offline' }) });
    fill('title', 'Mine');
    await save();
    expect((await save()).changed).toEqual({ title: 'Mine' });
    act(() => hook().reset());
    expect(onPage()).toEqual(texts);
  });

  test('whose failure is reported late leaves the edits unsaved', async () => {
    const { save, hook } = editTask();
    fill('title', 'Mine');
    await save();
    act(() => hook().setErrors({ '': 'Offline' }));
    await wait();
    expect((await save()).changed).toEqual({ title: 'Mine' });
  });

  test('leaves dirty what was typed meanwhile, a return to the old text included', async () => {
    const request = slow();
    const { save, dirty } = editTask({ onSubmit: request.run });
    fill('title', 'Sent');
    await save();
    fill('title', 'Write');
    fill('note', 'later');
    await act(() => request.answer());
    expect([onPage(), dirty()]).toEqual([{ ...texts, note: 'later' }, ['note', 'title']]);
  });
});

function Dirty() {
  const { dirtyFields } = useFormContext();
  return <output>{[...dirtyFields].sort().join()}</output>;
}

function Lines() {
  const { rows, append, remove, move } = useFieldList('lines');
  return (
    <>
      {rows.map(({ key, name }) => (
        <input key={key} name={`${name}.text`} />
      ))}
      <button type="button" onClick={() => append({ text: 'c' })}>
        Add
      </button>
      <button type="button" onClick={() => remove(0)}>
        Remove
      </button>
      <button type="button" onClick={() => move(0, 1)}>
        Move
      </button>
    </>
  );
}

describe('changed', () => {
  test('is empty with no edit, or one that was taken back', async () => {
    const { save } = editTask();
    expect((await save()).changed).toEqual({});
    fill('title', 'Other');
    fill('title', 'Write');
    expect((await save()).changed).toEqual({});
  });

  test('holds the whole of each top-level key with an edit beneath it, typed', async () => {
    const { save } = editTask();
    fill('owner.name', 'Bo');
    fill('due', '');
    expect((await save()).changed).toEqual({ owner: { id: 7, name: 'Bo' }, due: null });
  });

  test('is given without a record', async () => {
    const { save } = showEditor(fields, { defaultValues: { title: 'Write' } });
    fill('note', 'new');
    expect((await save()).changed).toEqual({ note: 'new' });
  });

  const [a, b] = ['a', 'b'].map((text, id) => ({ id, text, at: new Date(+due + id) }));
  test.for([
    ['Add', [a, b, { text: 'c' }]],
    ['Remove', [b]],
    ['Move', [b, a]],
  ])('holds a list after %s, each row with its unseen values', async ([action, lines]) => {
    const line = z.object({ id: z.number().optional(), text: z.string(), at: z.date().optional() });
    const { save } = showEditor(<Lines />, {
      resolver: zodResolver(z.object({ id: z.string(), lines: z.array(line) })),
      record: { id: 'o1', lines: [a, b] },
    });
    press(action);
    expect((await save()).changed).toEqual({ lines });
    const again = await save();
    expect([again.data, again.changed]).toEqual([{ id: 'o1', lines }, {}]);
  });
});

test('dirtyFields lists the dirty names as they come and go', async () => {
  const { render } = editTask();
  await render(
    <>
      {fields}
      <Dirty />
    </>,
  );
  const listed = () => document.querySelector('output').textContent;
  expect(listed()).toBe('');
  fill('title', 'Other');
  fill('owner.name', 'Bo');
  expect(listed()).toBe('owner.name,title');
  fill('title', 'Write');
  expect(listed()).toBe('owner.name');
});

test.for([false, null, undefined])(
  'a required box that the record leaves %s is refused',
  async (terms) => {
    const { save } = showEditor(<input name="terms" type="checkbox" required />, {
      record: { terms },
    });
    expect([await save(), Object.keys(shown())]).toEqual([undefined, ['terms']]);
  },
);

test('with keepValues, a late failure brings text back to the row that was moved with it', async () => {
  const lines = [1, 2].map((id) => ({ id, text: 'same' }));
  const { save, hook } = showEditor(<Lines />, { keepValues: true, defaultValues: { lines } });
  fill('lines.0.text', 'mine');
  press('Move');
  const { data } = await save();
  act(() => hook().setErrors({ '': 'Offline' }));
  await wait();
  expect(data.lines).toEqual([lines[1], { id: 1, text: 'mine' }]);
  expect((await save()).data).toEqual(data);
});

test('a server reads a null group, and a number input beside a locale, as the handler does', async () => {
  const schema = z.object({
    home: z.object({ city: z.string().min(1) }).nullable(),
    kg: z.number(),
  });
  const german = zodResolver(schema, { locale: 'de' });
  const { save } = showEditor(
    <>
      <input name="home.city" />
      <input name="kg" type="number" step="any" />
    </>,
    { resolver: german, record: { home: null, kg: 1 } },
  );
  fill('kg', '2.125');
  const { data, formData } = await save();
  expect(data).toEqual({ home: null, kg: 2.125 });
  expect((await parseSubmission(formData, german)).data).toEqual(data);
});

test("a server gets a record's null back from a text whose schema has no use for a blank", async () => {
  const resolver = zodResolver(
    z.object({
      refused: z.string().min(1).nullable(),
      mapped: z
        .string()
        .nullable()
        .transform((text) => text || null),
    }),
  );
  const record = { refused: null, mapped: null };
  const { formData } = await showEditor(<input name="refused" />, { resolver, record }).save();
  expect((await parseSubmission(formData, resolver)).data).toEqual(record);
});
