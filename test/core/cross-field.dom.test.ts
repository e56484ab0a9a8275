import { expect, test, vi } from 'vitest';
import { mount } from './mount';
import { blur, control, fill, submit } from './page';
import { settle } from './slow';

const html = '<input name="password"><input name="again"><input name="other">';
const bare = (value: string, values: Record<string, string>) =>
  value !== values.password && 'No match';

test.each([
  ['a bare rule', bare],
  ['values', { validation: ({ value, values }) => value === values.password || 'No match' }],
  [
    'formElements',
    {
      validation: ({ value, formElements }) => value === formElements.password.value || 'No match',
    },
  ],
  ['a copy of values', (value, values) => bare(value, { ...values })],
  ['values after an await', async (value, values) => bare(await value, values)],
])('a rule that reads another field through %s follows it, once validated', async (_, again) => {
  const { shown } = mount(html, { validations: { again } });
  for (const [name, value, errors] of [
    ['password', 'x', {}],
    ['again', 'x', {}],
    ['password', 'xy', { again: 'No match' }],
    ['password', 'x', {}],
  ] as const) {
    fill(name, value);
    await settle();
    expect(shown()).toEqual(errors);
  }
});

test('a rule is left alone by a field that it did not read, unless it read formElements', () => {
  const narrow = vi.fn(bare);
  const wide = vi.fn(({ formElements }) => formElements.length);
  mount(html, { validations: { again: narrow, password: { validation: wide } } });
  fill('password', 'x');
  fill('again', 'x');
  vi.clearAllMocks();
  fill('other', 'x');
  expect(narrow).not.toHaveBeenCalled();
  expect(wide).toHaveBeenCalledOnce();
});

test('what a rule reads may change from run to run', () => {
  const { shown } = mount(
    '<input name="use" value="a"><input name="a"><input name="b"><input name="c">',
    {
      validations: { c: (_, values) => values[values.use as string] },
    },
  );
  fill('c', 'x');
  fill('use', 'b');
  fill('b', 'From b');
  expect(shown()).toEqual({ c: 'From b' });
});

test('two rules that read each other run once each', () => {
  const a = vi.fn((value, values) => value === values.b && 'Same');
  const b = vi.fn((value, values) => value === values.a && 'Same');
  const { shown } = mount('<input name="a"><input name="b">', { validations: { a, b } });
  submit();
  vi.clearAllMocks();
  fill('a', 'x');
  expect(shown()).toEqual({});
  expect([a.mock.calls.length, b.mock.calls.length]).toEqual([1, 1]);
});

test('a rule runs again when a field that it looked for comes or goes', async () => {
  const { shown, add } = mount('<input name="a">', { validations: { a: (_, values) => values.b } });
  fill('a', 'x');
  add('<input name="b" value="Here">');
  await settle();
  expect(shown()).toEqual({ a: 'Here' });
  control('b').remove();
  await settle();
  expect(shown()).toEqual({});
});

test('on blur, typing in the other field clears the error and leaving it raises one', () => {
  const { shown } = mount(html, { eventType: 'blur', validations: { again: bare } });
  fill('again', 'x');
  blur('again');
  fill('password', 'x');
  expect(shown()).toEqual({});
  fill('password', 'xy');
  expect(shown()).toEqual({});
  blur('password');
  expect(shown()).toEqual({ again: 'No match' });
});

test('setValue on the other field rechecks the rule', () => {
  const { shown, store } = mount(html, { validations: { again: bare } });
  fill('again', 'x');
  store.setValue('password', 'x');
  expect(shown()).toEqual({});
});
