import { zodResolver } from 'rapid-form/resolvers/zod';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { mount } from '../core/mount';
import { control, fill, submit } from '../core/page';
import { settle } from '../core/slow';

class Money {
  #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  format() {
    return `$${this.#cents / 100}`;
  }
}

class Task {
  title = 'old';
  extra = { size: 1 };
}

function circular() {
  const record = { title: 'old', extra: { rows: [] } };
  record.extra.parent = record;
  record.extra.rows.push(record.extra, record.extra.rows);
  return record;
}

const frozen = () =>
  Object.freeze({ title: 'old', extra: Object.freeze({ rows: Object.freeze([1]) }) });
const bare = () => Object.assign(Object.create(null), { title: 'old', extra: 1 });
const instances = () => ({
  title: 'old',
  extra: { price: new Money(150), seen: new Set([1]), by: new Map([['a', 1]]) },
});
const polluting = () =>
  JSON.parse('{"title":"old","__proto__":{"bad":1},"extra":{"__proto__":{"bad":1},"a":1}}');

describe.for([
  ['no schema', undefined],
  ['a schema', zodResolver(z.object({ title: z.string(), extra: z.any().optional() }))],
])('with %s', ([, resolver]) => {
  /** Opens a record, refetches it, edits, saves and resets. Gives what was saved. */
  async function edit(record, refetched) {
    const onSubmit = vi.fn();
    const { store } = mount('<input name="title">', { resolver, record, onSubmit });
    store.configure({ record: refetched });
    expect(control('title').value).toBe(record?.title ?? '');
    fill('title', 'new');
    expect(store.getData().title).toBe('new');
    submit();
    await settle();
    store.reset();
    const [data, { changed }] = onSubmit.mock.calls[0];
    expect([data.title, changed]).toEqual(['new', { title: 'new' }]);
    return data;
  }

  test('a null record is a blank form', async () => {
    expect((await edit(null, null)).title).toBe('new');
  });

  test.for([
    ['frozen', frozen],
    ['circular', circular],
    ['without a prototype', bare],
    ['an instance', () => new Task()],
    ['full of instances', instances],
  ])('a record that is %s is saved, and not mutated', async ([, make]) => {
    const [record, refetched] = [make(), make()];
    expect((await edit(record, refetched)).extra).toEqual(make().extra);
    expect([record, refetched]).toEqual([make(), make()]);
  });

  test('an instance reaches the handler with its methods and its private state', async () => {
    expect((await edit(instances(), instances())).extra.price.format()).toBe('$1.5');
  });

  test('a __proto__ key reaches no prototype', async () => {
    const record = polluting();
    const data = await edit(record, polluting());
    expect([{}.bad, data.bad, data.extra.bad, data.extra.a]).toEqual([
      undefined,
      undefined,
      undefined,
      1,
    ]);
    expect(JSON.stringify(record)).toBe(JSON.stringify(polluting()));
  });
});

test('a record whose items all point at each other does not hang', async () => {
  const team = Array.from({ length: 14 }, (_, id) => ({ id }));
  for (const member of team) member.peers = team.filter((other) => other !== member);
  const onSubmit = vi.fn();
  mount('<input name="title">', { record: { title: 'old', team }, onSubmit });
  fill('title', 'new');
  submit();
  await settle();
  expect(onSubmit.mock.calls[0][0].team.map(({ id }) => id)).toEqual(team.map(({ id }) => id));
});

test('an edit beneath a nested object or a row leaves the record as it was', async () => {
  const make = () => ({ owner: { id: 1, name: 'Ada' }, rows: [{ id: 2, text: 'a' }] });
  const [record, onSubmit] = [make(), vi.fn()];
  mount('<input name="owner.name"><input name="rows.0.text">', { record, onSubmit });
  fill('owner.name', 'Bo');
  fill('rows.0.text', 'b');
  submit();
  await settle();
  expect([onSubmit.mock.calls[0][0], record]).toEqual([
    { owner: { id: 1, name: 'Bo' }, rows: [{ id: 2, text: 'b' }] },
    make(),
  ]);
});
