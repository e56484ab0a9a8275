import { fireEvent, screen } from '@testing-library/dom';
import { expect, test } from 'vitest';
import { mount, place } from './mount';
import { control, fill, posted, REQUIRED, submit, user } from './page';
import { settle, slow } from './slow';

const html = '<input name="a" required value="x"><input name="b">';

const sources = [
  ['setErrors', (store, errors) => store.setErrors(errors)],
  ['a result', (store, errors) => store.configure({ result: { errors } })],
];

test.each(sources)('an error from %s stays until its own field is edited', async (_, raise) => {
  const { store, state, shown } = mount(html, { eventType: 'blur', resolver: () => ({}) });
  raise(store, { a: 'Taken' });
  expect(state().errors.a).toEqual({
    name: 'a',
    value: 'x',
    isInvalid: true,
    message: 'Taken',
    code: 'server',
    errorType: 'invalidFormat',
  });
  await user.click(control('a'));
  await user.type(control('b'), 'y');
  await user.tab();
  await store.validate();
  expect(shown()).toEqual({ a: 'Taken' });
  fill('a', 'y');
  expect(shown()).toEqual({});
});

test.each(sources)('an error from %s goes at the next submit, and never blocks it', (_, raise) => {
  const { store, state, shown, sent } = mount(html, { resetOnSubmit: false });
  raise(store, { a: 'Taken', ghost: 'No', '': 'Sorry' });
  expect(shown()).toEqual({ a: 'Taken', ghost: 'No' });
  expect(state()).toMatchObject({ formError: 'Sorry', isValid: true });
  submit();
  expect(sent).toHaveLength(1);
  expect(shown()).toEqual({});
  expect(state().formError).toBeUndefined();
});

test('a server error does not hide a real failure from the next submit', () => {
  const { store, shown, sent } = mount(html);
  fill('a', '');
  store.setErrors({ a: 'Taken' });
  submit();
  expect(shown()).toEqual({ a: REQUIRED });
  expect(sent).toEqual([]);
});

test('the blur that ends an earlier edit leaves a server error alone', async () => {
  const { store, shown } = mount(html);
  await user.type(control('a'), 'y');
  store.setErrors({ a: 'Taken' });
  await user.tab();
  expect(shown()).toEqual({ a: 'Taken' });
});

test("a group's server error goes when a field beneath it is edited", () => {
  const { store, shown } = mount('<input name="home.city">');
  store.setErrors({ home: 'Unknown' });
  fill('home.city', 'x');
  expect(shown()).toEqual({});
});

test("a handler's error finds its row after rows were renumbered", async () => {
  const save = slow<unknown>();
  const { shown } = mount('<input name="r.0"><input name="r.1">', { onSubmit: save.run });
  submit();
  control('r.0').remove();
  control('r.1').name = 'r.0';
  await save.answer({ errors: { 'r.0': 'First', 'r.1': 'Second' } });
  expect(shown()).toEqual({ 'r.0': 'Second' });
});

test.each([[undefined], [null]])(
  'with result: %s, a valid submit resets nothing yet',
  async (result) => {
    const { sent } = mount(html, { result });
    fill('b', 'y');
    submit();
    await settle();
    expect(sent).toHaveLength(1);
    expect(control('b').value).toBe('y');
  },
);

test.each([
  [{ success: true }, true, ''],
  [{ success: true }, false, 'y'],
  [{ success: false, values: { b: 'other' } }, true, 'y'],
  [{ formError: 'No' }, true, 'y'],
])('the result %j with resetOnSubmit %s leaves %j', (result, resetOnSubmit, text) => {
  const { store } = mount(html, { result: undefined, resetOnSubmit });
  fill('b', 'y');
  submit();
  store.configure({ result });
  expect(control('b').value).toBe(text);
});

test('a result that no submit awaits is new only if its content is', () => {
  const { store, shown } = mount(html);
  const result = { errors: { a: 'Taken' } };
  store.configure({ result });
  fill('a', 'y');
  store.configure({ result: undefined });
  store.configure({ result });
  expect(shown()).toEqual({});
  store.configure({ result: { ...result } });
  expect(shown()).toEqual({});
  store.configure({ result: { errors: { a: 'Reserved' } } });
  expect(shown()).toEqual({ a: 'Reserved' });
});

test('a successful result spares what was typed since the submit, and a draft', () => {
  const { store, form } = mount(`${html}<button formnovalidate>Draft</button>`, {
    result: undefined,
  });
  fill('a', 'sent');
  submit();
  fill('b', 'next');
  store.configure({ result: { success: true } });
  expect(posted(form)).toEqual({ a: 'x', b: 'next' });
  fireEvent.click(screen.getByText('Draft'));
  store.configure({ result: { success: true } });
  expect(control('b').value).toBe('next');
});

test('a success that was there before the form wipes nothing', () => {
  const form = place(html);
  control('b').value = 'early';
  mount(form, { result: { success: true } });
  expect(control('b').value).toBe('early');
});

test('the answers to two submits each spare what was typed after them', () => {
  const { store } = mount(html, { result: undefined });
  submit();
  submit();
  fill('b', 'next');
  store.configure({ result: { success: true } });
  store.configure({ result: { success: true } });
  expect(control('b').value).toBe('next');
});
