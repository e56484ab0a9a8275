import { fireEvent } from '@testing-library/dom';
import { createForm } from 'rapid-form/dom';
import { expect, test, vi } from 'vitest';
import { mount, place } from './mount';
import { blur, control, fill, posted, REQUIRED, submit, user } from './page';
import { settle } from './slow';

test('before it is attached, a form object is empty and not valid', () => {
  expect({ ...createForm().getState() }).toEqual({
    values: {},
    errors: {},
    numberOfRequiredFields: 0,
    formError: undefined,
    isValid: false,
    isDirty: false,
    dirtyFields: [],
    isSubmitSuccessful: false,
    isValidating: false,
    isSubmitting: false,
    submitCount: 0,
  });
});

test('values and the required count are right from attach onward, and no error shows', () => {
  const { state } = mount('<input name="a" value="x" required><input name="b" required>');
  expect(state().values).toEqual({ a: { name: 'a', value: 'x' }, b: { name: 'b', value: '' } });
  expect(state().numberOfRequiredFields).toBe(2);
  expect(state().errors).toEqual({});
});

test("attaching turns the browser's bubbles off, and detaching gives them back", () => {
  const { form, store } = mount('<input name="a">');
  expect(form.noValidate).toBe(true);
  store.detach();
  expect(form.noValidate).toBe(false);
});

test("a form's own novalidate outlives a detach", () => {
  const form = place('<input name="a">');
  form.noValidate = true;
  mount(form).store.detach();
  expect(form.noValidate).toBe(true);
});

test('attaching the same form again loses nothing', () => {
  const { form, store, shown, state } = mount('<input name="a" minlength="3">');
  fill('a', 'x');
  store.attach(form);
  expect(shown()).toHaveProperty('a');
  expect(state().isDirty).toBe(true);
});

test('a detached form is left alone, text and all', () => {
  const { store, state, sent } = mount('<input name="a" minlength="3">');
  fill('a', 'x');
  store.detach();
  fill('a', 'xy');
  submit();
  expect(state().errors).toEqual({});
  expect(state().values).toEqual({});
  expect(sent).toEqual([{ a: 'xy' }]);
  expect(control('a').value).toBe('xy');
});

test('typed text survives a detach and a new attach, against defaults too', () => {
  const { form, store, state } = mount('<input name="a"><input name="b">', {
    defaultValues: { a: '1', b: '1' },
  });
  fill('a', 'mine');
  store.detach();
  store.configure({ defaultValues: { a: '2', b: '2' } });
  store.attach(form);
  expect(posted(form)).toEqual({ a: 'mine', b: '2' });
  expect(state().isDirty).toBe(true);
});

test('text typed while the form was detached is not overwritten by a later default', () => {
  const { form, store } = mount('<input name="a">', { defaultValues: { a: '1' } });
  store.detach();
  fill('a', 'mine');
  store.attach(form);
  store.configure({ defaultValues: { a: '2' } });
  expect(control('a').value).toBe('mine');
});

test('attaching another form lets go of the first', () => {
  const { form, store, shown, values, state } = mount('<input name="a" required>');
  submit();
  store.attach(place('<input name="b" value="x">'));
  fill('a', ' ');
  expect(values()).toEqual({ b: 'x' });
  expect(shown()).toEqual({});
  expect(state().submitCount).toBe(0);
  expect(form.noValidate).toBe(false);
});

test('two forms on one page keep apart, even with the same names', () => {
  const first = mount('<input name="a" required>');
  const second = mount('<input name="a" required>');
  fireEvent.input(control('a', 1), { target: { value: 'x' } });
  fireEvent.submit(first.form);
  fireEvent.submit(second.form);
  expect(first.shown()).toEqual({ a: REQUIRED });
  expect(first.sent).toEqual([]);
  expect(second.sent).toEqual([{ a: 'x' }]);
});

test.each([
  [
    'a person',
    async () => {
      await user.type(control('a'), 'x{Enter}');
    },
  ],
  [
    'a script',
    async () => {
      fill('a', 'x');
      submit();
    },
  ],
])(
  'a form attached before it was on the page hands over its values when %s submits',
  async (_, act) => {
    const form = place('<input name="a" required><button>Go</button>');
    form.remove();
    const { sent } = mount(form);
    document.body.append(form);
    await settle();
    await act();
    expect(sent).toEqual([{ a: 'x' }]);
  },
);

test('the newest config applies, laid over the first', () => {
  const { store, shown } = mount('<input name="a">', { eventType: 'blur' });
  store.configure({ validations: { a: () => 'Old' } });
  store.configure({ validations: { a: () => 'New' } });
  fill('a', 'x');
  expect(shown()).toEqual({});
  blur('a');
  expect(shown()).toEqual({ a: 'New' });
});

test('taking a rule away takes its error away', () => {
  const { store, shown } = mount('<input name="a">');
  store.configure({ validations: { a: { required: true } } });
  submit();
  store.configure({});
  expect(shown()).toEqual({});
});

test('a listener hears of changes until it unsubscribes', () => {
  const { store } = mount('<input name="a">');
  const seen: unknown[] = [];
  const stop = store.subscribe(() => seen.push(store.getState().values.a?.value));
  fill('a', 'x');
  stop();
  fill('a', 'y');
  expect(seen).toEqual(['x']);
});

test('a listener for one name, in either spelling, hears of that field only', () => {
  const { store } = mount('<input name="a[0].b"><input name="c">');
  const listener = vi.fn();
  store.subscribe(listener, 'a.0.b');
  fill('c', 'x');
  expect(listener).not.toHaveBeenCalled();
  fill('a[0].b', 'x');
  expect(listener).toHaveBeenCalledOnce();
});

test('a listener may call the methods', () => {
  const { store, values } = mount('<input name="title"><input name="slug">');
  store.subscribe(() => store.setValue('slug', store.getValues().title?.toLowerCase()), 'title');
  fill('title', 'Hello');
  expect(values()).toEqual({ title: 'Hello', slug: 'hello' });
});
