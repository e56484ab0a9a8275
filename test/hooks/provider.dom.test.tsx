import { fireEvent, screen } from '@testing-library/react';
import { FormProvider, useField, useFormContext, useRapidForm } from 'rapid-form';
import { expect, test } from 'vitest';
import { control, user } from '../core/page';
import { onPage, show, showForm } from './show';

function Toolbar({ label }: { label: string }) {
  const { isDirty, errors, reset } = useFormContext();
  return (
    <button
      type="button"
      aria-label={label}
      onClick={() => reset()}
    >{`${isDirty} ${errors.a?.isInvalid}`}</button>
  );
}

function Value({ store }: { store?: Parameters<typeof useField>[1] }) {
  const { value } = useField('a', store);
  return <output>{value}</output>;
}

function TwoForms({ isSwapped }: { isSwapped?: boolean }) {
  const { refValidation: outerRef, store: outer } = useRapidForm();
  const { refValidation: innerRef, store: inner } = useRapidForm();
  return (
    <FormProvider store={isSwapped ? inner : outer}>
      <form ref={outerRef}>
        <input name="a" defaultValue="outer" />
      </form>
      <form ref={innerRef}>
        <input name="a" defaultValue="inner" />
      </form>
      <Value />
      <FormProvider store={inner}>
        <Value />
        <Value store={outer} />
      </FormProvider>
    </FormProvider>
  );
}

const outputs = () => screen.getAllByRole('status').map((output) => output.textContent);

test('useFormContext gives the state and the methods', async () => {
  showForm(
    <>
      <input name="a" minLength={3} />
      <Toolbar label="Undo" />
    </>,
  );
  const button = screen.getByLabelText('Undo');
  await user.type(control('a'), 'x');
  expect(button.textContent).toBe('true true');
  await user.click(button);
  expect([button.textContent, onPage()]).toEqual(['false undefined', { a: '' }]);
});

test('the nearest provider counts, and a store that is passed comes before it', () => {
  show(<TwoForms />);
  expect(outputs()).toEqual(['outer', 'inner', 'outer']);
});

test("a provider's store may be swapped", () => {
  const { rerender } = show(<TwoForms />);
  rerender(<TwoForms isSwapped />);
  fireEvent.input(control('a', 1), { target: { value: 'typed' } });
  expect(outputs()).toEqual(['typed', 'typed', 'outer']);
});
