import { act } from '@testing-library/react';
import { useData, useRapidForm, useValue } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { Profiler } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { fill } from '../core/page';
import { showEditor, wait } from './editing';
import { shown } from './show';

const schema = z.object({
  count: z.number().min(10),
  gift: z.boolean(),
  trip: z.object({ city: z.string().min(9), on: z.date() }),
});
const resolver = zodResolver(schema);
const order = { count: 2, gift: true, trip: { city: 'Rome', on: new Date('2026-03-04') } };
const fields = (
  <>
    <input name="count" />
    <input name="gift" type="checkbox" />
    <input name="trip.city" />
    <input name="trip.on" type="date" />
  </>
);

/** Text that tells a number or a date from a string, whatever the order of keys. */
function typed(value) {
  if (value instanceof Date) return `Date ${value.toISOString()}`;
  if (typeof value !== 'object' || !value) return `${typeof value} ${value}`;
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `${key}: ${typed(member)}`).sort()}}`;
}

function Value({ name }) {
  const value = useValue(name);
  return <output>{typed(value)}</output>;
}

function Data() {
  const data = useData();
  return <output>{typed(data)}</output>;
}

const withFields = (readers) => (
  <>
    {fields}
    {readers}
  </>
);
const outputs = () => [...document.querySelectorAll('output')].map((one) => one.textContent);

test('getData gives the form nested and converted, valid or not, and shows no error', () => {
  const { hook } = showEditor(fields, { resolver, defaultValues: order });
  expect([hook().getData(), shown()]).toEqual([order, {}]);
});

test('getData gives undefined for text that cannot be converted, and keeps the rest', () => {
  const { hook } = showEditor(fields, { resolver, defaultValues: order });
  fill('count', 'two');
  expect(hook().getData()).toEqual({ ...order, count: undefined });
});

test('getData runs no refinement and no transform', () => {
  const check = vi.fn(() => true);
  const count = z.number().refine(check).transform(String);
  const { hook } = showEditor(fields, {
    resolver: zodResolver(schema.extend({ count })),
    defaultValues: order,
  });
  check.mockClear();
  expect([hook().getData().count, check.mock.calls]).toEqual([2, []]);
});

test('with no adapter, the reads give nested strings', () => {
  const { hook } = showEditor(withFields(<Value name="count" />), { defaultValues: order });
  expect(hook().getData()).toEqual({
    count: '2',
    gift: 'true',
    trip: { city: 'Rome', on: '2026-03-04' },
  });
  expect(outputs()).toEqual([typed('2')]);
});

test('useData and useValue follow typing, setValue and a reset', async () => {
  const readers = [
    <Data key="all" />,
    <Value key="1" name="count" />,
    <Value key="2" name="trip" />,
  ];
  const { hook } = showEditor(withFields(readers), { resolver, defaultValues: order });
  const expectData = (data) => expect(outputs()).toEqual([data, data.count, data.trip].map(typed));
  fill('count', '1,5');
  expectData({ ...order, count: 1.5 });
  fill('count', 'x');
  act(() => hook().setValue('trip.city', 'Oslo'));
  await wait();
  expectData({ ...order, count: undefined, trip: { ...order.trip, city: 'Oslo' } });
  act(() => hook().reset());
  await wait();
  expectData(order);
});

test('useValue follows its name, and a record with no controls', async () => {
  const { render, update } = showEditor(<Value name="count" />, { resolver, record: order });
  await update({ record: { ...order, count: 3 } });
  expect(outputs()).toEqual([typed(3)]);
  await render(<Value name="trip.on" />);
  expect(outputs()).toEqual([typed(order.trip.on)]);
});

test.for(['gift', 'trip', 'trip.on'])(
  'a keystroke in another field does not render a useValue of %s',
  async (name) => {
    const onRender = vi.fn();
    const reader = (
      <Profiler id="reader" onRender={onRender}>
        <Value name={name} />
      </Profiler>
    );
    const { hook } = showEditor(withFields(reader), { resolver, record: order });
    fill('count', '11');
    await wait();
    onRender.mockClear();
    fill('count', '12');
    await wait();
    expect([hook().getData().count, onRender.mock.calls]).toEqual([12, []]);
  },
);

function FirstRender({ config }) {
  const { refValidation, store } = useRapidForm(config);
  const data = useData(store);
  const on = useValue('trip.on', store);
  return <form ref={refValidation}>{`${typed(data)} ${typed(on)}`}</form>;
}

test.for(['record', 'defaultValues'])('the hooks have the %s on their first render', (key) => {
  expect(renderToString(<FirstRender config={{ resolver, [key]: order }} />)).toBe(
    `<form>${typed(order)} ${typed(order.trip.on)}</form>`,
  );
});
