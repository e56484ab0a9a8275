import { act, fireEvent, screen } from '@testing-library/react';
import { useField, useRapidForm } from 'rapid-form';
import { createForm } from 'rapid-form/dom';
import { expect, test } from 'vitest';
import { control, fill, REQUIRED, submit, user } from '../core/page';
import { slow } from '../core/slow';
import { show, showForm, shown } from './show';

function Status({ name, store }: { name: string; store?: Parameters<typeof useField>[1] }) {
  const { value, error, isInvalid, isDirty, isTouched, isValidating } = useField(name, store);
  return (
    <output>{JSON.stringify({ value, error, isInvalid, isDirty, isTouched, isValidating })}</output>
  );
}

const status = () => JSON.parse(screen.getByRole('status').textContent ?? '');
const fresh = {
  value: '',
  isInvalid: false,
  isDirty: false,
  isTouched: false,
  isValidating: false,
};
const field = (
  <>
    <Status name="a" />
    <input name="a" />
  </>
);

test('useField follows a field through typing, checking and a reset', async () => {
  const check = slow();
  const { hook } = showForm(field, { validations: { a: check.run } });
  expect(status()).toEqual(fresh);
  fill('a', 'x');
  const typed = { ...fresh, value: 'x', isDirty: true, isTouched: true };
  expect(status()).toEqual({ ...typed, isValidating: true });
  await act(() => check.answer('Taken'));
  expect(status()).toEqual({ ...typed, error: 'Taken', isInvalid: true });
  act(() => hook().reset());
  expect(status()).toEqual(fresh);
});

test('a field is touched by a blur, but not by setValue or a default', () => {
  const { hook } = showForm(field, { defaultValues: { a: 'x' } });
  expect(status()).toEqual({ ...fresh, value: 'x' });
  act(() => hook().setValue('a', 'y'));
  expect(status()).toEqual({ ...fresh, value: 'y', isDirty: true });
  fireEvent.blur(control('a'));
  expect(status().isTouched).toBe(true);
});

test('useField waits for a field that is missing, and lets go when it leaves', () => {
  const page = (isThere: boolean) => (
    <>
      <Status name="a" />
      {isThere && <input name="a" defaultValue="x" minLength={3} />}
    </>
  );
  const { update } = showForm(page(false));
  expect(status()).toEqual(fresh);
  update({}, page(true));
  submit();
  expect(status()).toMatchObject({ value: 'x', isInvalid: true });
  update({}, page(false));
  expect(status()).toEqual(fresh);
});

test('useField follows a new name, in either spelling', () => {
  const page = (name: string) => (
    <>
      <Status name={name} />
      <input name="r[0]" defaultValue="x" />
      <input name="r.1" defaultValue="y" />
    </>
  );
  const { update } = showForm(page('r.0'));
  expect(status().value).toBe('x');
  update({}, page('r[1]'));
  fill('r.1', 'z');
  expect(status().value).toBe('z');
});

test("useField gives a group's error, a server error and a list of values", () => {
  const page = (name: string) => (
    <>
      <Status name={name} />
      <input name="g.tags[]" defaultValue="x" />
    </>
  );
  const { update, hook } = showForm(page('g'), { validations: { g: () => 'Group' } });
  submit();
  expect(status().error).toBe('Group');
  update(undefined, page('g.tags[]'));
  act(() => hook().setErrors({ 'g.tags': 'Server' }));
  expect(status()).toMatchObject({ value: ['x'], error: 'Server' });
});

test('useField works on a form object made without React', () => {
  const store = createForm();
  show(
    <>
      <form>
        <input name="a" />
      </form>
      <Status name="a" store={store} />
    </>,
  );
  act(() => store.attach(document.forms[0] as HTMLFormElement));
  fill('a', 'x');
  expect(status().value).toBe('x');
  act(store.detach);
});

function Conditional() {
  const { value } = useField('other');
  return (
    <>
      <input name="other" type="checkbox" />
      {value === 'true' && <input name="detail" required />}
    </>
  );
}

test.each([
  ['user-event', () => user.click(control('other'))],
  // Only the observer sees a child's own render, a microtask later.
  ['fireEvent in an async act', () => act(async () => fireEvent.click(control('other')))],
])(
  'with %s, a field shown by useField blocks the submit only while it is there',
  async (_, toggle) => {
    const { sent } = showForm(<Conditional />);
    await toggle();
    submit();
    expect(shown()).toEqual({ detail: REQUIRED });
    await toggle();
    expect(shown()).toEqual({});
    submit();
    expect(sent).toHaveLength(1);
  },
);

function Heading({ record }) {
  const { store } = useRapidForm({ record });
  return <output>{useField('title', store).value}</output>;
}

test('useField follows a record while its form is not on the page', () => {
  const { rerender, container } = show(<Heading record={undefined} />);
  for (const record of [
    { id: 1, title: 'Late' },
    { id: 1, title: 'Changed' },
    { id: 2, title: 'Other' },
  ]) {
    rerender(<Heading record={record} />);
    expect(container.textContent).toBe(record.title);
  }
});
