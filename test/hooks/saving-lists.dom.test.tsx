import { act, screen } from '@testing-library/react';
import { type FormStore, useFieldList, useRapidForm } from 'rapid-form';
import { expect, test, vi } from 'vitest';
import { control, fill, submit } from '../core/page';
import { settle, slow } from '../core/slow';
import { onPage, press, show, showForm, shown } from './show';

const wait = () => act(settle);
const titles = () => Object.values(onPage());
const jobs = (...all: string[]) => all.map((title) => ({ title }));

function Jobs({ store }: { store?: FormStore }) {
  const { rows, append, remove } = useFieldList('jobs', store);
  return (
    <>
      {rows.map((row) => (
        <input key={row.key} name={`${row.name}.title`} />
      ))}
      <button type="button" onClick={() => append()}>
        Add
      </button>
      <button type="button" onClick={() => remove(0)}>
        Remove
      </button>
    </>
  );
}

function Keyed({ id, list }: { id: number; list: string[] }) {
  const { refValidation, store, isDirty } = useRapidForm({
    defaultValues: { jobs: jobs(...list) },
  });
  return (
    <>
      {id > 0 && (
        <form key={id} ref={refValidation}>
          <Jobs store={store} />
        </form>
      )}
      <output>{String(isDirty)}</output>
    </>
  );
}

test('a typed row survives resetDirty and a change to another default', () => {
  const form = showForm(<Jobs />, { defaultValues: { seen: 1, jobs: jobs('a') } });
  press('Add');
  fill('jobs.1.title', 'typed');
  act(() => form.hook().resetDirty());
  form.update({ defaultValues: { seen: 2, jobs: jobs('a') } });
  expect(titles()).toEqual(['a', 'typed']);
});

test("a form swapped for another record's shows all of that record's rows", async () => {
  const { rerender } = show(<Keyed id={1} list={['a', 'b']} />);
  press('Remove');
  rerender(<Keyed id={2} list={['x', 'y']} />);
  await wait();
  expect(titles()).toEqual(['x', 'y']);
});

test('a form that is closed and opened again starts from the default rows', async () => {
  const { rerender } = show(<Keyed id={1} list={['a', 'b']} />);
  press('Remove');
  press('Add');
  fill('jobs.1.title', 'typed');
  rerender(<Keyed id={0} list={['a', 'b']} />);
  await wait();
  rerender(<Keyed id={1} list={['a', 'b']} />);
  await wait();
  expect([titles(), screen.getByRole('status').textContent]).toEqual([['a', 'b'], 'false']);
});

function RandomId() {
  const { refValidation, store } = useRapidForm({
    defaultValues: { id: crypto.randomUUID(), jobs: jobs('a') },
  });
  const { rows, append } = useFieldList('jobs', store);
  return (
    <form ref={refValidation}>
      {rows.map((row) => (
        <input key={row.key} name={`${row.name}.title`} />
      ))}
      <button type="button" onClick={() => append()}>
        Add
      </button>
    </form>
  );
}

test('a default that differs on each render does not loop beside a list', () => {
  show(<RandomId />);
  press('Add');
  expect(titles()).toEqual(['a', '']);
});

test("a list's server error goes when a row is removed", () => {
  const form = showForm(<Jobs />, { defaultValues: { jobs: jobs('a', 'b') } });
  act(() => form.hook().setErrors({ jobs: 'One job at most' }));
  press('Remove');
  expect(shown()).toEqual({});
});

test('a saved row is not doubled by a blank one when another was typed in meanwhile', async () => {
  const save = slow<unknown>();
  const form = showForm(<Jobs />, { defaultValues: { jobs: jobs('a') }, onSubmit: save.run });
  press('Add');
  fill('jobs.1.title', 'b');
  submit();
  fill('jobs.0.title', 'a!');
  await act(() => save.answer());
  form.update({ defaultValues: { jobs: jobs('a', 'b') }, onSubmit: save.run });
  expect(titles()).toEqual(['a!', 'b']);
});

test.for([
  ['succeeds', undefined, ['a', 'b!']],
  ['fails', { success: false }, ['a', 'other', 'b!']],
] as const)('a new row that is typed in during a save that %s', async ([, answer, expected]) => {
  const save = slow<unknown>();
  const config = (rows: object[]) => ({ defaultValues: { jobs: rows }, onSubmit: save.run });
  const form = showForm(<Jobs />, config([{ id: 1, title: 'a' }]));
  press('Add');
  fill('jobs.1.title', 'b');
  submit();
  fill('jobs.1.title', 'b!');
  await act(() => save.answer(answer));
  form.update(
    config([
      { id: 1, title: 'a' },
      { id: 2, title: answer ? 'other' : 'b' },
    ]),
  );
  expect(titles()).toEqual(expected);
});

test('the rows given to reset(values) are what validate judges next', async () => {
  const form = showForm(<Jobs />, { validations: { 'jobs.*.title': { required: true } } });
  let answer: unknown;
  await act(async () => {
    form.hook().reset({ jobs: jobs('') });
    answer = await form.hook().validate();
  });
  expect(answer).toBe(false);
});

function Handlers({ onSubmit }: { onSubmit(data: unknown): void }) {
  const { refValidation, store, focus } = useRapidForm({
    onSubmit,
    defaultValues: { jobs: jobs('', 'b') },
  });
  const { rows, append, remove } = useFieldList('jobs', store);
  return (
    <form ref={refValidation}>
      {rows.map((row) => (
        <input key={row.key} name={`${row.name}.title`} required />
      ))}
      <button
        type="button"
        onClick={() => {
          append();
          focus(`jobs.${rows.length}`);
        }}
      >
        Add
      </button>
      <button
        type="button"
        onClick={(event) => {
          remove(0);
          event.currentTarget.form?.requestSubmit();
        }}
      >
        Remove and send
      </button>
    </form>
  );
}

test('a row removed in the handler that submits is neither judged nor sent', () => {
  const onSubmit = vi.fn();
  show(<Handlers onSubmit={onSubmit} />);
  press('Remove and send');
  expect(onSubmit.mock.lastCall?.[0]).toEqual({ jobs: jobs('b') });
});

test('focus finds a row that the same handler added', async () => {
  show(<Handlers onSubmit={() => {}} />);
  press('Add');
  await wait();
  expect(document.activeElement).toBe(control('jobs.2.title'));
});
