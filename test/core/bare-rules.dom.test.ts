import { fireEvent } from '@testing-library/dom';
import { expect, test, vi } from 'vitest';
import { takeReports } from './console-guard';
import { mount } from './mount';
import { control, fill, REQUIRED, submit } from './page';
import { settle } from './slow';

test('a bare rule gets the value, the values and the name, and returns the message', () => {
  const { state } = mount('<input name="a"><input name="b" value="y">', {
    validations: { a: (value, values, name) => `${value} ${values.b} ${name}` },
  });
  fill('a', 'x');
  expect(state().errors.a).toMatchObject({ isInvalid: true, code: 'custom', message: 'x y a' });
});

test.each([[null], [undefined], [false]] as const)('a bare rule passes with %s', (result) => {
  const { state } = mount('<input name="a">', { validations: { a: () => result } });
  fill('a', 'x');
  expect(state().errors.a).toMatchObject({ isInvalid: false, message: '' });
});

test.each([
  ['returns', () => true],
  ['resolves to', async () => true],
])('a bare rule that %s true blocks the submit and says what to write', async (_, rule) => {
  const { sent, state } = mount('<input name="age">', { validations: { age: rule as never } });
  submit();
  await settle();
  expect(sent).toEqual([]);
  expect(state().formError).toBeTruthy();
  expect(takeReports()).toMatch(/"age" returned true.*null/);
});

test('a bare rule that passes leaves the attributes in force', () => {
  const { shown } = mount('<input name="a" required>', { validations: { a: () => null } });
  submit();
  expect(shown()).toEqual({ a: REQUIRED });
});

test('the rule of a list-valued field gets the list', () => {
  const { shown } = mount(
    '<input name="a[]" type="checkbox" value="x"><input name="a[]" type="checkbox" value="y">',
    {
      validations: { a: (value) => JSON.stringify(value) },
    },
  );
  fireEvent.click(control('a[]', 1));
  expect(shown()).toEqual({ 'a[]': '["y"]' });
});

test('a rule that sorts its list in place changes neither the state nor the data', () => {
  const onSubmit = vi.fn();
  const { values } = mount('<input name="a" value="z"><input name="a" value="b">', {
    validations: { a: (value) => (value as unknown as string[]).sort().length < 2 && 'Two' },
    resetOnSubmit: false,
    onSubmit,
  });
  submit();
  expect(onSubmit.mock.calls[0]?.[0]).toEqual({ a: ['z', 'b'] });
  expect(values()).toEqual({ a: ['z', 'b'] });
});
