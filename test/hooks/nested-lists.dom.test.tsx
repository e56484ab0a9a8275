import { useFieldList } from 'rapid-form';
import { expect, test, vi } from 'vitest';
import { fill, REQUIRED, submit } from '../core/page';
import { onPage, press, showForm, shown } from './show';

function Team({ name }: { name: string }) {
  const { rows, append, remove } = useFieldList(`${name}.people`);
  return (
    <>
      <input name={`${name}.title`} />
      {rows.map((row) => (
        <input key={row.key} name={row.name} required />
      ))}
      <button type="button" onClick={() => append()}>{`Add to ${name}`}</button>
      <button type="button" onClick={() => remove(0)}>{`Remove from ${name}`}</button>
    </>
  );
}

function Teams() {
  const { rows, append, remove, move } = useFieldList('teams');
  return (
    <>
      {rows.map((row) => (
        <Team key={row.key} name={row.name} />
      ))}
      <button type="button" onClick={() => append()}>
        Add
      </button>
      <button type="button" onClick={() => append({ title: 'N', people: ['n'] })}>
        Add full
      </button>
      <button type="button" onClick={() => remove(0)}>
        Remove
      </button>
      <button type="button" onClick={() => move(0, 1)}>
        Swap
      </button>
    </>
  );
}

const a = { id: 1, title: 'A', people: ['a1', 'a2'] };
const b = { id: 2, title: 'B', people: ['b1'] };
const teams = (...rows: object[]) => ({ defaultValues: { teams: rows } });
const texts = () => Object.values(onPage()).join();

test('inner rows, their text and their errors move with the outer row', () => {
  showForm(<Teams />, teams(a, b));
  expect(texts()).toBe('A,a1,a2,B,b1');
  fill('teams.0.people.0', 'mine');
  press('Add to teams.0');
  submit();
  press('Swap');
  expect(texts()).toBe('B,b1,A,mine,a2,');
  expect(shown()).toEqual({ 'teams.1.people.2': REQUIRED });
  press('Remove from teams.1');
  expect(texts()).toBe('B,b1,A,a2,');
});

test("a new outer row holds the inner rows given, or none: never a removed row's", () => {
  showForm(<Teams />, teams(a));
  press('Remove');
  press('Add');
  press('Add full');
  expect(onPage()).toEqual({ 'teams.0.title': '', 'teams.1.title': 'N', 'teams.1.people.0': 'n' });
});

test('data is nested through both lists, and the reset restores both', () => {
  const onSubmit = vi.fn();
  const { hook } = showForm(<Teams />, { ...teams(a, b), onSubmit });
  press('Remove from teams.1');
  press('Swap');
  submit();
  expect(onSubmit.mock.calls[0]?.[0]).toEqual({
    teams: [
      { title: 'B', people: [] },
      { title: 'A', people: ['a1', 'a2'] },
    ],
  });
  expect([texts(), hook().isDirty]).toEqual(['A,a1,a2,B,b1', false]);
});

test('a starred rule judges an inner list that has no rows, and its error follows the outer row', () => {
  const { sent } = showForm(<Teams />, {
    ...teams(a, b),
    validations: { 'teams.*.people': (people) => !people.length && 'Empty' },
  });
  press('Remove from teams.1');
  submit();
  expect([shown(), sent]).toEqual([{ 'teams.1.people': 'Empty' }, []]);
  press('Remove');
  expect(shown()).toEqual({ 'teams.0.people': 'Empty' });
});

test('new defaults reach inner rows, and spare the edited ones', () => {
  const { update } = showForm(<Teams />, teams(a, b));
  fill('teams.0.people.1', 'mine');
  update(teams({ ...b, people: ['b1', 'b2'] }, { ...a, title: 'A2', people: ['a0'] }));
  expect(texts()).toBe('B,b1,b2,A2,a0,mine');
});

test('an outer row that the defaults drop stays while an inner row holds typed text', () => {
  const { update } = showForm(<Teams />, teams(a, b));
  press('Add to teams.0');
  fill('teams.0.people.2', 'mine');
  update(teams(b));
  expect(texts()).toContain('mine');
});
