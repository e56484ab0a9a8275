import { act, fireEvent } from '@testing-library/react';
import { useField, useFieldList } from 'rapid-form';
import { describe, expect, test } from 'vitest';
import { control, fill } from '../core/page';
import { showEditor, wait } from './editing';
import { onPage } from './show';

function Tags({ name }) {
  const { rows } = useFieldList(name);
  return rows.map((row) => <input key={row.key} name={row.name} />);
}

function Lines() {
  const { rows } = useFieldList('lines');
  return rows.map(({ key, name }) => (
    <p key={key}>
      <input name={`${name}.sku`} />
      <Tags name={`${name}.tags`} />
    </p>
  ));
}

const line = (sku, ...tags) => ({ sku, tags });
const three = [line('a', 'x', 'y'), line('b'), line('c', 'z')];

describe.for([
  ['setValues', (form, lines) => form.setValues({ lines })],
  ['setValue', (form, lines) => form.setValue('lines', lines)],
])('%s gives a list as many rows as it is given', ([, write]) => {
  test.for([
    ['more', [line('old')], three],
    ['fewer', three, [line('only', 'x')]],
    ['none', three, []],
    ['its first', undefined, three],
  ])('%s', async ([, before, lines]) => {
    const { hook, save } = showEditor(<Lines />, { defaultValues: { lines: before } });
    act(() => write(hook(), lines));
    await wait();
    expect(document.querySelectorAll('form p')).toHaveLength(lines.length);
    const { data, changed } = await save();
    expect([data, changed]).toEqual([{ lines }, { lines }]);
  });

  test('in time for a submit in the same handler', async () => {
    const sent = [];
    const { hook } = showEditor(<Lines />, {
      defaultValues: { lines: [line('old')] },
      onSubmit: (data) => void sent.push(data),
    });
    act(() => {
      write(hook(), three);
      hook().submit();
    });
    await wait();
    expect(sent).toEqual([{ lines: three }]);
  });

  test('and a reset brings the default rows back', async () => {
    const { hook } = showEditor(<Lines />, { defaultValues: { lines: [line('old')] } });
    act(() => write(hook(), three));
    await wait();
    expect(control('lines.2.sku').value).toBe('c');
    act(() => hook().reset());
    await wait();
    expect(onPage()).toEqual({ 'lines.0.sku': 'old' });
  });
});

function Gift() {
  const isGift = useField('gift').value === 'true';
  return (
    <>
      <input name="gift" type="checkbox" />
      {isGift && <input name="to" />}
    </>
  );
}

test('a value waits for the control that the same call reveals', async () => {
  const { hook, save } = showEditor(<Gift />);
  act(() => hook().setValues({ to: 'Ada', gift: true }));
  await wait();
  expect(onPage()).toEqual({ gift: 'on', to: 'Ada' });
  expect((await save()).changed).toEqual({ gift: 'true', to: 'Ada' });
});

describe("a value for a select's missing option", () => {
  const place = (...regions) => (
    <>
      <input name="country" />
      <select name="region">
        {['', ...regions].map((region) => (
          <option key={region}>{region}</option>
        ))}
      </select>
    </>
  );
  async function waiting() {
    const editor = showEditor(place('Kent'));
    act(() => editor.hook().setValues({ country: 'it', region: 'Lazio' }));
    await wait();
    return editor;
  }

  test('is chosen when the option arrives, whatever else is edited meanwhile', async () => {
    const { render, save } = await waiting();
    await render(place());
    fill('country', 'IT');
    await render(place('Umbria', 'Lazio'));
    expect((await save()).data).toEqual({ country: 'IT', region: 'Lazio' });
  });

  test('is forgotten once that field is edited', async () => {
    const { render } = await waiting();
    fireEvent.change(control('region'), { target: { value: 'Kent' } });
    await render(place('Kent', 'Lazio'));
    expect(control('region').value).toBe('Kent');
  });

  test('is forgotten at a reset', async () => {
    const { render, hook } = await waiting();
    act(() => hook().reset());
    await render(place('Lazio'));
    expect(control('region').value).toBe('');
  });
});

describe.for([
  ['a URLSearchParams', (query) => new URLSearchParams(query)],
  [
    'a FormData',
    (query) => {
      const formData = new FormData();
      for (const [name, value] of new URLSearchParams(query)) formData.append(name, value);
      return formData;
    },
  ],
])('defaults given as %s', ([, parse]) => {
  test('fill texts, boxes and rows, and are followed', async () => {
    const { hook, update } = showEditor(
      <>
        <input name="q" />
        <input name="open" type="checkbox" />
        <input name="tag" type="checkbox" value="a" />
        <input name="tag" type="checkbox" value="b" />
        <Lines />
      </>,
      { defaultValues: parse('q=tea&open=on&tag=a&tag=b&lines.0.sku=x') },
    );
    const rest = { open: 'true', 'lines.0.sku': 'x' };
    expect(hook().getValues()).toEqual({ ...rest, q: 'tea', tag: ['a', 'b'] });
    await update({ defaultValues: parse('q=pot&open=on&tag=b&lines.0.sku=x') });
    expect(hook().getValues()).toEqual({ ...rest, q: 'pot', tag: ['b'] });
    expect(hook().isDirty).toBe(false);
  });
});

test.for(['defaultValues', 'record'])(
  'with no schema, a numeric key of an object in %s makes no array',
  async (key) => {
    const { save } = showEditor(<input name="qty.90210" />, { [key]: { qty: { 90210: 1 } } });
    fill('qty.90210', '2');
    const { qty } = (await save()).data;
    expect(Array.isArray(qty)).toBe(false);
    expect(qty).toEqual({ 90210: '2' });
  },
);
