import { act, fireEvent } from '@testing-library/react';
import { useFieldList } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { control, fill, REQUIRED } from '../core/page';
import { showEditor, wait } from './editing';
import { onPage, shown } from './show';

const a = <input key="a" name="a" />;
const b = <input key="b" name="b" />;

describe.for([
  ['keepValues', { keepValues: true }],
  ['a record', { record: { a: '', b: '' } }],
])('with %s, a field whose control has gone', ([, config]) => {
  async function typedAndGone(more = {}, first = a) {
    const editor = showEditor(first, { ...config, ...more });
    fill('a', 'typed');
    await editor.render(b);
    return editor;
  }

  test('is still dirty, and in the values, the data and the form data', async () => {
    const { hook, dirty, save } = await typedAndGone();
    expect([hook().values.a.value, hook().getValues().a]).toEqual(['typed', 'typed']);
    expect(dirty()).toEqual(['a']);
    const { data, changed, formData } = await save();
    expect([data, changed]).toEqual([{ a: 'typed', b: '' }, { a: 'typed' }]);
    expect(formData.getAll('a')).toEqual(['typed']);
  });

  test('shows its text again, over the default in the markup', async () => {
    const { render, dirty } = await typedAndGone();
    await render(<input name="a" defaultValue="markup" />);
    expect([onPage(), dirty()]).toEqual([{ a: 'typed' }, ['a']]);
  });

  test('keeps its error, until setValue mends it', async () => {
    const validations = { a: (value) => (value === 'typed' ? 'Not that' : null) };
    const { save, hook, render } = await typedAndGone({ validations });
    expect([shown(), await save()]).toEqual([{ a: 'Not that' }, undefined]);
    act(() => hook().setValue('a', 'set'));
    await wait();
    expect(shown()).toEqual({});
    await render(a);
    expect(control('a').value).toBe('set');
  });

  test("keeps a server's error", async () => {
    const { hook, render } = showEditor(a, config);
    act(() => hook().setErrors({ a: 'Taken' }));
    await render(b);
    expect(shown()).toEqual({ a: 'Taken' });
    await render(a);
    expect(shown()).toEqual({ a: 'Taken' });
  });

  test.for([{ minLength: 9 }, { pattern: '\\d+' }, { type: 'email' }])(
    'is judged by the %j that its control had',
    async (attributes) => {
      const { save } = await typedAndGone(
        { eventType: 'submit' },
        <input name="a" {...attributes} />,
      );
      expect([await save(), Object.keys(shown())]).toEqual([undefined, ['a']]);
    },
  );

  test('is not held to the required attribute, but is to a required rule', async () => {
    const { render, save, update } = showEditor(<input name="a" required />, config);
    await render(b);
    expect((await save()).data).toMatchObject({ b: '' });
    await update({ validations: { a: { required: true } } });
    expect([await save(), shown()]).toEqual([undefined, { a: REQUIRED }]);
  });

  test('can be read by the rule of another', async () => {
    const { save } = await typedAndGone({ validations: { b: (_, values) => `Saw ${values.a}` } });
    await save();
    expect(shown()).toEqual({ b: 'Saw typed' });
  });

  test('is reset with the rest', async () => {
    const { hook, render, dirty } = await typedAndGone();
    act(() => hook().reset());
    await render(a);
    expect([onPage(), dirty()]).toEqual([{ a: '' }, []]);
  });

  test('does not pass its text to another name that takes over its element', async () => {
    const { render, save } = showEditor(<input name="a" />, config);
    fill('a', 'typed');
    await render(<input name="b" />);
    expect((await save()).data).toEqual({ a: 'typed', b: '' });
    expect(onPage()).toEqual({ b: '' });
  });
});

describe('with keepValues', () => {
  const keepValues = true;

  test('every kind of control comes back as it was left', async () => {
    const kinds = (
      <>
        <input name="news" type="checkbox" defaultChecked />
        <input name="plan" type="radio" value="free" defaultChecked />
        <input name="plan" type="radio" value="team" />
        <input name="days" type="checkbox" value="1" />
        <input name="days" type="checkbox" value="2" />
        <select name="size">
          <option>s</option>
          <option>m</option>
        </select>
        <textarea name="bio" />
      </>
    );
    const schema = z.object({
      news: z.boolean(),
      plan: z.string(),
      days: z.array(z.number()),
      size: z.string(),
      bio: z.string(),
    });
    const config = { keepValues, resolver: zodResolver(schema), resetOnSubmit: false };
    const { render, save } = showEditor(kinds, config);
    for (const box of [control('news'), control('plan', 1), control('days', 1)]) {
      fireEvent.click(box);
    }
    fireEvent.change(control('size'), { target: { value: 'm' } });
    fill('bio', 'a\nb');
    const left = onPage();
    await render(null);
    const data = { news: false, plan: 'team', days: [2], size: 'm', bio: 'a\nb' };
    expect((await save()).data).toEqual(data);
    await render(kinds);
    expect(onPage()).toEqual(left);
  });

  test('a disabled field is sent, and its rule holds', async () => {
    const fieldset = (disabled) => <fieldset disabled={disabled}>{a}</fieldset>;
    const { render, save, update } = showEditor(fieldset(false), {
      keepValues,
      resetOnSubmit: false,
    });
    fill('a', 'typed');
    await render(fieldset(true));
    const { data, formData } = await save();
    expect([data, formData.getAll('a')]).toEqual([{ a: 'typed' }, ['typed']]);
    await update({ validations: { a: () => 'No' } });
    expect(await save()).toBeUndefined();
  });

  test('defaults and setValue count for names that never had a control', async () => {
    const { hook, update, save } = showEditor(a, { keepValues, defaultValues: { id: 'k1' } });
    act(() => hook().setValue('extra.note', 'set'));
    await update({ defaultValues: { id: 'k2' } });
    expect((await save()).data).toEqual({ a: '', id: 'k2', extra: { note: 'set' } });
  });

  test('a rule holds for a name that never had a control', async () => {
    const { save } = showEditor(a, { keepValues, validations: { b: { required: true } } });
    expect([await save(), shown()]).toEqual([undefined, { b: REQUIRED }]);
  });

  test('the reset after a submit clears a kept value, and a late failure brings it back', async () => {
    const { render, save, hook } = showEditor(a, { keepValues });
    fill('a', 'typed');
    await render(b);
    await save();
    expect(hook().getValues().a ?? '').toBe('');
    act(() => hook().setErrors({ a: 'Taken' }));
    await render(a);
    expect([onPage(), shown()]).toEqual([{ a: 'typed' }, { a: 'Taken' }]);
  });
});

describe("after a reset, the app's own rows that have no defaults", () => {
  const rows = (...texts) =>
    texts.map((text, index) => (
      // biome-ignore lint/suspicious/noArrayIndexKey: these rows never move
      <p key={index}>
        <input name={`rows.${index}.text`} defaultValue={text} />
        <select name={`rows.${index}.size`}>
          <option>s</option>
        </select>
      </p>
    ));
  const row = (text) => ({ text, size: 's' });

  test.for([
    ['keepValues', { keepValues: true }],
    ['a record that lacks the list', { record: {} }],
  ])('are gone with their controls, under %s', async ([, config]) => {
    const { render, hook, save } = showEditor(rows('first'), config);
    await render(rows('first', ''));
    fill('rows.1.text', 'added');
    act(() => hook().reset());
    await render(rows('first'));
    expect((await save()).data.rows.map(({ text }) => text)).toEqual(['first']);
  });

  test('are kept on a closed tab, up to the last that holds something', async () => {
    const { render, hook, save } = showEditor(rows('', 'markup', '', ''), { keepValues: true });
    act(() => hook().reset());
    fill('rows.2.text', 'typed');
    await render(null);
    expect((await save()).data.rows).toEqual(['', 'markup', 'typed'].map(row));
  });
});

function Window({ from, onList }) {
  const list = useFieldList('rows');
  return (
    <>
      {list.rows.slice(from, from + 4).map(({ key, name }) => (
        <input key={key} name={`${name}.text`} />
      ))}
      <button type="button" onClick={() => onList(list)} />
    </>
  );
}

describe.for(['record', 'defaultValues'])('a list of 40 rows from %s, with 4 mounted', (key) => {
  const rows = Array.from({ length: 40 }, (_, id) => ({ id, text: `row ${id}` }));
  const row = z.object({ id: z.number(), text: z.string().min(1, 'Blank') });
  const resolver = zodResolver(z.object({ rows: z.array(row) }));

  async function scrolledFromEdit(text) {
    const editor = showEditor(<Window from={0} />, { keepValues: true, resolver, [key]: { rows } });
    fill('rows.1.text', text);
    await editor.render(<Window from={20} />);
    async function change(onList) {
      await editor.render(<Window from={20} onList={onList} />);
      fireEvent.click(document.querySelector('button'));
      await wait();
    }
    return { ...editor, change };
  }

  test('submits them all', async () => {
    const { save } = await scrolledFromEdit('mine');
    expect(control('rows.20.text').value).toBe('row 20');
    expect((await save()).data.rows).toEqual(rows.with(1, { id: 1, text: 'mine' }));
  });

  test('is refused for a row that is out of sight, until that row is removed', async () => {
    const { save, change } = await scrolledFromEdit('');
    expect([await save(), shown()]).toEqual([undefined, { 'rows.1.text': 'Blank' }]);
    await change(({ remove }) => remove(1));
    expect(shown()).toEqual({});
    expect((await save()).data.rows).toEqual(rows.toSpliced(1, 1));
  });

  test('moves the text and the error of a row that is out of sight', async () => {
    const { change, render } = await scrolledFromEdit('');
    await change(({ move }) => move(1, 39));
    expect(shown()).toEqual({ 'rows.39.text': 'Blank' });
    await render(<Window from={38} />);
    expect(onPage()).toEqual({ 'rows.38.text': 'row 39', 'rows.39.text': '' });
  });

  test('takes a new row that is out of sight', async () => {
    const { change, save } = await scrolledFromEdit('mine');
    const added = { id: 99, text: 'new' };
    await change(({ insert }) => insert(0, added));
    expect((await save()).data.rows).toEqual([added, ...rows.with(1, { id: 1, text: 'mine' })]);
  });
});

describe('with neither option', () => {
  test('a removed field goes, and its default with it', async () => {
    const { render, save } = showEditor(a, {
      resolver: zodResolver(z.object({ a: z.number().optional(), b: z.string() })),
      defaultValues: { a: 1 },
    });
    fill('a', '2');
    await render(b);
    expect((await save()).data).toEqual({ b: '' });
  });

  test('a name that never had a control takes its default in place of a made-up blank', async () => {
    const defaultValues = {
      id: 'k1',
      rank: 7,
      active: true,
      scopes: ['read'],
      owner: { name: 'Ada' },
    };
    const schema = z.object({
      a: z.string(),
      id: z.string(),
      rank: z.number(),
      active: z.boolean(),
      scopes: z.array(z.string()),
      owner: z.object({ name: z.string() }),
    });
    const { save } = showEditor(a, { resolver: zodResolver(schema), defaultValues });
    expect((await save()).data).toEqual({ a: '', ...defaultValues });
  });
});
