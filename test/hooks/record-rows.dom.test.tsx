import { act } from '@testing-library/react';
import { FormProvider, useFieldList, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import { useEffect } from 'react';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fill, submit } from '../core/page';
import { showEditor, wait } from './editing';
import { onPage, show } from './show';

const [A, B, C, D] = ['a', 'b', 'c', 'd'].map((text, index) => ({ id: index + 1, text }));
const edited = { ...B, text: 'typed' };
const record = { id: 9, title: 'Old', items: [A, B, C] };
const title = <input key="title" name="title" />;
const texts = () => Object.values(onPage());
const lists = {};

function List({ name = 'items' }) {
  const list = useFieldList(name);
  useEffect(() => {
    lists[name] = list;
  });
  return list.rows.map((row) => (
    <div key={row.key}>
      <input name={`${row.name}.text`} />
      {row.defaultValue?.parts && <List name={`${row.name}.parts`} />}
    </div>
  ));
}

const ownRows = (rows) =>
  rows.map(({ id }, index) => <input key={id} name={`items[${index}][text]`} />);

async function run(work) {
  act(() => void work());
  await wait();
}

/** An editor whose first save lasts until `answer` is called. */
function showSlowEditor(fields, config) {
  let resolve: (answer: unknown) => void;
  const answered = new Promise((end) => {
    resolve = end;
  });
  const answers = [answered];
  const editor = showEditor(fields, { ...config, onSubmit: () => answers.pop() });
  return { ...editor, answer: (given?) => run(() => resolve(given)) };
}

describe("a record's list that the app renders by itself", () => {
  test.for([
    ['a removal', [A, C]],
    ['a swap', [B, A, C]],
  ])('is changed by %s, which outlives the save', async ([, items]) => {
    const { render, save, dirty } = showEditor(ownRows(record.items), { record });
    await render(ownRows(items));
    expect([texts(), dirty()]).toEqual([items.map(({ text }) => text), ['items']]);
    expect((await save()).changed).toEqual({ items });
    expect([(await save()).data.items, dirty()]).toEqual([items, []]);
  });

  test('starts a row blank that is put before the others', async () => {
    const { render } = showEditor(ownRows(record.items), { record });
    await render(ownRows([D, A, B, C]));
    expect(texts()).toEqual(['', 'a', 'b', 'c']);
  });

  test('follows the record in the rows that were moved', async () => {
    const { render, update, save } = showEditor(ownRows(record.items), { record });
    await render(ownRows([B, C]));
    await update({ record: { ...record, items: [A, edited, C] } });
    expect((await save()).data.items).toEqual([edited, C]);
  });

  test('has its rows again after a reset', async () => {
    const { render, hook, save } = showEditor(ownRows(record.items), { record });
    await render(ownRows([B, C]));
    await run(() => hook().reset());
    await render(ownRows(record.items));
    expect((await save()).data).toEqual(record);
  });

  test.for([
    ['a row of the record', [A, B, C]],
    ['a row that was added', [A, B, C, D]],
  ])('loses %s from its end when setValue says so', async ([, rows]) => {
    const { render, hook, save } = showEditor(ownRows(rows), { record });
    fill(`items[${rows.length - 1}][text]`, 'typed');
    const rest = rows.slice(0, -1);
    await run(() => hook().setValue('items', rest));
    await render(ownRows(rest));
    expect((await save()).data.items).toEqual(rest);
  });

  test('leaves no added row to another record', async () => {
    const { render, update, save } = showEditor(ownRows(record.items), { record });
    await render(ownRows([A, B, C, D]));
    fill('items[3][text]', 'typed');
    await update({ record: { id: 10, items: [A] } });
    await render(ownRows([A]));
    expect((await save()).data).toEqual({ id: 10, items: [A] });
  });

  test('may show its next page in the same elements', async () => {
    const page = (first) =>
      [0, 1].map((at) => <input key={at} name={`items.${first + at}.text`} />);
    const { render, save } = showEditor(page(0), { record: { items: [A, B, C, D] } });
    fill('items.1.text', 'typed');
    await render(page(2));
    expect([texts(), (await save()).data.items]).toEqual([
      ['c', 'd'],
      [A, edited, C, D],
    ]);
  });
});

describe.for([
  ['adds a row', [D, A, B, C]],
  ['removes a row', [B, C]],
  ['moves the rows', [B, C, A]],
])('an edit stays with its id when the record %s', ([, items]) => {
  const next = { record: { ...record, items } };
  const wanted = items.map((item) => (item === B ? edited : item));

  test.for([
    ['and the app follows at once', ownRows(items)],
    ['and the app follows a render later', ownRows(record.items)],
  ])('%s', async ([, rows]) => {
    const { render, update, save } = showEditor(ownRows(record.items), { record });
    fill('items[1][text]', 'typed');
    await update(next, rows);
    await render(ownRows(items));
    expect((await save()).data.items).toEqual(wanted);
  });

  test.for([
    ['useFieldList', <List key="list" />, 'items.1.text'],
    ["the app's own rows", ownRows(record.items), 'items[1][text]'],
  ])('behind a closed tab with %s', async ([, rows, name]) => {
    const { render, update, save } = showEditor(rows, { record });
    fill(name, 'typed');
    await render(title);
    await update(next);
    expect((await save()).data.items).toEqual(wanted);
  });

  test('during the save', async () => {
    const { update, save, answer } = showSlowEditor(<List />, { record });
    fill('items.1.text', 'typed');
    await save();
    await update(next);
    await answer();
    expect((await save()).data.items).toEqual(wanted);
  });
});

test("another record gets none of a closed tab's nested rows, and keeps a null list", async () => {
  const first = { id: 1, items: [{ ...A, parts: [B, C] }] };
  const { render, update, save } = showEditor(<List />, { record: first });
  await render(title);
  for (const items of [[{ ...D, parts: [] }], null]) {
    const other = { id: items ? 2 : 3, title: 'Other', items };
    await update({ record: other });
    expect((await save()).data).toEqual(other);
  }
});

describe.for([
  ['on the page', <List key="list" />],
  ['that nothing renders', title],
])('an item that is written to a list %s', ([, fields]) => {
  test.for([
    ['id', A],
    ['other members', { uuid: 'k1', text: 'a' }],
  ])("does not take the old row's %s", async ([, old]) => {
    const { hook, save } = showEditor(fields, { record: { items: [old, B] } });
    await run(() => hook().setValues({ items: [{ text: 'x' }] }));
    expect((await save()).changed).toEqual({ items: [{ text: 'x' }] });
  });
});

test('an item that is written with all that its row has keeps the row and its elements', async () => {
  const { hook } = showEditor(<List />, { record: { items: [{ text: 'a' }, B] } });
  const before = [...document.forms[0].elements];
  await run(() => hook().setValues({ items: [{ text: 'x' }, { id: B.id }] }));
  expect([texts(), before.every((one) => one.isConnected)]).toEqual([['x', 'b'], true]);
});

test('with no schema, a list that the record lacks stays lacking until it has had a row', async () => {
  const { save } = showEditor(<List />, { record: { id: 9 } });
  expect((await save()).data).toEqual({ id: 9 });
  await run(() => lists.items.append(A));
  expect((await save()).data).toEqual({ id: 9, items: [A] });
  await run(() => lists.items.remove(0));
  expect((await save()).data).toEqual({ id: 9, items: [] });
});

test.for([[null], [{}]])(
  'a group that is %j stays so around a list that it lacks',
  async ([box]) => {
    const { save } = showEditor(<List name="box.items" />, { record: { box } });
    expect((await save()).data).toEqual({ box });
    await run(() => lists['box.items'].append(A));
    expect((await save()).data).toEqual({ box: { items: [A] } });
  },
);

test('rows that resetDirty made clean are sent by every later save', async () => {
  const { hook, save } = showEditor(<List />, { record });
  await run(() => lists.items.insert(0, D));
  await run(() => hook().resetDirty());
  for (const _ of [1, 2]) expect((await save()).data.items).toEqual([D, A, B, C]);
});

describe('a list that is written while nothing renders it', () => {
  test('may be empty', async () => {
    const { hook, save } = showEditor(title, { record });
    await run(() => hook().setValues({ items: [] }));
    expect((await save()).changed).toEqual({ items: [] });
  });

  test('is clean if it is given the items that it has', async () => {
    const { hook, dirty } = showEditor(title, { record });
    await run(() => hook().setValues(structuredClone(record)));
    expect(dirty()).toEqual([]);
  });

  test('is unsaved after a late failure', async () => {
    const { hook, save } = showEditor(title, { record });
    await run(() => hook().setValues({ items: [A] }));
    await save();
    await run(() => hook().setErrors({ title: 'Taken' }));
    expect((await save()).changed).toEqual({ items: [A] });
  });

  test('is unsaved after a save that began before', async () => {
    const { hook, save, answer } = showSlowEditor(title, { record });
    await save();
    await run(() => hook().setValues({ items: [A] }));
    await answer();
    expect((await save()).changed).toEqual({ items: [A] });
  });
});

test.for(['the handler', 'setErrors'])(
  'an optimistic update that is rolled back leaves the edits, if %s reports the failure',
  async (reporter) => {
    const { hook, update, save, answer } = showSlowEditor([title, <List key="list" />], { record });
    fill('title', 'New');
    await run(() => lists.items.remove(0));
    await run(() => lists.items.append());
    fill('items.2.text', 'added');
    const { data, changed } = await save();
    if (reporter === 'setErrors') await answer();
    await update({ record: data });
    await update({ record });
    if (reporter === 'setErrors') await run(() => hook().setErrors({ title: 'Taken' }));
    else await answer({ error: 'Offline' });
    expect([texts(), (await save()).changed]).toEqual([['New', 'b', 'c', 'added'], changed]);
  },
);

test('what was saved outlives a change of the defaults beneath the record', async () => {
  const { update, save } = showEditor(title, { record, defaultValues: { token: 1 } });
  fill('title', 'New');
  await save();
  await update({ defaultValues: { token: 2 } });
  expect((await save()).data).toEqual({ ...record, title: 'New', token: 2 });
});

test('null does away with a group, until a member is filled in', async () => {
  const address = z.object({ city: z.string().min(1) }).nullable();
  const { hook, save } = showEditor(<input name="address.city" />, {
    record: { address: { city: 'Rome' } },
    resolver: zodResolver(z.object({ address })),
  });
  await run(() => hook().setValue('address', null));
  expect([texts(), (await save()).changed]).toEqual([[''], { address: null }]);
  fill('address.city', 'Oslo');
  expect((await save()).changed).toEqual({ address: { city: 'Oslo' } });
});

test("a locale's numbers reach the server, and outlive a record that changes during the save", async () => {
  const resolver = zodResolver(z.object({ price: z.number(), rate: z.number() }), { locale: 'de' });
  const { update, save, answer } = showSlowEditor(<input name="price" />, {
    record: { price: 1, rate: 1.125 },
    resolver,
  });
  fill('price', '1.500');
  const { formData } = await save();
  expect((await parseSubmission(formData, resolver)).data).toEqual({ price: 1500, rate: 1.125 });
  await update({ record: { price: 1, rate: 2 } });
  await answer();
  expect((await save()).data).toEqual({ price: 1500, rate: 2 });
});

let swapped: ReturnType<typeof useRapidForm>;

function Swapped({ children, isBusy, onSubmit }) {
  const hook = useRapidForm({ record, onSubmit });
  const { refValidation, store } = hook;
  useEffect(() => {
    swapped = hook;
  });
  if (isBusy) return <p>Saving</p>;
  return (
    <form ref={refValidation}>
      {title}
      <FormProvider store={store}>{children}</FormProvider>
    </form>
  );
}

describe.for([
  ['open', <List key="list" />],
  ['closed', null],
])('a form that is swapped for a spinner, with its list %s,', ([, tab]) => {
  test.for(['the handler', 'setErrors'])(
    'keeps its edits through failures from %s and a save',
    async (reporter) => {
      const sent = [];
      let answer: (given?: unknown) => void;
      function onSubmit(data) {
        sent.push(data);
        return (
          reporter === 'the handler' &&
          new Promise((resolve) => {
            answer = resolve;
          })
        );
      }
      const page = (children, isBusy?) => (
        <Swapped onSubmit={onSubmit} isBusy={isBusy}>
          {children}
        </Swapped>
      );
      const { rerender } = show(page(<List key="list" />));
      fill('title', 'New');
      await run(() => lists.items.remove(0));
      await run(() => lists.items.append({ id: 7 }));
      fill('items.2.text', 'added');
      await run(() => rerender(page(tab)));
      for (const errors of [{ title: 'Taken' }, { title: 'Taken' }, {}, {}]) {
        await run(submit);
        await run(() => rerender(page(tab, true)));
        await run(() => (answer ? answer({ errors }) : swapped.setErrors(errors)));
        await run(() => rerender(page(tab)));
        expect(swapped.store.getState().isDirty).toBe(!!errors.title);
      }
      const wanted = { id: 9, title: 'New', items: [B, C, { id: 7, text: 'added' }] };
      expect(sent).toEqual([wanted, wanted, wanted, wanted]);
    },
  );
});
