import { fireEvent } from '@testing-library/dom';
import { expect, test, vi } from 'vitest';
import { takeReports } from './console-guard';
import { mount } from './mount';
import { control, fill, REQUIRED, submit, user } from './page';
import { settle } from './slow';

test.each([
  ['required', { required: true }, ' ', 'x'],
  ['type', { type: 'email' }, 'x', 'x@y.z'],
  ['type', { type: 'url' }, 'x', 'https://example.com'],
  ['type', { type: 'number' }, '1x', '1.5'],
  ['type', { type: 'date' }, '2026-02-30', '2026-02-28'],
  ['pattern', { pattern: 'a|b' }, 'ab', 'b'],
  ['pattern', { pattern: '[\\w-]+' }, 'a b', 'a-b'],
  ['pattern', { pattern: /\d+/ }, 'x1', '1'],
  ['pattern', { pattern: /ab/gi }, 'abab', 'AB'],
  ['minLength', { minLength: 2 }, 'x', 'xy'],
  ['maxLength', { maxLength: 0 }, 'x', ''],
  ['min', { min: 0 }, '-1', '0'],
  ['min', { min: 9 }, 'many', '10'],
  ['min', { min: 18 }, 'Infinity', '18'],
  ['min', { min: 18 }, '0x20', '32'],
  ['max', { max: '10' }, '11', '9'],
  ['min', { min: '2026-01-02' }, '2026-01-01', '2026-01-02'],
  ['min', { min: '2026-01-02' }, 'soon', '2026-01-03'],
  ['max', { max: '2026-01-02' }, '01/01/2030', '2026-01-01'],
  ['max', { max: '17:00' }, '17:01', '09:00'],
])('%s as %o refuses %j and takes %j, on a hidden input too', (code, entry, bad, good) => {
  const { state, sent } = mount('<input name="a"><input name="b" type="hidden">', {
    validations: { a: entry, b: entry },
  });
  fill('a', bad);
  control('b').value = bad;
  submit();
  expect([state().errors.a?.code, state().errors.b?.code]).toEqual([code, code]);
  fill('a', good);
  control('b').value = good;
  submit();
  expect(sent).toEqual([{ a: good, b: good }]);
});

test('constraint keys other than required let a blank pass', () => {
  const { sent } = mount('<input name="a">', {
    validations: { a: { type: 'email', pattern: 'x', minLength: 3, min: 1 } },
  });
  submit();
  expect(sent).toHaveLength(1);
});

test('an entry adds to the attributes and cannot loosen them', () => {
  const { shown } = mount('<input name="a" required><input name="b" minlength="3" value="xy">', {
    validations: { a: { required: false, validation: () => true }, b: { minLength: 1 } },
  });
  submit();
  expect(Object.keys(shown())).toEqual(['a', 'b']);
});

test.each([
  ['a lone box', '<input name="a" type="checkbox">'],
  [
    'a set of boxes',
    '<input name="a" type="checkbox" value="x"><input name="a" type="checkbox" value="y">',
  ],
  [
    'a radio group',
    '<input name="a" type="radio" value="x"><input name="a" type="radio" value="y">',
  ],
])('required on %s asks for one tick', (_, html) => {
  const { shown } = mount(html, { validations: { a: { required: true } } });
  submit();
  expect(shown()).toEqual({ a: REQUIRED });
  fireEvent.click(control('a'));
  expect(shown()).toEqual({});
});

test('a ticked box that is disabled, and so not submitted, does not satisfy required', () => {
  const { sent } = mount(
    '<input name="a" type="checkbox" value="x" checked disabled><input name="a" type="checkbox" value="y">',
    { validations: { a: { required: true } } },
  );
  submit();
  expect(sent).toEqual([]);
});

test.each([[true], [1], [{}], [['match']]])('a validation that returns %j passes', (result) => {
  const { sent } = mount('<input name="a">', { validations: { a: { validation: () => result } } });
  submit();
  expect(sent).toHaveLength(1);
});

test.each([[false], [0], [null], [undefined], ['']])(
  'a validation that returns %j fails',
  (result) => {
    const { state, sent } = mount('<input name="a">', {
      validations: { a: { validation: () => result } },
    });
    submit();
    expect(state().errors.a).toMatchObject({
      code: 'custom',
      message: expect.stringMatching(/\w/),
    });
    expect(sent).toEqual([]);
  },
);

test('message covers any failure, but a string from validation comes first', () => {
  const { shown } = mount('<input name="a" required>', {
    validations: {
      a: { message: 'Any', validation: ({ value }) => (value === 'own' ? 'Own' : value !== 'bad') },
    },
  });
  for (const [value, message] of [
    ['', 'Any'],
    ['bad', 'Any'],
    ['own', 'Own'],
  ] as const) {
    fill('a', value);
    expect(shown()).toEqual({ a: message });
  }
});

test("validation gets the value, the name, flat values, the form's collection and a signal", () => {
  const seen = vi.fn();
  const { form } = mount('<input name="a[0]"><input name="b.c" value="y">', {
    validations: {
      'a.0': { validation: (input) => seen({ ...input, values: { ...input.values } }) },
    },
  });
  fill('a[0]', 'x');
  const { formElements, ...rest } = seen.mock.calls[0][0];
  expect(formElements).toBe(form.elements);
  expect(rest).toEqual({
    name: 'a[0]',
    value: 'x',
    values: { 'a[0]': 'x', 'b.c': 'y' },
    signal: expect.any(AbortSignal),
  });
});

test('validation runs once per event, even when a constraint fails', async () => {
  const validation = vi.fn(() => true);
  mount('<input name="a" minlength="9">', { validations: { a: { validation } } });
  await user.type(control('a'), 'abc');
  await user.tab();
  expect(validation).toHaveBeenCalledTimes(3);
  submit();
  await settle();
  expect(validation).toHaveBeenCalledTimes(4);
});

test.each([
  ['box', '<input name="a" type="checkbox">', () => user.click(control('a'))],
  [
    'select',
    '<select name="a"><option>x<option>y</select>',
    () => user.selectOptions(control('a'), 'y'),
  ],
])('validation runs once for a pick in a %s', async (_, html, pick) => {
  const validation = vi.fn(() => true);
  mount(html, { validations: { a: { validation } } });
  await pick();
  expect(validation).toHaveBeenCalledOnce();
});

test('an entry whose field is absent or disabled does nothing', () => {
  const rule = vi.fn(() => 'No');
  const { sent, state } = mount('<input name="off" disabled>', {
    validations: { gone: { required: true, validation: rule }, off: rule },
  });
  expect(state().numberOfRequiredFields).toBe(0);
  submit();
  expect(sent).toHaveLength(1);
  expect(rule).not.toHaveBeenCalled();
});

test("a read-only field's rule still runs", () => {
  const { shown } = mount('<input name="a" readonly>', { validations: { a: () => 'No' } });
  submit();
  expect(shown()).toEqual({ a: 'No' });
});

test('a rule that throws blocks the submit, keeps the input, is reported, and may recover', () => {
  const { state, sent } = mount('<input name="a">', {
    validations: { a: { validation: ({ value }) => JSON.parse(value) } },
  });
  fill('a', '{');
  submit();
  expect(sent).toEqual([]);
  expect(state().formError).toBeTruthy();
  expect(control('a').value).toBe('{');
  expect(takeReports()).toContain('SyntaxError');
  fill('a', '{}');
  expect(state().formError).toBeUndefined();
  submit();
  expect(sent).toEqual([{ a: '{}' }]);
});
