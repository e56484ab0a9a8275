import { expect, test, vi } from 'vitest';
import { mount } from './mount';
import { blur, control, fill, REQUIRED, submit } from './page';
import { settle } from './slow';

test('a field that a script adds is picked up', async () => {
  const { add, values, state } = mount('<input name="a">');
  add('<div><input name="b" value="x" required></div>');
  await settle();
  expect(values()).toEqual({ a: '', b: 'x' });
  expect(state().numberOfRequiredFields).toBe(1);
});

test('a field is validated on an event that comes at once after it was added', () => {
  const { add, shown } = mount('');
  add('<input name="b" type="email">');
  fill('b', 'x');
  expect(shown()).toHaveProperty('b');
});

test('a field blurred at once after it was added is validated', () => {
  const { add, shown } = mount('', { eventType: 'blur' });
  add('<input name="b" required>');
  blur('b');
  expect(shown()).toEqual({ b: REQUIRED });
});

test('a field added just before a submit blocks it', () => {
  const { add, sent, shown } = mount('<input name="a">');
  add('<input name="b" required>');
  submit();
  expect(sent).toEqual([]);
  expect(shown()).toEqual({ b: REQUIRED });
});

test("a removed field's value and error go with it, and it no longer blocks", async () => {
  const { state, sent } = mount('<input name="a" value="x"><input name="b" required>');
  submit();
  control('b').remove();
  await settle();
  expect(state().values).not.toHaveProperty('b');
  expect(state().errors).not.toHaveProperty('b');
  expect(state().numberOfRequiredFields).toBe(0);
  submit();
  expect(sent).toEqual([{ a: 'x' }]);
});

test('a new element under an old name starts with no error', async () => {
  const { add, shown } = mount('<input name="a" required>');
  submit();
  control('a').remove();
  add('<input name="a" required>');
  await settle();
  expect(shown()).toEqual({});
});

test('an error follows its row when rows are renumbered', async () => {
  const { shown, values } = mount(
    '<input name="r.0" value="x" required><input name="r.1" required><input name="r.2" value="z" required>',
  );
  submit();
  control('r.0').remove();
  control('r.1').name = 'r.0';
  control('r.2').name = 'r.1';
  await settle();
  expect(shown()).toEqual({ 'r.0': REQUIRED });
  expect(values()).toEqual({ 'r.0': '', 'r.1': 'z' });
});

test('two fields that swap names swap errors', async () => {
  const { state, shown } = mount(
    '<input name="r.0" required><input name="r.1" value="x" required>',
  );
  submit();
  const [first, second] = [control('r.0'), control('r.1')];
  first.name = 'r.1';
  second.name = 'r.0';
  await settle();
  expect(shown()).toEqual({ 'r.1': REQUIRED });
  expect(state().errors['r.1']?.name).toBe('r.1');
});

test('a field that moves within the form keeps its error', async () => {
  const { form, shown } = mount('<input name="a" required><input name="b">');
  submit();
  form.append(control('a'));
  await settle();
  expect(shown()).toEqual({ a: REQUIRED });
});

test('a control becomes a field when it gets a name, and stops when it loses it', async () => {
  const { form, values } = mount('<input value="x">');
  const input = form.querySelector('input') as HTMLInputElement;
  input.name = 'a';
  await settle();
  expect(values()).toEqual({ a: 'x' });
  input.removeAttribute('name');
  await settle();
  expect(values()).toEqual({});
});

test('an error goes when its constraint does', async () => {
  const { shown, state } = mount('<input name="a" required>');
  submit();
  control('a').required = false;
  await settle();
  expect(shown()).toEqual({});
  expect(state().numberOfRequiredFields).toBe(0);
});

test('showing a password keeps its text and its error', async () => {
  const { shown, values } = mount('<input name="a" type="password" minlength="8">');
  fill('a', 'short');
  control('a').type = 'text';
  await settle();
  expect(values()).toEqual({ a: 'short' });
  expect(shown()).toHaveProperty('a');
});

test.each([
  '__proto__',
  'constructor',
  'prototype',
  'a.__proto__.b',
  'a[__proto__][b]',
  '__proto__.b',
])('a field named %s is ignored', (name) => {
  const onSubmit = vi.fn();
  const { values, store } = mount(`<input name="${name}"><input name="ok">`, { onSubmit });
  fill(name, 'x');
  expect(values()).toEqual({ ok: '' });
  expect(store.getValues()).toEqual({ ok: '' });
  submit();
  expect(onSubmit.mock.calls[0]?.[0]).toEqual({ ok: '' });
  expect({}).not.toHaveProperty('b');
});

test.each([
  'car.constructor',
  'toString',
  'valueOf',
  'hasOwnProperty',
  'elements',
  'reset',
  'submit',
  'length',
  'name',
  'then',
  '0',
  'first name',
  'prénom',
  'a.',
  'a..b',
  'a[',
  'a*b',
])('a field named "%s" is read, judged, submitted and reset', (name) => {
  const { shown, sent, state } = mount(`<input name="${name}">`, {
    defaultValues: {},
    validations: {
      [name]: (value, values) => (value === 'ok' && values[name] === 'ok' ? null : 'No'),
    },
  });
  expect(control(name).value).toBe('');
  submit();
  expect(Object.entries(shown())).toEqual([[name, 'No']]);
  fill(name, 'ok');
  expect(state().values[name]).toEqual({ name, value: 'ok' });
  submit();
  expect(sent.map(Object.entries)).toEqual([[[name, 'ok']]]);
  expect(control(name).value).toBe('');
});

test('a field named like a member of every object finds no rule or default there', () => {
  const onSubmit = vi.fn();
  mount('<input name="toString"><input name="car.constructor"><input name="list.length">', {
    validations: {},
    defaultValues: { car: {} },
    onSubmit,
  });
  submit();
  expect(JSON.stringify(onSubmit.mock.calls[0]?.[0])).toBe(
    '{"toString":"","car":{"constructor":""},"list":{"length":""}}',
  );
});

test('a path through constructor.prototype makes plain data', () => {
  const onSubmit = vi.fn();
  mount('<input name="a.constructor.prototype.polluted" value="x">', { onSubmit });
  submit();
  expect(onSubmit.mock.calls[0]?.[0].a.constructor.prototype.polluted).toBe('x');
  expect({}).not.toHaveProperty('polluted');
});
