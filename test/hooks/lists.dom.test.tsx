import { act, screen } from '@testing-library/react';
import { type Config, useField, useFieldList, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { useEffect, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { control, fill, REQUIRED, submit, user } from '../core/page';
import { slow } from '../core/slow';
import { onPage, press, show, showForm, shown } from './show';

type List = ReturnType<typeof useFieldList>;

function Jobs({ onList }: { onList(list: List): void }) {
  const list = useFieldList('jobs');
  useEffect(() => onList(list), [list, onList]);
  return (
    <>
      {list.rows.map((row) => (
        <input key={row.key} name={`${row.name}.title`} required />
      ))}
      <button type="button" onClick={list.append}>
        Add
      </button>
    </>
  );
}

const jobs = (...titles: string[]) => ({
  defaultValues: { jobs: titles.map((title) => ({ title })) },
});
const withIds = (rows: Record<string, string>) => ({
  defaultValues: { jobs: Object.entries(rows).map(([id, title]) => ({ id, title })) },
});
const titles = () => Object.values(onPage());

function showJobs(config: Config = jobs('a', 'b', 'c')) {
  const onList = vi.fn((_: List) => {});
  const form = showForm(<Jobs onList={onList} />, config);
  const list = () => onList.mock.lastCall?.[0] as List;
  return { ...form, list, change: (edit: (list: List) => void) => act(() => edit(list())) };
}

test('rows start from the defaults, each with a key, a name, an index and its default', () => {
  const { list, hook } = showJobs(jobs('a', 'b'));
  expect(list().rows).toEqual(
    ['a', 'b'].map((title, index) => ({
      key: expect.any(String),
      name: `jobs.${index}`,
      index,
      defaultValue: { title },
    })),
  );
  expect([onPage(), hook().isDirty]).toEqual([{ 'jobs.0.title': 'a', 'jobs.1.title': 'b' }, false]);
});

test.each<[string, (list: List) => void, string[]]>([
  ['append', (list) => list.append({ title: 'n' }), ['a', 'mine', 'c', 'n']],
  ['append with nothing', (list) => list.append(), ['a', 'mine', 'c', '']],
  ['insert', (list) => list.insert(0, { title: 'n' }), ['n', 'a', 'mine', 'c']],
  ['insert with nothing', (list) => list.insert(1), ['a', '', 'mine', 'c']],
  ['insert at the end', (list) => list.insert(3), ['a', 'mine', 'c', '']],
  ['remove', (list) => list.remove(0), ['mine', 'c']],
  [
    'remove, then append',
    (list) => {
      list.remove(2);
      list.append();
    },
    ['a', 'mine', ''],
  ],
  ['move down', (list) => list.move(0, 2), ['mine', 'c', 'a']],
  ['move up', (list) => list.move(1, 0), ['mine', 'a', 'c']],
  ['replace', (list) => list.replace([{ title: 'x' }, {}]), ['x', '']],
])(
  '%s keeps each text with its row, makes the form dirty, and is undone by a reset',
  (_, edit, expected) => {
    const { change, hook } = showJobs();
    fill('jobs.1.title', 'mine');
    change(edit);
    expect(titles()).toEqual(expected);
    expect(hook().getValues()).toEqual(
      Object.fromEntries(Object.values(hook().values).map(({ name, value }) => [name, value])),
    );
    expect(hook().isDirty).toBe(true);
    act(() => hook().reset());
    expect([titles(), hook().isDirty]).toEqual([['a', 'b', 'c'], false]);
  },
);

test('append works as a click handler, and the new row blocks the submit', () => {
  const { sent } = showJobs({});
  press('Add');
  submit();
  expect([shown(), sent]).toEqual([{ 'jobs.0.title': REQUIRED }, []]);
});

test('a key, a default and an error stay with their row', () => {
  const { change, list } = showJobs();
  const [first] = list().rows;
  fill('jobs.0.title', '');
  change(({ move }) => move(0, 2));
  expect(list().rows[2]).toEqual({ ...first, name: 'jobs.2', index: 2 });
  expect(shown()).toEqual({ 'jobs.2.title': REQUIRED });
  change(({ remove }) => remove(2));
  expect(shown()).toEqual({});
});

test('moving a row and moving it back leaves the form clean', () => {
  const { change, hook } = showJobs();
  change(({ move }) => move(0, 1));
  expect(hook().isDirty).toBe(true);
  change(({ move }) => move(1, 0));
  expect(hook().isDirty).toBe(false);
});

test("a list's functions keep their identity", () => {
  const { change, list, update } = showJobs();
  const { rows, ...before } = list();
  change(({ append }) => append());
  update(jobs('x'));
  expect(list()).toMatchObject(before);
});

test.each<[string, (list: List) => void]>([
  ['remove(3)', (list) => list.remove(3)],
  ['remove(-1)', (list) => list.remove(-1)],
  ['remove(0.5)', (list) => list.remove(0.5)],
  ['insert(4)', (list) => list.insert(4)],
  ['move(3, 0)', (list) => list.move(3, 0)],
  ['move(0, 3)', (list) => list.move(0, 3)],
])('%s throws a clear error and changes nothing', (_, edit) => {
  const { list } = showJobs();
  expect(() => edit(list())).toThrow(/out of range.*"jobs".*3 rows/);
  expect(titles()).toEqual(['a', 'b', 'c']);
});

test("a list's rule gets [] for no rows, and follows rows as they come and go", () => {
  const { change, sent } = showJobs({
    validations: { jobs: (rows) => !rows.length && JSON.stringify(rows) },
  });
  expect(shown()).toEqual({});
  submit();
  expect([shown(), sent]).toEqual([{ jobs: '[]' }, []]);
  change(({ append }) => append());
  expect(shown()).toEqual({});
  change(({ remove }) => remove(0));
  expect(shown()).toEqual({ jobs: '[]' });
});

test('data holds the rows in their order, and [] for none', () => {
  const onSubmit = vi.fn();
  const { change } = showJobs({ ...jobs('a', 'b'), onSubmit });
  change(({ move }) => move(0, 1));
  submit();
  change(({ replace }) => replace([]));
  submit();
  expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([
    { jobs: [{ title: 'b' }, { title: 'a' }] },
    { jobs: [] },
  ]);
  expect(titles()).toEqual(['a', 'b']);
});

test('a row appended in the same handler as a submit is judged or left out, never sent blank', () => {
  const { change, sent } = showJobs(jobs('a'));
  change(({ append }) => {
    append();
    document.forms[0]?.requestSubmit();
  });
  expect(sent.flatMap(Object.values)).not.toContain('');
});

test('the reset after a save spares a row that was added and typed in meanwhile', async () => {
  const save = slow<unknown>();
  showJobs({ ...jobs('a'), onSubmit: save.run });
  submit();
  press('Add');
  fill('jobs.1.title', 'next');
  await act(() => save.answer());
  expect(titles()).toEqual(['a', 'next']);
});

test('reset(values) gives the list new rows', () => {
  const { hook } = showJobs();
  fill('jobs.0.title', 'mine');
  act(() => hook().reset(jobs('x', 'y').defaultValues));
  expect([titles(), hook().isDirty]).toEqual([['x', 'y'], false]);
});

test('rows follow defaults that arrive late, grow and shrink', () => {
  const { update, hook } = showJobs({});
  for (const next of [['a'], ['a', 'b', 'c'], ['c', 'x'], []]) {
    update(jobs(...next));
    expect([titles(), hook().isDirty]).toEqual([next, false]);
  }
});

test.each([
  ['reordered', withIds({ b: 'B', c: 'C2', a: 'A' }), ['mine', 'C2', 'A']],
  ['a row is put first', withIds({ n: 'N', a: 'A', b: 'B2', c: 'C' }), ['N', 'A', 'mine', 'C']],
  ['another row is deleted', withIds({ b: 'B', c: 'C' }), ['mine', 'C']],
  ['the edited row is deleted', withIds({ a: 'A', c: 'C' }), ['A', 'C', 'mine']],
  ['they go altogether', {}, ['mine']],
])('an edited row keeps its text when the defaults change: %s', (_, next, expected) => {
  const { update } = showJobs(withIds({ a: 'A', b: 'B', c: 'C' }));
  fill('jobs.1.title', 'mine');
  update(next);
  expect(titles()).toEqual(expected);
});

test('an edited row outlives two changes of the defaults that come before a render', () => {
  const { hook } = showJobs(withIds({ a: 'A', b: 'B' }));
  fill('jobs.1.title', 'mine');
  act(() => {
    hook().store.configure(withIds({ b: 'B' }));
    hook().store.configure(withIds({ n: 'N' }));
  });
  expect(titles()).toContain('mine');
});

test('new defaults neither bring a removed row back nor take an added one away', () => {
  const { update, change } = showJobs(withIds({ a: 'A', b: 'B' }));
  change(({ remove, append }) => {
    remove(0);
    append();
  });
  fill('jobs.1.title', 'mine');
  update(withIds({ a: 'A2', b: 'B2' }));
  expect(titles()).toEqual(['B2', 'mine']);
});

test('a row that comes back from a save is not doubled', () => {
  const { update } = showJobs(withIds({ a: 'A' }));
  press('Add');
  fill('jobs.1.title', 'mine');
  update(withIds({ a: 'A', n: 'mine' }));
  expect(titles()).toEqual(['A', 'mine']);
});

function InOwner({ config }: { config: Config }) {
  const { refValidation, store } = useRapidForm();
  const { rows, move } = useFieldList('tags', store);
  return (
    <form ref={(ref) => refValidation(ref, config)}>
      {rows.map((row) => (
        <p key={row.key}>
          <input name={`${row.name}.text`} />
          <input name={`${row.name}.kind`} type="radio" value="x" />
          <input name={`${row.name}.kind`} type="radio" value="y" />
        </p>
      ))}
      <button type="button" onClick={() => move(0, 1)}>
        Swap
      </button>
    </form>
  );
}

test("a list in the form's owner takes defaults from the ref, and radios keep their choice as rows move", async () => {
  show(<InOwner config={{ defaultValues: { tags: [{ text: 'a', kind: 'x' }, { text: 'b' }] } }} />);
  await user.click(control('tags.1.kind', 1));
  await user.click(screen.getByText('Swap'));
  expect(onPage()).toEqual({
    'tags.0.text': 'b',
    'tags.0.kind': 'y',
    'tags.1.text': 'a',
    'tags.1.kind': 'x',
  });
});

const oneJob = zodResolver(
  z.object({ jobs: z.array(z.object({ title: z.string().min(2, 'Short') })).min(1, 'Add one') }),
);

test("a schema's errors follow the rows as they come, move and go", () => {
  const { change, sent } = showJobs({ resolver: oneJob, showErrors: 'touched' });
  submit();
  expect(shown()).toEqual({ jobs: 'Add one' });
  change(({ append }) => append({ title: 'ok' }));
  press('Add');
  expect(shown()).toEqual({});
  fill('jobs.1.title', 'x');
  change(({ move }) => move(1, 0));
  expect(shown()).toEqual({ 'jobs.0.title': 'Short' });
  change(({ remove }) => remove(0));
  expect(shown()).toEqual({});
  submit();
  expect(sent).toEqual([{ 'jobs.0.title': 'ok' }]);
});

test("a handler's error finds a row that was moved during the save", async () => {
  const save = slow<unknown>();
  const { change } = showJobs({ ...jobs('a', 'b'), onSubmit: save.run });
  submit();
  change(({ move }) => move(0, 1));
  await act(() => save.answer({ errors: { 'jobs.0.title': 'Bad a' } }));
  expect([shown(), titles()]).toEqual([{ 'jobs.1.title': 'Bad a' }, ['b', 'a']]);
});

test('text typed during a save stays in its row when the saved defaults come back first', async () => {
  const save = slow<unknown>();
  const { update } = showJobs({ ...withIds({ a: 'A' }), onSubmit: save.run });
  press('Add');
  fill('jobs.1.title', 'new');
  submit();
  update({ ...withIds({ a: 'A', n: 'new' }), onSubmit: save.run });
  fill('jobs.1.title', 'newer');
  await act(() => save.answer());
  expect(titles()).toEqual(['A', 'newer']);
});

function ControlledRow({ name }: { name: string }) {
  const [text, setText] = useState('');
  const { value } = useField(name);
  return (
    <input
      name={name}
      title={value}
      value={text}
      onChange={(event) => setText(event.target.value)}
    />
  );
}

function ControlledRows() {
  const { rows, remove, insert } = useFieldList('r');
  return (
    <>
      {rows.map((row) => (
        <ControlledRow key={row.key} name={row.name} />
      ))}
      <button type="button" onClick={() => remove(0)}>
        Remove
      </button>
      <button type="button" onClick={() => insert(0, 'new')}>
        Insert
      </button>
    </>
  );
}

test('controlled rows take their defaults, and keep their text and their useField as rows shift', async () => {
  showForm(<ControlledRows />, { defaultValues: { r: ['a', 'b'] } });
  await user.type(control('r.1'), '!');
  await user.click(screen.getByText('Remove'));
  await user.click(screen.getByText('Insert'));
  expect(titles()).toEqual(['new', 'b!']);
  expect([control('r.0').title, control('r.1').title]).toEqual(['new', 'b!']);
});
