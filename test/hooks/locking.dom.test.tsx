import { act, fireEvent } from '@testing-library/react';
import { type Config, useRapidForm } from 'rapid-form';
import { expect, test, vi } from 'vitest';
import { control, fill, submit } from '../core/page';
import { settle, slow } from '../core/slow';
import { show } from './show';

function Plan({ save }: { save: { run(data: unknown): unknown } }) {
  const { refValidation, isSubmitting, resetDirty } = useRapidForm({
    defaultValues: { plan: 'free' },
    resetOnSubmit: false,
    async onSubmit(data) {
      await save.run(data);
      resetDirty();
    },
  });
  return (
    <form ref={refValidation}>
      <fieldset disabled={isSubmitting}>
        <select name="plan">
          <option>free</option>
          <option>pro</option>
        </select>
      </fieldset>
    </form>
  );
}

test('a pick survives resetDirty and a fieldset that is enabled again', async () => {
  const save = slow<unknown>();
  show(<Plan save={save} />);
  fireEvent.change(control('plan'), { target: { value: 'pro' } });
  submit();
  await act(() => save.answer());
  expect(control('plan').value).toBe('pro');
});

function Locked({ resolver, onSubmit }: Config) {
  const { refValidation, isValidating, isSubmitting } = useRapidForm({
    resolver,
    eventType: 'submit',
    onSubmit,
  });
  return (
    <form ref={refValidation}>
      <fieldset disabled={isValidating || isSubmitting}>
        <input name="a" />
      </fieldset>
    </form>
  );
}

test('a form that locks itself comes to rest after a failed save with an async resolver', async () => {
  const resolver = vi.fn(() => settle().then(() => ({})));
  const save = slow<unknown>();
  const rest = async () => {
    for (let turn = 0; turn < 10; turn++) await act(settle);
  };
  show(<Locked resolver={resolver} onSubmit={save.run} />);
  fill('a', 'text');
  submit();
  await rest();
  await act(() => save.answer({ formError: 'Try again' }));
  await rest();
  resolver.mockClear();
  await rest();
  expect([resolver.mock.calls, control('a').matches(':disabled')]).toEqual([[], false]);
});
