// Faults that the model found, each as the smallest form that shows it.
import { act, fireEvent, render, screen } from '@testing-library/react';
import { type Config, useFieldList, useRapidForm } from 'rapid-form';
import { type ReactNode, useState } from 'react';
import { expect, test } from 'vitest';

const control = (name: string) => document.getElementsByName(name)[0] as HTMLInputElement;
const type = (name: string, value: string) => fireEvent.input(control(name), { target: { value } });
const nextTask = () => act(() => new Promise<void>((resolve) => setTimeout(resolve)));
const shownErrors = () => JSON.parse(screen.getByTestId('errors').textContent);

async function click(text: string) {
  fireEvent.click(screen.getByText(text));
  await nextTask();
}

/** A promise that the test resolves. */
function deferred<T>() {
  let resolve: (value: T) => void;
  const promise = new Promise<T>((done) => {
    resolve = done;
  });
  return { promise, answer: (value: T) => act(async () => resolve(value)) };
}

function Nick() {
  const [nick, setNick] = useState('');
  return <input name="nick" value={nick} onChange={(event) => setNick(event.target.value)} />;
}

function Form({ children, ...config }: Config & { children?: ReactNode }) {
  const { refValidation, store, errors, reset } = useRapidForm(config);
  const { rows, insert, remove } = useFieldList('jobs', store);
  const failing = Object.values(errors).filter((error) => error.isInvalid);
  return (
    <form ref={refValidation}>
      {children}
      {rows.map((row) => (
        <input key={row.key} name={`${row.name}.title`} />
      ))}
      <output data-testid="errors">
        {JSON.stringify(Object.fromEntries(failing.map(({ name, message }) => [name, message])))}
      </output>
      <button type="button" onClick={() => insert(0)}>
        Add
      </button>
      <button type="button" onClick={() => remove(0)}>
        Remove
      </button>
      <button type="button" onClick={() => reset()}>
        Discard
      </button>
      <button type="reset">Reset</button>
      <button type="submit">Save</button>
    </form>
  );
}

const jobs = [{ title: 'cook' }];

test('a textarea keeps its default when the form renders after a reset', async () => {
  const page = () => (
    <Form defaultValues={{ note: 'hi' }}>
      <textarea name="note" />
    </Form>
  );
  const { rerender } = render(page());
  await click('Reset');
  rerender(page());
  await nextTask();
  expect(control('note').value).toBe('hi');
});

test.for(['Reset', 'Discard'])(
  '%s brings a removed row back with its default, beside an edited controlled input',
  async (button) => {
    render(
      <Form defaultValues={{ nick: 'ann', jobs }}>
        <Nick />
      </Form>,
    );
    await click('Remove');
    type('nick', 'bob');
    await click(button);
    expect(control('jobs.0.title').value).toBe('cook');
  },
);

test('a controlled input follows new defaults after the reset that ends a slow submit', async () => {
  const save = deferred<void>();
  const page = (nick: string) => (
    <Form defaultValues={{ nick }} onSubmit={() => save.promise}>
      <Nick />
    </Form>
  );
  const { rerender } = render(page('ann'));
  await nextTask();
  type('nick', 'typed');
  await click('Save');
  await save.answer();
  await nextTask();
  rerender(page('bob'));
  await nextTask();
  expect(control('nick').value).toBe('bob');
});

test.for([
  ['shows nowhere', ['Remove']],
  ['does not land on a new row in its place', ['Remove', 'Add']],
] as const)("the server's error for a row that was removed meanwhile %s", async ([, clicks]) => {
  const save = deferred<object>();
  render(<Form defaultValues={{ jobs }} onSubmit={() => save.promise} />);
  await click('Save');
  for (const button of clicks) await click(button);
  await save.answer({ errors: { 'jobs.0.title': 'No such job' } });
  expect(shownErrors()).toEqual({});
});

test("a resolver's error goes when the field that caused it is disabled", async () => {
  const resolver = ({ coupon }) => (coupon ? { voucher: 'Not with a coupon' } : null);
  const page = (disabled: boolean) => (
    <Form resolver={resolver}>
      <input name="coupon" defaultValue="spring" disabled={disabled} />
      <input name="voucher" />
    </Form>
  );
  const { rerender } = render(page(false));
  await click('Save');
  expect(shownErrors()).toEqual({ voucher: 'Not with a coupon' });
  rerender(page(true));
  await nextTask();
  expect(shownErrors()).toEqual({});
});
