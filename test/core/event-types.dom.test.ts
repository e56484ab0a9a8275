import { fireEvent } from '@testing-library/dom';
import { expect, test } from 'vitest';
import { mount } from './mount';
import { blur, control, fill, REQUIRED, submit, user } from './page';

const html = '<input name="a" minlength="3"><input name="b">';

test.each([
  [undefined, [true, true, true]],
  ['input', [true, true, true]],
  ['change', [false, true, true]],
  ['blur', [false, true, true]],
  ['submit', [false, false, true]],
] as const)(
  'with eventType %s, an error shows after typing, leaving, submitting: %j',
  async (eventType, expected) => {
    const { shown } = mount(html, { eventType });
    const seen = [];
    for (const step of [() => user.type(control('a'), 'x'), () => user.tab(), submit]) {
      await step();
      seen.push('a' in shown());
    }
    expect(seen).toEqual(expected);
  },
);

test.each([
  ['input', {}],
  ['change', {}],
  ['blur', { a: REQUIRED }],
] as const)(
  'with eventType %s, passing through an empty field shows %j',
  async (eventType, errors) => {
    const { shown } = mount('<input name="a" required>', { eventType });
    await user.tab();
    await user.tab();
    expect(shown()).toEqual(errors);
  },
);

test.each([
  ['input', 'input'],
  ['input', 'change'],
  ['change', 'change'],
  ['blur', 'blur'],
  ['blur', 'focusOut'],
] as const)('eventType %s answers a lone fireEvent.%s at once', (eventType, event) => {
  const { shown } = mount(html, { eventType });
  fireEvent[event](control('a'), { target: { value: 'x' } });
  expect(shown()).toHaveProperty('a');
});

test("an entry's eventType overrides the form's, for its field only", () => {
  const { shown } = mount('<input name="a" minlength="3"><input name="b" minlength="3">', {
    validations: { a: { eventType: 'blur' } },
  });
  fill('a', 'x');
  fill('b', 'x');
  expect(Object.keys(shown())).toEqual(['b']);
  blur('a');
  expect(shown()).toHaveProperty('a');
});

test.each(['blur', 'change', 'submit'] as const)(
  'with eventType %s, an edit takes a fixed error away and never raises one',
  (eventType) => {
    const { shown } = mount(html, { eventType });
    fill('a', 'x');
    submit();
    fill('a', 'xy');
    expect(shown()).toHaveProperty('a');
    fill('a', 'xyz');
    expect(shown()).toEqual({});
    fill('a', 'x');
    expect(shown()).toEqual({});
  },
);

test('without revalidateOnInput, an error stays until the next event of its own', () => {
  const { shown } = mount(html, { eventType: 'blur', revalidateOnInput: false });
  fill('a', 'x');
  blur('a');
  fill('a', 'xyz');
  expect(shown()).toHaveProperty('a');
  blur('a');
  expect(shown()).toEqual({});
});

test('an event validates its own field only', () => {
  const { state } = mount('<input name="a" required><input name="b" required>');
  fill('a', 'x');
  expect(Object.keys(state().errors)).toEqual(['a']);
});

test('a field with nothing to fail gets an entry only with trackUnvalidatedFields', () => {
  const { state, store } = mount(html);
  fill('b', 'x');
  expect(state().errors).toEqual({});
  store.configure({ trackUnvalidatedFields: true });
  fill('b', 'y');
  expect(state().errors).toEqual({ b: { name: 'b', value: 'y', isInvalid: false, message: '' } });
});
