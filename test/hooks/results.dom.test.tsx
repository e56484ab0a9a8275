import { act } from '@testing-library/react';
import { type SubmitResult, useRapidForm } from 'rapid-form';
import { expect, test } from 'vitest';
import { control, fill, submit } from '../core/page';
import { settle, slow } from '../core/slow';
import { Messages, show, showForm, shown } from './show';

const wait = () => act(settle);

function Answered({ name, result, id }: { name: string; result?: SubmitResult; id?: number }) {
  const { refValidation } = useRapidForm({ result });
  return (
    <form key={id} ref={refValidation} onSubmit={(event) => event.preventDefault()}>
      <input name={name} />
    </form>
  );
}

test("one form's success leaves the text of another that shares the action data", () => {
  const page = (result?: object) => (
    <>
      <Answered name="a" result={result} />
      <Answered name="b" result={result} />
    </>
  );
  const { rerender } = show(page());
  fill('b', 'a long draft');
  fill('a', 'x');
  submit();
  rerender(page({ success: true }));
  expect([control('a').value, control('b').value]).toEqual(['', 'a long draft']);
});

test("the answer to an old form's submit leaves the new form's text", () => {
  const { rerender } = show(<Answered name="a" id={1} />);
  fill('a', 'first');
  submit();
  rerender(<Answered name="a" id={2} />);
  fill('a', 'second');
  rerender(<Answered name="a" id={2} result={{ success: true }} />);
  expect(control('a').value).toBe('second');
});

test("a held submit survives the earlier submit's success", async () => {
  const check = slow<unknown>();
  const config = { validations: { a: check.run }, result: undefined };
  const form = showForm(<input name="a" />, config);
  fill('a', 'one');
  await act(() => check.answer());
  submit();
  fill('a', 'two');
  submit();
  form.update({ ...config, result: { success: true } });
  await act(() => check.answer());
  await wait();
  expect(form.sent).toEqual([{ a: 'one' }, { a: 'two' }]);
});

function InlineResult({ message }: { message?: string }) {
  const { refValidation, errors } = useRapidForm({
    result: message ? { errors: { 'a[0]': message } } : undefined,
  });
  return (
    <form ref={refValidation} onSubmit={(event) => event.preventDefault()}>
      <input name="a.0" />
      <input name="b" required defaultValue="text" />
      <Messages errors={errors} />
    </form>
  );
}

test('a failure that is built during render neither loops nor keeps taking the focus', () => {
  const { rerender } = show(<InlineResult />);
  submit();
  rerender(<InlineResult message="Taken" />);
  expect([shown(), document.activeElement]).toEqual([{ 'a.0': 'Taken' }, control('a.0')]);
  act(() => control('b').focus());
  fill('b', '');
  expect(document.activeElement).toBe(control('b'));
});
