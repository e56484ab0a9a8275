import { expect, test } from 'vitest';
import { mount } from './mount';
import { control, REQUIRED, submit } from './page';
import { settle } from './slow';

test.each([
  ['a.0.b', 'a[0].b'],
  ['a[0].b', 'a.0.b'],
  ['a[0][b]', 'a.0.b'],
  ['a.*.b', 'a[0].b'],
  ['a[*].b', 'a.0.b'],
  ['*.*.b', 'a.0.b'],
  ['a.*', 'a.name'],
])('the key %s rules the field %s, whose error keeps the spelling of the markup', (key, name) => {
  const { shown, state } = mount(`<input name="${name}">`, {
    validations: { [key]: { required: true } },
  });
  submit();
  expect(shown()).toEqual({ [name]: REQUIRED });
  expect(state().numberOfRequiredFields).toBe(1);
});

test('a star matches exactly one segment, and the rest of the key literally', () => {
  const { shown } = mount(
    ['a.0.b', 'a.b', 'a.0.1.b', 'aa.0.b', 'a.0.bb', 'x.a.0.b', 'a-0-b']
      .map((name) => `<input name="${name}">`)
      .join(''),
    {
      validations: { 'a.*.b': () => 'No' },
    },
  );
  submit();
  expect(shown()).toEqual({ 'a.0.b': 'No' });
});

test('a starred rule is told each name, and covers rows added later', () => {
  const { shown, add } = mount('<input name="a.0">', {
    validations: { 'a.*': (_value, _values, name) => name },
  });
  add('<input name="a[1]">');
  submit();
  expect(shown()).toEqual({ 'a.0': 'a.0', 'a[1]': 'a[1]' });
});

test('an exact key comes before a starred one', () => {
  const { shown } = mount('<input name="a.0"><input name="a.1">', {
    validations: { 'a.*': () => 'Any', 'a[0]': () => 'First' },
  });
  submit();
  expect(shown()).toEqual({ 'a.0': 'First', 'a.1': 'Any' });
});

test("a resolver's errors and a rule's reads find a field in either spelling", () => {
  const { shown } = mount('<input name="a[0].b" value="x"><input name="c">', {
    combine: true,
    resolver: () => ({ 'a.0.b': 'No' }),
    validations: { c: (_, values) => values['a.0.b'] },
  });
  submit();
  expect(shown()).toEqual({ 'a[0].b': 'No', c: 'x' });
});

test('the methods find a field in either spelling', async () => {
  const { store, shown } = mount('<input name="a[0].b" minlength="3">');
  store.setValue('a.0.b', 'x');
  expect(store.getElement('a.0.b')).toBe(control('a[0].b'));
  expect(await store.validate('a.0.b')).toBe(false);
  store.setErrors({ 'a.0.b': 'No' });
  expect(shown()).toEqual({ 'a[0].b': 'No' });
  store.clearErrors('a.0');
  expect(shown()).toEqual({});
});

test('a renamed field is judged by the rule of its new name', async () => {
  const { shown } = mount('<input name="a">', { validations: { a: () => 'A', b: () => 'B' } });
  submit();
  control('a').name = 'b';
  await settle();
  expect(shown()).toEqual({ b: 'B' });
});
