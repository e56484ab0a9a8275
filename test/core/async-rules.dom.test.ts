import { fireEvent } from '@testing-library/dom';
import { expect, test, vi } from 'vitest';
import { takeReports } from './console-guard';
import { mount } from './mount';
import { blur, control, fill, submit } from './page';
import { settle, slow } from './slow';

const html = '<input name="a"><input name="b">';

test("an async rule's answer shows when it comes", async () => {
  const check = slow();
  const { state, shown } = mount(html, { validations: { a: check.run } });
  fill('a', 'x');
  expect(state()).toMatchObject({ isValidating: true, errors: {} });
  await check.answer('Taken');
  expect(shown()).toEqual({ a: 'Taken' });
  expect(state().isValidating).toBe(false);
});

test.each([[[0, 1]], [[1, 0]]])('only the newest answer counts, in the order %j', async (order) => {
  const check = slow();
  const { shown } = mount(html, { validations: { a: check.run } });
  fill('a', 'x');
  fill('a', 'y');
  for (const index of order) {
    await check.answer(`Answer ${index}`, index);
    expect(shown().a).not.toBe('Answer 0');
  }
  expect(shown()).toEqual({ a: 'Answer 1' });
});

test('a newer edit aborts the signal, and the rejection that follows is not reported', async () => {
  const check = slow<AbortSignal>();
  const { state } = mount(html, {
    validations: { a: { validation: ({ signal }) => check.run(signal) } },
  });
  fill('a', 'x');
  fill('b', 'x');
  expect(check.inputs()[0]?.aborted).toBe(false);
  fill('a', 'y');
  expect(check.inputs().map((signal) => signal.aborted)).toEqual([true, false]);
  await check.fail(new DOMException('Aborted', 'AbortError'), 0);
  expect(state().formError).toBeUndefined();
});

test('an error stays while it is being checked again', async () => {
  const check = slow();
  const { shown } = mount(html, { validations: { a: check.run } });
  fill('a', 'x');
  await check.answer('Taken');
  fill('a', 'y');
  expect(shown()).toEqual({ a: 'Taken' });
  await check.answer(null);
  expect(shown()).toEqual({});
});

test('a debounced rule runs once, after the last edit has waited its time', () => {
  vi.useFakeTimers();
  const validation = vi.fn(({ value }) => value);
  const { shown, state } = mount(html, { validations: { a: { debounce: 300, validation } } });
  fill('a', 'x');
  vi.advanceTimersByTime(299);
  fill('a', 'xy');
  vi.advanceTimersByTime(299);
  expect(validation).not.toHaveBeenCalled();
  expect(state().isValidating).toBe(true);
  vi.advanceTimersByTime(1);
  expect(validation).toHaveBeenCalledOnce();
  expect(shown()).toEqual({ a: 'xy' });
});

test('a debounced rule never runs for a field that fails something else', () => {
  vi.useFakeTimers();
  const validation = vi.fn();
  const { state } = mount(html, {
    validations: { a: { minLength: 3, debounce: 300, validation } },
  });
  fill('a', 'xyz');
  fill('a', 'xy');
  expect(state().errors.a?.code).toBe('minLength');
  vi.runAllTimers();
  submit();
  expect(validation).not.toHaveBeenCalled();
});

test('a submit skips the wait', async () => {
  const check = slow<unknown>();
  const { sent } = mount(html, { validations: { a: { debounce: 60_000, validation: check.run } } });
  fill('a', 'x');
  submit();
  await check.answer(true);
  expect(sent).toEqual([{ a: 'x', b: '' }]);
  expect(check.calls).toHaveLength(1);
});

test('a submit reuses a running check', async () => {
  const check = slow();
  const { sent } = mount(html, { validations: { a: check.run } });
  fill('a', 'x');
  submit();
  await check.answer(null);
  expect(sent).toHaveLength(1);
  expect(check.calls).toHaveLength(1);
});

test.each([
  [null, 1],
  ['Taken', 0],
])('a submit reuses the finished answer %j', async (answer, count) => {
  const check = slow();
  const { sent } = mount(html, { validations: { a: check.run } });
  fill('a', 'x');
  await check.answer(answer);
  fill('b', 'x');
  submit();
  expect(sent).toHaveLength(count);
  expect(check.calls).toHaveLength(1);
});

test.each([
  ['its field is edited', () => fill('a', 'y'), 'y '],
  ['a field that it read is edited', () => fill('b', 'y'), 'x y'],
  [
    'a script sets its field',
    () => {
      control('a').value = 'y';
    },
    'y ',
  ],
  [
    'a script sets a field that it read',
    () => {
      control('b').value = 'y';
    },
    'x y',
  ],
  ['a field that it read is removed', () => control('b').remove(), 'x undefined'],
])('a submit asks again after %s', async (_, change, input) => {
  const check = slow();
  const { sent } = mount(html, {
    eventType: 'blur',
    validations: { a: (value, values) => check.run(`${value} ${values.b}`) },
  });
  fill('a', 'x');
  blur('a');
  await check.answer(null);
  change();
  submit();
  expect(check.inputs()).toEqual(['x ', input]);
  await check.answer('Taken');
  expect(sent).toEqual([]);
});

test('a submit asks again about another file of the same name', async () => {
  const check = slow<number>();
  const { sent } = mount('<input name="a" type="file">', {
    validations: { a: { validation: () => check.run(control('a').files?.[0]?.size ?? 0) } },
  });
  fireEvent.change(control('a'), { target: { files: [new File(['x'], 'photo.jpg')] } });
  await check.answer(true);
  fireEvent.change(control('a'), { target: { files: [new File(['too large'], 'photo.jpg')] } });
  submit();
  expect(check.inputs()).toEqual([1, 9]);
  expect(sent).toEqual([]);
});

test('a check that rejects blocks the submit, and the next submit asks again', async () => {
  const check = slow();
  const { sent, state } = mount(html, { validations: { a: check.run } });
  fill('a', 'x');
  submit();
  await check.fail(new Error('Offline'));
  expect(takeReports()).toContain('Offline');
  expect(state()).toMatchObject({ formError: expect.any(String), isValidating: false });
  expect(sent).toEqual([]);
  submit();
  await check.answer(null);
  expect(sent).toEqual([{ a: 'x', b: '' }]);
});

test('validate() always asks afresh', async () => {
  const check = slow();
  const { store } = mount(html, { validations: { a: check.run } });
  fill('a', 'x');
  await check.answer(null);
  const verdict = store.validate();
  await check.answer('Taken');
  expect(await verdict).toBe(false);
  expect(check.calls).toHaveLength(2);
});

test('an answer follows its row when rows are renumbered', async () => {
  const check = slow();
  const { shown } = mount('<input name="r.0"><input name="r.1">', {
    validations: { 'r.*': check.run },
  });
  fill('r.1', 'x');
  control('r.0').remove();
  control('r.1').name = 'r.0';
  await settle();
  await check.answer('Taken');
  expect(shown()).toEqual({ 'r.0': 'Taken' });
});
