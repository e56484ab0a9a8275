import { expect, test, vi } from 'vitest';
import { mount } from './mount';
import { control, fill, REQUIRED, submit } from './page';

const broken = [
  ['required', '<input name="a" required>', '', 'x'],
  ['required', '<input name="a" required>', ' \t\u00a0', ' x '],
  ['required', '<textarea name="a" required></textarea>', '\n', 'x'],
  ['type', '<input name="a" type="email">', 'x', 'x@y.z'],
  ['type', '<input name="a" type="url">', 'x', 'https://example.com'],
  ['pattern', '<input name="a" pattern="\\d+">', '1x', '12'],
  ['minLength', '<input name="a" minlength="3">', 'xy', 'xyz'],
  ['minLength', '<textarea name="a" minlength="3"></textarea>', 'xy', ''],
  ['maxLength', '<input name="a" maxlength="2">', 'xyz', 'xy'],
  ['min', '<input name="a" type="number" min="5">', '4', '5'],
  ['max', '<input name="a" type="number" max="5">', '6', '5'],
  ['min', '<input name="a" type="date" min="2026-01-02">', '2026-01-01', '2026-01-02'],
  ['step', '<input name="a" type="number" step="5">', '7', '10'],
  ['step', '<input name="a" type="number">', '1.5', '2'],
];

test.each(broken)('%s shows for %s holding %j, and goes with %j', (code, html, bad, good) => {
  const { state } = mount(html);
  fill('a', bad);
  expect(state().errors.a).toEqual({
    name: 'a',
    value: bad,
    isInvalid: true,
    code,
    message: expect.stringMatching(/\w/),
    errorType: 'invalidFormat',
  });
  fill('a', good);
  expect(state().errors.a).toEqual({ name: 'a', value: good, isInvalid: false, message: '' });
});

test.each(broken)(
  '%s blocks %s that a script set to %j, beside a resolver too',
  (code, html, bad) => {
    const { state, sent } = mount(html, { resolver: () => ({}) });
    control('a').value = bad;
    submit();
    expect(sent).toEqual([]);
    expect(state().errors.a?.code).toBe(code);
  },
);

test('each constraint has a message of its own, which names its limit', () => {
  const { shown } =
    mount(`<input name="required" required><input name="email" type="email" value="x">
    <input name="url" type="url" value="x"><input name="pattern" pattern="y" value="x">
    <input name="short" minlength="11" value="x"><input name="long" maxlength="2" value="xyz">
    <input name="low" type="number" min="13" value="1"><input name="high" type="number" max="14" value="99">`);
  submit();
  expect(new Set(Object.values(shown())).size).toBe(8);
  expect(shown()).toMatchObject({
    short: expect.stringContaining('11'),
    long: expect.stringContaining('2'),
    low: expect.stringContaining('13'),
    high: expect.stringContaining('14'),
  });
});

test.each([
  ['box', '<input name="a" type="checkbox" required>'],
  [
    'radio group',
    '<input name="a" type="radio" value="x"><input name="a" type="radio" value="y" required>',
  ],
  ['select', '<select name="a" required><option value="">Pick<option>x</select>'],
  ['multiple select', '<select name="a" required multiple><option>x</select>'],
  ['file input', '<input name="a" type="file" required>'],
  ['second input of a name', '<input name="a" value="x" required><input name="a" required>'],
])('an empty required %s blocks the submit', (_, html) => {
  const { shown, sent, state } = mount(html);
  submit();
  expect(shown()).toEqual({ a: REQUIRED });
  expect(state().numberOfRequiredFields).toBe(1);
  expect(sent).toEqual([]);
});

test('there are no hidden rules: names and optional blanks mean nothing', () => {
  const { sent } =
    mount(`<input name="email" value="x"><input name="password" type="password" value="1">
    <input name="tel" type="tel" value="words"><input name="blank" type="email" minlength="3" pattern="x">`);
  submit();
  expect(sent).toHaveLength(1);
});

test('a custom validity blocks the submit with its own text, until it is taken back', () => {
  const { state, sent } = mount('<input name="a">');
  control('a').setCustomValidity('Not today');
  submit();
  expect(state().errors.a).toMatchObject({ code: 'custom', message: 'Not today' });
  control('a').setCustomValidity('');
  submit();
  expect(sent).toHaveLength(1);
});

test("a custom validity that the page's input listener sets shows at once", () => {
  const { shown } = mount('<input name="a">');
  control('a').addEventListener('input', () => control('a').setCustomValidity('No'));
  fill('a', 'x');
  expect(shown()).toEqual({ a: 'No' });
});

test.each([
  ['an entry', { validations: { a: { message: 'Mine' } } }],
  ['a rule', { validations: { a: () => 'Mine' } }],
  ['a resolver', { resolver: () => ({ a: 'Mine' }) }],
])('the message of %s wins over a built-in one, except for unparsable text', (_, config) => {
  const { state, shown } = mount('<input name="a" type="number" required>', config);
  submit();
  expect(shown()).toEqual({ a: 'Mine' });
  // jsdom cannot hold text that a number input refuses.
  vi.spyOn(control('a').validity, 'badInput', 'get').mockReturnValue(true);
  fill('a', '');
  expect(state().errors.a).toMatchObject({
    code: 'badInput',
    message: expect.stringContaining('number'),
  });
});

test('disabled and read-only fields cause no built-in error', () => {
  const { sent } = mount(
    '<input name="a" required disabled><input name="b" required readonly><fieldset disabled><input name="c" required></fieldset>',
  );
  submit();
  expect(sent).toEqual([{ b: '' }]);
});

test('a field enabled just before a submit blocks it', () => {
  const { sent } = mount('<input name="a" disabled>', { validations: { a: () => 'No' } });
  control('a').disabled = false;
  submit();
  expect(sent).toEqual([]);
});
