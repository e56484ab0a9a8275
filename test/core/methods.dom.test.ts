import { screen } from '@testing-library/dom';
import { createForm } from 'rapid-form/dom';
import { expect, test } from 'vitest';
import { mount } from './mount';
import { control, fill, posted, submit, user } from './page';
import { settle, slow } from './slow';

const html =
  '<input name="a" minlength="3"><input name="g.b" required><input name="g.c" required><input name="gg" required>';

test('getValues reads the DOM now, flat', () => {
  const { store } = mount('<input name="a.b">');
  control('a.b').value = 'x';
  expect(store.getValues()).toEqual({ 'a.b': 'x' });
});

test.each([
  ['<input name="a">', 0, '0'],
  ['<input name="a" value="x">', null, ''],
  ['<input name="a" type="date">', new Date('2026-03-04T00:00Z'), '2026-03-04'],
  ['<input name="a" type="datetime-local">', new Date('2026-03-04T05:06Z'), '2026-03-04T05:06'],
  ['<input name="a" type="checkbox">', true, 'true'],
  ['<input name="a" type="checkbox" checked>', 'false', 'false'],
  [
    '<input name="a" type="radio" value="x" checked><input name="a" type="radio" value="y">',
    '',
    '',
  ],
  [
    '<input name="a" type="checkbox" value="1" checked><input name="a" type="checkbox" value="2">',
    [2],
    ['2'],
  ],
  ['<select name="a" multiple><option selected>x<option>y</select>', ['y'], ['y']],
])('setValue on %s takes %j', (markup, value, expected) => {
  const { store, values, state } = mount(markup);
  store.setValue('a', value);
  expect(store.getValues()).toEqual({ a: expected });
  expect(values()).toEqual({ a: expected });
  expect(state().isDirty).toBe(true);
});

test('setValue raises no error on a field that was never validated, and rechecks one that was', () => {
  const { store, shown } = mount(html);
  store.setValue('a', 'x');
  expect(shown()).toEqual({});
  fill('a', 'y');
  store.setValue('a', 'xyz');
  expect(shown()).toEqual({});
  store.setValue('a', 'x');
  expect(shown()).toHaveProperty('a');
});

test('setValue is an edit: it clears a server error and stands against new defaults', () => {
  const { store, shown } = mount(html);
  store.setErrors({ a: 'Taken' });
  store.setValue('a', 'mine');
  store.configure({ defaultValues: { a: 'theirs' } });
  expect(shown()).toEqual({});
  expect(control('a').value).toBe('mine');
});

test('setValues takes nested or flat values, and leaves other fields alone', () => {
  const { store, values } = mount(html);
  fill('a', 'mine');
  store.setValues({ g: { b: 1 }, gg: 'x', ghost: 'x' });
  store.setValues({ 'g.c': 2 });
  expect(values()).toEqual({ a: 'mine', 'g.b': '1', 'g.c': '2', gg: 'x' });
});

test.each([
  [undefined, ['g.b', 'g.c', 'gg']],
  ['g.b', ['g.b']],
  ['g', ['g.b', 'g.c']],
  [['a', 'gg'], ['gg']],
  ['a', []],
  [[], []],
])(
  'validate(%j) shows the errors of %j, and clearErrors takes just those away',
  async (names, failing) => {
    const { store, shown, state } = mount(html);
    expect(await store.validate(names)).toBe(!failing.length);
    expect(Object.keys(shown())).toEqual(failing);
    expect(state().submitCount).toBe(0);
    submit();
    store.clearErrors(names);
    expect(Object.keys(shown())).toEqual(
      ['g.b', 'g.c', 'gg'].filter((name) => !failing.includes(name)),
    );
  },
);

test.each([
  ['rules', { validations: { a: async () => 'No' } }],
  ['a resolver', { resolver: async () => ({ a: 'No', ghost: 'No' }) }],
])('a silent validate with %s answers and shows nothing', async (_, config) => {
  const { store, state } = mount('<input name="a">', config);
  expect(await store.validate(undefined, { silent: true })).toBe(false);
  await settle();
  expect(state().errors).toEqual({});
  expect(state().isValidating).toBe(false);
});

test.each([
  ['sync', () => ({ a: 'No', c: 'No' })],
  ['async', async () => ({ a: 'No', c: 'No' })],
])(
  'with a %s resolver, validate judges and shows only the names asked for',
  async (_, resolver) => {
    const { store, shown } = mount('<input name="a"><input name="b"><input name="c">', {
      resolver,
    });
    expect(await store.validate('b')).toBe(true);
    expect(await store.validate('a')).toBe(false);
    expect(shown()).toEqual({ a: 'No' });
  },
);

test('validate answers for the text that is there when it ends', async () => {
  const check = slow();
  const { store } = mount('<input name="a">', {
    validations: { a: check.run },
    eventType: 'submit',
  });
  const verdict = store.validate();
  fill('a', 'y');
  await check.answer(null, 0);
  await check.answer('No');
  expect(await verdict).toBe(false);
});

test('two validate calls at once both answer', async () => {
  const { store } = mount('<input name="a"><input name="b">', {
    resolver: async () => ({ b: 'No' }),
  });
  expect(await Promise.all([store.validate('a'), store.validate('b')])).toEqual([true, false]);
});

test('clearErrors with no names takes formError too', () => {
  const { store, state } = mount(html);
  store.setErrors({ '': 'No' });
  store.clearErrors();
  expect(state().formError).toBeUndefined();
});

test.each([
  ['reset()', ({ store }) => store.reset()],
  ['form.reset()', ({ form }) => form.reset()],
  ['a reset button', () => user.click(screen.getByText('Clear'))],
])('%s restores the defaults and clears the state', async (_, reset) => {
  const mounted = mount(
    `${html}<input name="d" value="markup"><button type="reset">Clear</button>`,
    { defaultValues: { a: 'start' } },
  );
  fill('a', 'x');
  fill('d', 'x');
  submit();
  await reset(mounted);
  expect(posted(mounted.form)).toMatchObject({ a: 'start', d: 'markup' });
  expect(mounted.values()).toEqual(posted(mounted.form));
  expect(mounted.state()).toMatchObject({ isDirty: false, submitCount: 0 });
  expect(mounted.state().errors).toEqual({});
});

test('a reset event that the page cancels changes nothing', () => {
  const { form, shown, state } = mount(html);
  form.addEventListener('reset', (event) => event.preventDefault());
  fill('a', 'x');
  form.reset();
  expect(control('a').value).toBe('x');
  expect(shown()).toHaveProperty('a');
  expect(state().isDirty).toBe(true);
});

test('reset(values) replaces the defaults until defaultValues changes in content', () => {
  const { store, form } = mount('<input name="a"><input name="b">', {
    defaultValues: { a: '1', b: '1' },
  });
  store.reset({ a: '2' });
  store.configure({ defaultValues: { a: '1', b: '1' } });
  fill('a', 'x');
  store.reset();
  expect(posted(form)).toEqual({ a: '2', b: '' });
  store.configure({ defaultValues: { a: '3', b: '3' } });
  expect(posted(form)).toEqual({ a: '3', b: '3' });
});

test('resetDirty keeps the text and the errors, and makes the text count as clean', () => {
  const { store, state, shown } = mount(html);
  fill('a', 'x');
  store.resetDirty();
  expect(state().isDirty).toBe(false);
  expect(shown()).toHaveProperty('a');
  fill('a', '');
  expect(state().isDirty).toBe(true);
  fill('a', 'x');
  expect(state().isDirty).toBe(false);
});

test('focus and getElement find a field, and are harmless for a name that has none', () => {
  const { store } = mount(html);
  store.focus('g.c');
  store.focus('ghost');
  expect(document.activeElement).toBe(control('g.c'));
  expect(store.getElement('a')).toBe(control('a'));
  expect(store.getElement('ghost')).toBeNull();
});

test('before attach, the methods are harmless and nothing is valid', async () => {
  const store = createForm();
  store.setValue('a', 'x');
  store.clearErrors();
  store.reset();
  store.resetDirty();
  store.focus('a');
  expect(store.getValues()).toEqual({});
  expect(await store.validate()).toBe(false);
});
