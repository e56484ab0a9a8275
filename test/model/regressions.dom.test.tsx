// Faults that the model found, each as the smallest form that shows it.
import { act, render, screen } from '@testing-library/react';
import { useRapidForm } from 'rapid-form';
import { expect, test } from 'vitest';

const control = (name: string) => screen.getByTestId<HTMLInputElement>(name);
const nextTask = () => act(() => new Promise<void>((resolve) => setTimeout(resolve)));

function Note() {
  const { refValidation } = useRapidForm({ defaultValues: { note: 'hi' } });
  return (
    <form ref={refValidation}>
      <textarea name="note" data-testid="note" />
      <button type="reset">Reset</button>
    </form>
  );
}

test('a textarea keeps its default when the form renders after a reset', async () => {
  const { rerender } = render(<Note />);
  act(() => screen.getByText('Reset').click());
  rerender(<Note />);
  await nextTask();
  expect(control('note').value).toBe('hi');
});
