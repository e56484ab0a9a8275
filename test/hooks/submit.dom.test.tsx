import { act, fireEvent, screen } from '@testing-library/react';
import { type Config, useRapidForm } from 'rapid-form';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { takeReports } from '../core/console-guard';
import { control, fill, submit, user } from '../core/page';
import { slow } from '../core/slow';
import { Messages, onPage, press, show, showForm, shown } from './show';

const fields = (
  <>
    <input name="a" minLength={3} />
    <button type="submit" name="do" value="save">
      Save
    </button>
  </>
);

test.each([
  ['fireEvent.submit on the form', submit],
  ['fireEvent.submit on the button', () => fireEvent.submit(screen.getByText('Save'))],
  ['fireEvent.click', () => press('Save')],
  ['user.click', () => user.click(screen.getByText('Save'))],
  ['Enter', () => user.type(control('a'), '{Enter}')],
])(
  "by %s, the form's onSubmit runs only when valid, and the reset is there at once",
  async (_, send) => {
    const { sent } = showForm(fields);
    fill('a', 'x');
    await send();
    expect(sent).toEqual([]);
    fill('a', 'xyz');
    const pending = send();
    if (pending instanceof Promise) await pending;
    expect(sent).toEqual([{ a: 'xyz' }]);
    expect(onPage()).toEqual({ a: '' });
  },
);

test('onSubmitCapture hears of no invalid submit either', () => {
  const onSubmitCapture = vi.fn();
  showForm(<input name="a" required />, {}, { onSubmitCapture });
  submit();
  expect(onSubmitCapture).not.toHaveBeenCalled();
});

test('an onSubmit that stops the event still gets its reset', async () => {
  const onSubmit = vi.fn((event) => {
    event.preventDefault();
    event.stopPropagation();
  });
  showForm(fields, {}, { onSubmit });
  await user.type(control('a'), 'xyz{Enter}');
  expect(onSubmit).toHaveBeenCalledOnce();
  expect(onPage()).toEqual({ a: '' });
});

function Snapshot({ onSeen }: { onSeen(seen: object): void }) {
  const { refValidation, values, errors, isValid, submitCount } = useRapidForm();
  return (
    <form
      ref={refValidation}
      onSubmit={(event) => {
        event.preventDefault();
        onSeen({ value: values.a?.value, isInvalid: errors.a?.isInvalid, isValid, submitCount });
      }}
    >
      {fields}
    </form>
  );
}

test.each([
  ['fireEvent', submit],
  ['user-event', () => user.click(screen.getByText('Save'))],
])(
  "with %s, destructured state is fresh in the form's onSubmit, even for text that came with no event",
  async (_, send) => {
    const onSeen = vi.fn();
    show(<Snapshot onSeen={onSeen} />);
    fill('a', 'x');
    control('a').value = 'filled';
    await send();
    expect(onSeen).toHaveBeenCalledExactlyOnceWith({
      value: 'filled',
      isInvalid: false,
      isValid: true,
      submitCount: 1,
    });
  },
);

function Refusing() {
  const { refValidation, errors, setErrors } = useRapidForm();
  return (
    <form
      ref={refValidation}
      onSubmit={(event) => {
        event.preventDefault();
        setErrors({ a: 'Taken' });
      }}
    >
      {fields}
      <Messages errors={errors} />
    </form>
  );
}

test("setErrors in the form's onSubmit shows the error and keeps the text", async () => {
  show(<Refusing />);
  await user.type(control('a'), 'xyz{Enter}');
  expect([shown(), onPage()]).toEqual([{ a: 'Taken' }, { a: 'xyz' }]);
});

function Locking({ config }: { config: Config }) {
  const { refValidation, errors, isSubmitting, isValidating, submitCount } = useRapidForm(config);
  return (
    <form ref={refValidation}>
      <fieldset disabled={isSubmitting || (isValidating && submitCount > 0)}>{fields}</fieldset>
      <Messages errors={errors} />
    </form>
  );
}

test('a form that locks itself while it waits still obeys a failing rule', async () => {
  const check = slow();
  const onSubmit = vi.fn();
  show(<Locking config={{ validations: { a: check.run }, onSubmit }} />);
  fill('a', 'taken');
  press('Save');
  expect(control('a').matches(':disabled')).toBe(true);
  await act(() => check.answer('Taken'));
  expect(shown()).toEqual({ a: 'Taken' });
  expect(onSubmit).not.toHaveBeenCalled();
});

test("a form that locks itself sends every field once, and shows the handler's error", async () => {
  const [check, save] = [slow(), slow<unknown>()];
  show(<Locking config={{ validations: { a: check.run }, onSubmit: save.run }} />);
  fill('a', 'free');
  press('Save');
  await act(() => check.answer(null));
  expect(save.inputs()).toEqual([{ a: 'free', do: 'save' }]);
  await act(() => save.answer({ errors: { a: 'Too late' } }));
  expect([shown(), onPage()]).toEqual([{ a: 'Too late' }, { a: 'free' }]);
});

test.each([
  ['typed', [{ a: 'xyz', do: 'save' }], {}],
  ['refused', [], { a: 'No' }],
])(
  'with an async resolver, a form that locks itself while it waits has its %s text judged',
  async (_, data, answer) => {
    const check = slow<Record<string, string>>();
    const onSubmit = vi.fn();
    show(
      <Locking config={{ resolver: (values) => (values.a ? check.run(values) : {}), onSubmit }} />,
    );
    fill('a', 'xyz');
    await user.click(screen.getByText('Save'));
    await act(() => check.answer(answer));
    expect(onSubmit.mock.calls.map(([sent]) => sent)).toEqual(data);
    expect(shown()).toEqual(answer);
  },
);

test("a held submit reaches the form's onSubmit once, with its values", async () => {
  const check = slow();
  const { sent } = showForm(fields, { validations: { a: check.run } });
  await user.type(control('a'), 'xyz{Enter}{Enter}');
  await act(() => check.answer(null));
  expect(sent).toEqual([{ a: 'xyz' }]);
});

test("the newest render's config.onSubmit is the one that runs", () => {
  const saved: string[] = [];
  const saving = (id: string) => ({ onSubmit: () => saved.push(id) });
  const { update } = showForm(fields, saving('old'));
  update(saving('new'));
  submit();
  expect(saved).toEqual(['new']);
});

test('a handler that rejects shows its message, keeps the text and allows a retry', async () => {
  const save = slow<unknown>();
  showForm(fields, { onSubmit: save.run });
  await user.type(control('a'), 'xyz{Enter}');
  await act(() => save.fail(new Error('Offline')));
  expect(takeReports()).toContain('Offline');
  expect([shown(), onPage()]).toEqual([{ '': 'Offline' }, { a: 'xyz' }]);
  await user.keyboard('{Enter}');
  await act(() => save.answer());
  expect([shown(), onPage()]).toEqual([{}, { a: '' }]);
});

test('answers that come after an unmount are dropped quietly', async () => {
  const check = slow();
  const onSubmit = vi.fn();
  const { unmount } = showForm(fields, { validations: { a: check.run }, onSubmit });
  submit();
  unmount();
  await check.answer(null);
  expect(onSubmit).not.toHaveBeenCalled();
});

function Wizard({ onDone }: { onDone(): void }) {
  const [step, setStep] = useState(1);
  const { refValidation } = useRapidForm();
  return (
    <form
      ref={refValidation}
      onSubmit={(event) => {
        event.preventDefault();
        if (step === 1) setStep(2);
        else onDone();
      }}
    >
      <input key={step} name={`step${step}`} required defaultValue={step === 1 ? 'x' : ''} />
    </form>
  );
}

test("fields that the form's onSubmit brings in are judged by the next submit", () => {
  const onDone = vi.fn();
  show(<Wizard onDone={onDone} />);
  submit();
  submit();
  expect(onDone).not.toHaveBeenCalled();
  fill('step2', 'y');
  submit();
  expect(onDone).toHaveBeenCalledOnce();
});

function Dialog({ onSubmit }: { onSubmit(data: unknown): void }) {
  const [isOpen, setOpen] = useState(true);
  const { refValidation } = useRapidForm({ onSubmit });
  // A browser has React render between two listeners, as `flushSync` does here.
  return (
    isOpen && (
      <form ref={refValidation} onSubmit={() => flushSync(() => setOpen(false))}>
        {fields}
      </form>
    )
  );
}

test('config.onSubmit gets the data of a form that its own onSubmit closes', async () => {
  const onSubmit = vi.fn();
  show(<Dialog onSubmit={onSubmit} />);
  await user.type(control('a'), 'xyz{Enter}');
  expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ a: 'xyz', do: 'save' }]);
});

function Sorter({ seen }: { seen: unknown[] }) {
  const { refValidation, values } = useRapidForm({ resetOnSubmit: false });
  return (
    <form
      ref={refValidation}
      onChange={(event) => event.currentTarget.requestSubmit()}
      onSubmit={(event) => {
        event.preventDefault();
        seen.push(values.sort?.value);
      }}
    >
      <select name="sort">
        <option>new</option>
        <option>old</option>
      </select>
    </form>
  );
}

test('values is fresh in onSubmit when onChange submits', () => {
  const seen: unknown[] = [];
  show(<Sorter seen={seen} />);
  fireEvent.change(control('sort'), { target: { value: 'old' } });
  expect(seen).toEqual(['old']);
});
