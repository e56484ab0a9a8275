import { act } from '@testing-library/react';
import { useFieldList, useRapidForm } from 'rapid-form';
import { lazy, Suspense, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { control, fill, REQUIRED, submit } from '../core/page';
import { settle, slow } from '../core/slow';
import { Messages, onPage, press, show, showForm, shown } from './show';

const wait = () => act(settle);

function Portalled({ onSend }) {
  const { refValidation, errors } = useRapidForm({ validations: { a: { minLength: 3 } } });
  function onSubmit(event) {
    event.preventDefault();
    onSend(onPage());
  }
  return (
    <div>
      {createPortal(
        <form ref={refValidation} onSubmit={onSubmit}>
          <input name="a" required />
          <Messages errors={errors} />
        </form>,
        document.body,
      )}
    </div>
  );
}

test('a portalled form is still validated while its boundary suspends again', async () => {
  const [onSend, loading] = [vi.fn(), slow()];
  const Late = lazy(loading.run);
  const page = (isLate) => (
    <Suspense fallback="Loading">
      <Portalled onSend={onSend} />
      {isLate && <Late />}
    </Suspense>
  );
  const { rerender } = show(page(false));
  fill('a', 'x');
  rerender(page(true));
  await wait();
  submit();
  await wait();
  expect(onSend).not.toHaveBeenCalled();

  await act(() => loading.answer({ default: () => null }));
  expect([control('a').value, Object.keys(shown())]).toEqual(['x', ['a']]);
  fill('a', 'xyz');
  submit();
  expect(onSend.mock.calls).toEqual([[{ a: 'xyz' }]]);
});

function Guests() {
  const { rows, append } = useFieldList('guests');
  return (
    <>
      {rows.map(({ key, name }) => (
        <input key={key} name={`${name}.name`} />
      ))}
      <button type="button" onClick={() => append({ name: 'New' })}>
        Add
      </button>
    </>
  );
}

const guests = (hasIds) => ({
  defaultValues: { guests: ['Ann', 'Bob'].map((name, id) => ({ name, ...(hasIds && { id }) })) },
});

test.for([
  [undefined, true],
  [undefined, false],
  [{}, true],
  [{ guests: [] }, true],
])(
  'an edited row is not doubled when the defaults go to %j and come back (ids: %s)',
  async ([defaultValues, hasIds]) => {
    const { update } = showForm(<Guests />, guests(hasIds));
    fill('guests.1.name', 'Bobby');
    update({ defaultValues });
    await wait();
    update(guests(hasIds));
    await wait();
    expect(onPage()).toEqual({ 'guests.0.name': 'Ann', 'guests.1.name': 'Bobby' });
  },
);

test('rows that were added come back with their text after a late failure', async () => {
  const { hook } = showForm(<Guests />, guests(true));
  press('Add');
  fill('guests.2.name', 'Cy');
  const typed = onPage();
  submit();
  await wait();
  act(() => hook().setErrors({ guests: [null, null, { name: 'Unknown' }] }));
  await wait();
  expect([onPage(), shown()]).toEqual([typed, { 'guests.2.name': 'Unknown' }]);
});

test('an element among nested errors is a message, not a group', () => {
  const { hook } = showForm(<input name="address.city" />);
  act(() => hook().setErrors({ address: { city: <b>Unknown</b> } }));
  expect(shown()).toEqual({ 'address.city': 'Unknown' });
});

function Swapped({ onSubmit }) {
  const { refValidation, isSubmitting, isSubmitSuccessful, errors, formError } = useRapidForm({
    onSubmit,
  });
  if (isSubmitting) return <p>Saving</p>;
  return (
    <form ref={refValidation}>
      <input name="a" />
      <Messages errors={errors} />
      {formError && <p data-name="">{formError}</p>}
      <output>{String(isSubmitSuccessful)}</output>
    </form>
  );
}

test('a form that gave way to a spinner returns with its text and its errors', async () => {
  const save = slow();
  show(<Swapped onSubmit={save.run} />);
  fill('a', 'typed');
  submit();
  await wait();
  expect(document.forms).toHaveLength(0);
  await act(() => save.answer({ errors: { a: 'Taken' }, formError: 'Not saved' }));
  expect([onPage(), shown()]).toEqual([{ a: 'typed' }, { a: 'Taken', '': 'Not saved' }]);

  submit();
  await wait();
  await act(() => save.answer());
  expect([onPage(), shown()]).toEqual([{ a: '' }, {}]);
  expect(document.querySelector('output').textContent).toBe('true');
});

function Size() {
  const [size, setSize] = useState('');
  return ['s', 'm'].map((value) => (
    <input
      key={value}
      type="radio"
      name="size"
      value={value}
      checked={size === value}
      onChange={() => setSize(value)}
    />
  ));
}

function SwappedPick({ onSubmit }) {
  const { refValidation, isSubmitting, reset } = useRapidForm({ onSubmit });
  if (isSubmitting) return null;
  return (
    <form ref={refValidation}>
      <Size />
      <button type="button" onClick={reset}>
        Reset
      </button>
    </form>
  );
}

test('so does a controlled pick that an earlier reset could not take away', async () => {
  const save = slow();
  show(<SwappedPick onSubmit={save.run} />);
  act(() => document.querySelector<HTMLElement>('[value=m]').click());
  press('Reset');
  await wait();
  expect(onPage()).toEqual({ size: 'm' });
  submit();
  await wait();
  await act(() => save.answer({ formError: 'Not saved' }));
  expect(onPage()).toEqual({ size: 'm' });
});

function Automatic({ code, onDone }) {
  const { refValidation, submit: send, errors } = useRapidForm({ onSubmit: () => {} });
  useEffect(() => {
    if (code !== undefined) send().then(onDone);
  }, [code, send, onDone]);
  return (
    <form ref={refValidation}>
      <input name="code" required value={code ?? ''} onChange={() => {}} />
      <Messages errors={errors} />
    </form>
  );
}

test('submit() in an effect judges what that render shows, with no warning', async () => {
  const onDone = vi.fn();
  const { rerender } = show(<Automatic onDone={onDone} />);
  rerender(<Automatic code="" onDone={onDone} />);
  await wait();
  expect(shown()).toEqual({ code: REQUIRED });
  rerender(<Automatic code="1234" onDone={onDone} />);
  await wait();
  expect(onDone.mock.calls).toEqual([[false], [true]]);
});
