import { act, screen } from '@testing-library/react';
import { useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { fill, submit } from '../core/page';
import { settle, slow } from '../core/slow';
import { press, show } from './show';

const wait = () => act(settle);

function Wizard({ steps, onSubmit }: { steps: string[]; onSubmit(): void }) {
  const { refValidation } = useRapidForm({
    validations: { a: { required: true }, b: { required: true }, c: { required: true } },
    onSubmit,
  });
  return steps.map((step) => (
    <form key={step} ref={refValidation}>
      <input name={step} />
      <button type="submit">Send</button>
    </form>
  ));
}

test.for([
  ['an old form leaves late', ['a', 'ab', 'b']],
  ['two old forms leave late', ['a', 'ab', 'abc', 'bc', 'c']],
  ['the new form leaves and the old one stays', ['a', 'ab', 'a']],
] as const)('the form on the page is guarded after %s', async ([, scenes]) => {
  const onSubmit = vi.fn();
  const { rerender } = show(null);
  for (const scene of scenes) {
    rerender(<Wizard steps={[...scene]} onSubmit={onSubmit} />);
    await wait();
  }
  const name = scenes.at(-1) as string;
  expect([submit(), onSubmit.mock.calls]).toEqual([false, []]);
  fill(name, 'text');
  press('Send');
  expect(onSubmit.mock.lastCall?.[0]).toEqual({ [name]: 'text' });
});

const filled = z.object({ a: z.string().min(1) });
const anything = z.object({ a: z.string() });

function Draft({ draft }: { draft?: boolean }) {
  const { refValidation, isValid } = useRapidForm({
    resolver: zodResolver(draft ? anything : filled),
  });
  return (
    <form ref={refValidation}>
      <input name="a" />
      <output>{String(isValid)}</output>
    </form>
  );
}

test('isValid follows a schema swap on the first re-render', () => {
  const { rerender } = show(<Draft />);
  rerender(<Draft draft />);
  expect(screen.getByRole('status').textContent).toBe('true');
});

function Held({ schema, onSubmit }: { schema: z.ZodType; onSubmit(): void }) {
  const { refValidation } = useRapidForm({
    resolver: zodResolver(schema),
    eventType: 'submit',
    onSubmit,
  });
  return (
    <form ref={refValidation}>
      <input name="a" />
    </form>
  );
}

test('a held submit is judged by a schema that was swapped while it waited', async () => {
  const check = slow<unknown>();
  const onSubmit = vi.fn();
  const lax = z.object({
    a: z.string().refine(async (a) => {
      await check.run(a);
      return true;
    }),
  });
  const strict = z.object({ a: z.string().min(5) });
  const { rerender } = show(<Held onSubmit={onSubmit} schema={lax} />);
  fill('a', 'x');
  submit();
  await wait();
  rerender(<Held onSubmit={onSubmit} schema={strict} />);
  await act(() => check.answer());
  await wait();
  expect(onSubmit).toHaveBeenCalledTimes(0);
});

let limit = 100;
const nextLimit = () => limit++;

function Restless({ check }: { check(): Promise<boolean> }) {
  const { refValidation, isValid, isValidating } = useRapidForm({
    resolver: zodResolver(z.object({ a: z.string().max(nextLimit()).refine(check) })),
  });
  return (
    <form ref={refValidation} aria-busy={isValidating}>
      <input name="a" />
      <output>{String(isValid)}</output>
    </form>
  );
}

test('an inline async schema that differs on every render comes to rest', async () => {
  const check = vi.fn(async () => true);
  show(<Restless check={check} />);
  for (let turn = 0; turn < 10; turn++) await wait();
  check.mockClear();
  await wait();
  expect([screen.getByRole('status').textContent, check.mock.calls]).toEqual(['true', []]);
});
