import { act } from '@testing-library/react';
import { useFieldList, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { control, fill, submit } from '../core/page';
import { settle, slow } from '../core/slow';
import { show, showForm, shown } from './show';

const wait = () => act(settle);
const input = <input name="count" />;

async function submitAndWait() {
  submit();
  await wait();
}

// Whatever the stock, each of these makes functions with the very same text.
const checks = {
  'a rule': (stock) => ({ validations: { count: async (n) => (+n > stock ? 'Too many' : null) } }),
  'an entry': (stock) => ({
    validations: { count: { validation: async ({ value }) => +value <= stock || 'Too many' } },
  }),
  'a debounced entry': (stock) => ({
    validations: {
      count: { debounce: 1, validation: async ({ value }) => +value <= stock || 'Too many' },
    },
  }),
  'a resolver': (stock) => ({
    resolver: async ({ count }) => (+count > stock ? { count: 'Too many' } : {}),
  }),
  'a refinement': (stock) => ({
    resolver: zodResolver(
      z.object({ count: z.number().refine(async (n) => n <= stock, 'Too many') }),
    ),
  }),
};

describe.for(Object.keys(checks))('when %s closes over a prop', (kind) => {
  test('an old pass does not let a submit through', async () => {
    const { sent, update } = showForm(input, checks[kind](9));
    fill('count', '5');
    await wait();
    update(checks[kind](2));
    await submitAndWait();
    expect([sent, shown()]).toEqual([[], { count: 'Too many' }]);
  });

  test('an old failure does not hold a submit back', async () => {
    const { sent, update } = showForm(input, checks[kind](2));
    fill('count', '5');
    await wait();
    update(checks[kind](9));
    await submitAndWait();
    expect(sent).toEqual([{ count: '5' }]);
  });
});

describe('a submit after an async pass', () => {
  const [first, second] = [{}, {}];
  test.for([
    ['reuses it if the function is the same', true, undefined, undefined, 0],
    ['asks once more if the function is new', false, undefined, undefined, 1],
    ['reuses it if deps are empty', false, [], [], 0],
    ['reuses it if deps are unchanged', false, [1, first], [1, first], 0],
    ['asks once more if a dep has changed', false, [1, first], [2, first], 1],
    ['asks once more if deps have grown', false, [1], [1, second], 1],
  ])('%s', async ([, isSame, before, after, more]) => {
    const ask = vi.fn(async () => true);
    const entry = (deps) => ({
      validations: { count: { deps, validation: isSame ? ask : () => ask() } },
    });
    const { sent, update } = showForm(input, entry(before));
    fill('count', '5');
    await wait();
    expect(ask).toHaveBeenCalledOnce();
    update(entry(after));
    await submitAndWait();
    expect([ask.mock.calls.length, sent]).toEqual([1 + more, [{ count: '5' }]]);
  });
});

test('with unchanged deps, the next edit still calls the newest function', async () => {
  const entry = (message) => ({
    validations: { count: { deps: [], validation: async () => message } },
  });
  const { update } = showForm(input, entry('Old'));
  fill('count', '1');
  await wait();
  update(entry('New'));
  fill('count', '2');
  await wait();
  expect(shown()).toEqual({ count: 'New' });
});

describe('while a submit waits for its check', () => {
  function waiting(config = {}) {
    const check = slow();
    const validations = { count: check.run };
    const form = showForm(
      <>
        {input}
        <input name="note" />
      </>,
      { validations, ...config },
    );
    fill('count', '5');
    submit();
    return { ...form, validations, answer: () => act(() => check.answer()) };
  }

  test('a new handler is the one that gets it', async () => {
    const [older, newer] = [vi.fn(), vi.fn()];
    const { update, validations, answer } = waiting({ onSubmit: older });
    update({ validations, onSubmit: newer });
    await answer();
    expect([older.mock.calls.length, newer.mock.calls.length]).toEqual([0, 1]);
  });

  test('a new rule on another field judges it', async () => {
    const { update, validations, answer, sent } = waiting();
    update({ validations: { ...validations, note: () => 'Say why' } });
    await answer();
    expect([sent, shown()]).toEqual([[], { note: 'Say why' }]);
  });

  test('a new attribute judges it', async () => {
    const { answer, sent } = waiting();
    control('note').required = true;
    await answer();
    expect([sent, Object.keys(shown())]).toEqual([[], ['note']]);
  });

  test('a check that replaces one that had outlived a render judges it', async () => {
    const { update, validations, answer, sent } = waiting();
    update({ validations });
    update({ validations: { count: async () => 'Too many' } });
    await answer();
    await wait();
    expect([sent, shown()]).toEqual([[], { count: 'Too many' }]);
  });

  test('a field that becomes disabled is still in the data', async () => {
    const onSubmit = vi.fn();
    const { answer } = waiting({ onSubmit });
    control('count').disabled = true;
    await wait();
    await answer();
    expect(
      onSubmit.mock.calls.map(([data, { formData }]) => [data, formData.get('count')]),
    ).toEqual([[{ count: '5', note: '' }, '5']]);
  });
});

function Inline({ ask, onSubmit }) {
  const { refValidation, isValidating, isValid, submitCount } = useRapidForm({
    validations: { count: (value) => ask(value) },
    onSubmit,
  });
  return (
    <form ref={refValidation}>
      <input name="count" />
      {JSON.stringify({ isValidating, isValid, submitCount })}
    </form>
  );
}

test('an inline check that every render replaces is asked at most once more by a submit', async () => {
  const [ask, onSubmit] = [vi.fn(async () => null), vi.fn(() => ({ success: false }))];
  show(<Inline ask={ask} onSubmit={onSubmit} />);
  fill('count', '5');
  await wait();
  ask.mockClear();
  await submitAndWait();
  await wait();
  expect(onSubmit).toHaveBeenCalledOnce();
  expect(ask.mock.calls.length).toBeLessThanOrEqual(1);
});

let ticks = 0;
const now = () => new Date(Date.UTC(2030, 0, 1, 0, ticks++));

function Restless({ onSubmit }) {
  const { refValidation, store, values, isDirty, isValid, isValidating } = useRapidForm({
    defaultValues: { at: now(), rows: [{ id: crypto.randomUUID(), text: '' }] },
    validations: {
      'rows.*.text': async () => null,
      until: { min: now().toISOString().slice(0, 16) },
    },
    onSubmit,
  });
  const { rows } = useFieldList('rows', store);
  return (
    <form ref={refValidation}>
      <input name="at" type="datetime-local" />
      <input name="until" defaultValue="2999-01-01T00:00" />
      {rows.map(({ key, name }) => (
        <p key={key}>
          <input name={`${name}.id`} type="hidden" />
          <input name={`${name}.text`} />
        </p>
      ))}
      {JSON.stringify({ values, isDirty, isValid, isValidating })}
    </form>
  );
}

test('inline dates and random ids neither loop, double a row nor hold a submit', async () => {
  const onSubmit = vi.fn();
  const { rerender } = show(<Restless onSubmit={(data) => onSubmit(data)} />);
  await wait();
  fill('rows.0.text', 'typed');
  rerender(<Restless onSubmit={(data) => onSubmit(data)} />);
  await wait();
  await submitAndWait();
  expect(onSubmit.mock.calls.map(([{ rows }]) => rows)).toEqual([
    [{ id: expect.stringMatching(/^[\da-f-]{36}$/), text: 'typed' }],
  ]);
});
