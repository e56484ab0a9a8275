import { fireEvent } from '@testing-library/dom';
import { expect, test, vi } from 'vitest';
import { mount } from './mount';
import { control, fill, submit } from './page';
import { settle, slow } from './slow';

test('numberOfRequiredFields counts distinct names, by attribute or by rule', () => {
  const { state, store } =
    mount(`<input name="a" required><input name="b"><input name="c" required disabled>
    <input name="r" type="radio" required><input name="r" type="radio" required><input required>`);
  expect(state().numberOfRequiredFields).toBe(2);
  store.configure({ validations: { a: { required: true }, b: { required: true } } });
  expect(state().numberOfRequiredFields).toBe(3);
});

test.each([
  ['a constraint', '<input name="a" required>', {}],
  ['a rule', '<input name="a">', { validations: { a: (value) => !value && 'No' } }],
  [
    'a cross-field rule',
    '<input name="a"><input name="b">',
    { validations: { b: (_, { a }) => !a && 'No' } },
  ],
  ['a resolver', '<input name="a">', { resolver: ({ a }) => (a ? {} : { ghost: 'No' }) }],
])('isValid follows %s on untouched fields, and shows no error', (_, html, config) => {
  const { state } = mount(html, { eventType: 'submit', ...config });
  expect(state().isValid).toBe(false);
  fill('a', 'x');
  expect(state().isValid).toBe(true);
  fill('a', '');
  expect(state().isValid).toBe(false);
  expect(state().errors).toEqual({});
});

test('isValid follows fields that come, go and get disabled', async () => {
  const { state, add } = mount('<input name="a" required>');
  const seen = [state().isValid];
  for (const change of [
    () => {
      control('a').disabled = true;
    },
    () => add('<input name="b" required>'),
    () => control('b').remove(),
  ]) {
    change();
    await settle();
    seen.push(state().isValid);
  }
  expect(seen).toEqual([false, true, false, true]);
});

test('isValid runs nothing unless it is read, and once if it is', () => {
  const resolver = vi.fn(() => ({}));
  const { state } = mount('<input name="a">', { resolver, eventType: 'submit' });
  fill('a', 'x');
  expect(state().isDirty).toBe(true);
  expect(resolver).not.toHaveBeenCalled();
  expect([state().isValid, state().isValid]).toEqual([true, true]);
  expect(resolver).toHaveBeenCalledOnce();
});

test.each(['rule', 'resolver'])(
  'isValid is false while an async %s is pending, and listeners hear its answer',
  async (kind) => {
    const check = slow<unknown>();
    const { state, store } = mount(
      '<input name="a">',
      kind === 'rule' ? { validations: { a: check.run } } : { resolver: check.run },
    );
    expect(state().isValid).toBe(false);
    const seen: boolean[] = [];
    store.subscribe(() => seen.push(state().isValid));
    await check.answer(null);
    expect(seen.at(-1)).toBe(true);
  },
);

test('reading isValid starts no debounced rule, but counts one that has started', () => {
  vi.useFakeTimers();
  const validation = vi.fn(() => true);
  const { state } = mount('<input name="a">', {
    validations: { a: { debounce: 100, validation } },
  });
  expect(state().isValid).toBe(true);
  vi.runAllTimers();
  expect(validation).not.toHaveBeenCalled();
  fill('a', 'x');
  expect(state().isValid).toBe(false);
  vi.runAllTimers();
  expect(state().isValid).toBe(true);
});

test('isValid is false once a debounced rule has failed on submit', () => {
  const { state } = mount('<input name="a">', {
    validations: { a: { debounce: 100, validation: () => false } },
  });
  expect(state().isValid).toBe(true);
  submit();
  expect(state().isValid).toBe(false);
});

test('isValid is false once a submit has found a custom validity', () => {
  const { state } = mount('<input name="a">');
  expect(state().isValid).toBe(true);
  control('a').setCustomValidity('No');
  submit();
  expect(state().isValid).toBe(false);
});

test('isDirty compares with the default, so undoing an edit makes the form clean', () => {
  const { state } = mount('<input name="a" value="x"><input name="b" type="checkbox">');
  fill('a', 'y');
  fireEvent.click(control('b'));
  fill('a', 'x');
  expect(state().isDirty).toBe(true);
  fireEvent.click(control('b'));
  expect(state().isDirty).toBe(false);
});

test('typing that changes no verdict leaves errors the same object, with the old value', () => {
  const { state } = mount('<input name="a" minlength="5">');
  fill('a', 'x');
  const { errors } = state();
  fill('a', 'xy');
  expect(state().errors).toBe(errors);
  expect(errors.a?.value).toBe('x');
});

test('the state is the same object until something changes, and other entries stay the same', () => {
  const { state } = mount('<input name="a" required><input name="b" required>');
  submit();
  const before = state();
  expect(state()).toBe(before);
  fill('a', 'x');
  expect(state()).not.toBe(before);
  expect(state().values.b).toBe(before.values.b);
  expect(state().errors.b).toBe(before.errors.b);
});

test('a snapshot never changes, even if it is first read much later', async () => {
  const { state, store } = mount('<input name="a" minlength="2"><input name="b">');
  const snapshots = [state()];
  for (const step of [
    () => fill('a', 'x'),
    () => fill('a', 'xy'),
    () => control('b').remove(),
    () => store.reset(),
  ]) {
    step();
    await settle();
    snapshots.push(state());
  }
  expect(
    snapshots.map(({ values, errors, isDirty }) => [
      values.a?.value,
      'b' in values,
      errors.a?.isInvalid,
      isDirty,
    ]),
  ).toEqual([
    ['', true, undefined, false],
    ['x', true, true, true],
    ['xy', true, false, true],
    ['xy', false, false, true],
    ['', false, undefined, false],
  ]);
});
