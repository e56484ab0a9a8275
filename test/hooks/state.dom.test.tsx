import { act, screen } from '@testing-library/react';
import { type Config, useRapidForm } from 'rapid-form';
import { memo, type ReactNode, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { fill, submit } from '../core/page';
import { slow } from '../core/slow';
import { Messages, press, show, showForm, shown } from './show';

test("read off the hook's object outside render, a member is current", () => {
  const { hook } = showForm(<input name="a" required />);
  const first = hook();
  fill('a', 'x');
  expect([first.values.a?.value, first.isDirty, first.isValid]).toEqual(['x', true, true]);
});

test("a destructured member never changes, and the hook's object is new when one does", () => {
  const { hook } = showForm(<input name="a" minLength={3} />);
  fill('a', 'x');
  const before = hook();
  const { errors } = before;
  fill('a', 'xy');
  expect(hook()).toBe(before);
  fill('a', 'xyz');
  expect(hook()).not.toBe(before);
  expect([errors.a?.isInvalid, hook().errors.a?.isInvalid]).toEqual([true, false]);
});

const Preview = memo(function Preview({ form }: { form: ReturnType<typeof useRapidForm> }) {
  return <output>{form.values.a?.value}</output>;
});

function WithPreview() {
  const form = useRapidForm();
  const { refValidation } = form;
  const [isOpen, setOpen] = useState(false);
  return (
    <form ref={refValidation}>
      <input name="a" />
      <button type="button" onClick={() => setOpen(true)}>
        Preview
      </button>
      {isOpen && <Preview form={form} />}
    </form>
  );
}

test('a member that a memoised child first reads later is current, and followed from then on', () => {
  show(<WithPreview />);
  fill('a', 'x');
  press('Preview');
  expect(screen.getByRole('status').textContent).toBe('x');
  fill('a', 'xy');
  expect(screen.getByRole('status').textContent).toBe('xy');
});

function Flags({ config }: { config: Config }) {
  const { refValidation, isValid, isDirty, isValidating, isSubmitting, submitCount } =
    useRapidForm(config);
  const flags = Object.entries({ isValid, isDirty, isValidating, isSubmitting, submitCount });
  return (
    <form ref={refValidation}>
      <input name="a" />
      <output>{flags.flatMap(([name, isOn]) => (isOn ? name : [])).join(' ')}</output>
    </form>
  );
}

test('the flags follow a form from empty to saved', async () => {
  const [check, save] = [slow(), slow<unknown>()];
  show(
    <Flags
      config={{
        validations: { a: (value) => (value ? check.run(value) : 'Empty') },
        onSubmit: save.run,
      }}
    />,
  );
  const flags = () => screen.getByRole('status').textContent;
  expect(flags()).toBe('');
  fill('a', 'x');
  expect(flags()).toBe('isDirty isValidating');
  await act(() => check.answer(null));
  expect(flags()).toBe('isValid isDirty');
  submit();
  expect(flags()).toBe('isValid isDirty isSubmitting submitCount');
  await act(() => save.answer());
  expect(flags()).toBe('');
});

function InlineEverything({ onRun }: { onRun(): void; turn: number }) {
  const { refValidation, errors, isValid } = useRapidForm<unknown, ReactNode>();
  return (
    <form
      aria-busy={!isValid}
      ref={(ref) =>
        refValidation(ref, {
          combine: true,
          defaultValues: { a: '', list: [{ day: new Date(0) }] },
          messages: { required: <i>Needed</i> },
          resolver: () => {
            onRun();
            return {};
          },
          validations: {
            a: {
              message: <b>Wrong</b>,
              pattern: /x+/,
              validation: () => {
                onRun();
                return true;
              },
            },
            b: (value) => value === 'x' && <a href="/help">Help</a>,
          },
        })
      }
    >
      <input name="a" />
      <input name="b" />
      <input name="c" required />
      <Messages errors={errors} />
    </form>
  );
}

test('messages may be React nodes, and a config that is merely new runs nothing', () => {
  const onRun = vi.fn();
  const { rerender, container } = show(<InlineEverything onRun={onRun} turn={1} />);
  fill('a', 'y');
  fill('b', 'x');
  submit();
  expect([...container.querySelectorAll('p')].map((message) => message.innerHTML)).toEqual([
    '<b>Wrong</b>',
    '<a href="/help">Help</a>',
    '<i>Needed</i>',
  ]);
  onRun.mockClear();
  rerender(<InlineEverything onRun={onRun} turn={2} />);
  expect(onRun).not.toHaveBeenCalled();
});

function Limited({ max }: { max: number }) {
  const { refValidation, errors } = useRapidForm({ validations: { a: { max } } });
  return (
    <form ref={refValidation}>
      <input name="a" />
      <Messages errors={errors} />
    </form>
  );
}

test('a limit that changes with a prop judges a validated field again', () => {
  const { rerender } = show(<Limited max={5} />);
  fill('a', '3');
  rerender(<Limited max={2} />);
  expect(shown()).toEqual({ a: 'Must be at most 2' });
  rerender(<Limited max={3} />);
  expect(shown()).toEqual({});
});
