import { expect, test } from 'vitest';
import { asJudged, findViolations, isRequired, ruleViolations } from '../../src/dom/constraints';
import { takeReports } from './console-guard';
import { mount } from './mount';
import { control, fill, submit } from './page';

const codes = (violations) => violations.map(({ code }) => code);

test.each([
  [{ max: '2031-05-06T09:00' }, '2031-05-06 17:30:00', 'max'],
  [{ max: '2031-05-06T09:00' }, '2031-05-06 09:00:00', undefined],
  [{ max: '17:00' }, '17:00:00', undefined],
  [{ min: '22:00', max: '06:00' }, '23:30', undefined],
  [{ min: '22:00', max: '06:00' }, '12:00', 'min'],
  [{ min: '22:00', max: '06:00' }, 'late', 'min'],
  [{ min: 10, max: 5 }, '11', 'max'],
  [{ min: '', max: ' ', maxLength: '' }, '-5', undefined],
  [{ min: Number.NaN, max: null, maxLength: -1 }, 'any', undefined],
  [{ min: 18 }, '1 200', undefined],
  [{ max: 18 }, '1\u202f200', 'max'],
  [{ min: 18 }, '1 20', 'min'],
  [{ min: 18 }, '2031-05-06', 'min'],
  [{ max: '2031-05-06' }, '01-01-2040', 'max'],
  [{ min: '2031-05-06T09:00:00.000Z' }, '2031-05-05', 'min'],
  [{ min: '2031-05-06' }, '2031-05-06T00:00:00.000Z', undefined],
  [{ type: 'email', maxLength: 5, pattern: '\\S+' }, ' a@b.c ', undefined],
  [{ type: 'file' }, 'cv.pdf', undefined],
])('%o on %j gives %s', (rule, text, code) => {
  const { state, sent } = mount('<input name="a">', { validations: { a: rule } });
  fill('a', text);
  submit();
  expect(state().errors.a?.code).toBe(code);
  expect(sent).toHaveLength(code ? 0 : 1);
  expect(ruleViolations([text], rule)[0]?.code).toBe(code);
});

test('a pattern that does not compile is ignored, as by the browser, and the console says why', () => {
  const { sent } = mount('<input name="a" value="x">', { validations: { a: { pattern: '(a' } } });
  submit();
  expect(sent).toEqual([{ a: 'x' }]);
  expect(String(takeReports())).toContain('(a');
});

test('each failing constraint is listed once, the one that shows first', () => {
  mount(
    '<input name="a" type="email" minlength="5" value="x"><input name="a" type="email" value="y">',
  );
  const found = findViolations([...document.querySelectorAll('input')], { pattern: '\\d', min: 1 });
  expect(codes(found)).toEqual(['type', 'minLength', 'pattern', 'min']);
});

test('only the spaces around an email address or a URL are left out of what is judged', () => {
  expect(asJudged(' a@b.c\n', { type: 'email' })).toBe('a@b.c');
  expect(asJudged(' https://a.b ', { type: 'url' })).toBe('https://a.b');
  for (const type of [undefined, 'text', 'color', 'date', 'range', 'file']) {
    expect(asJudged(' a\nb ', { type })).toBe(' a\nb ');
  }
});

test.each([
  ['<input name="a" readonly hidden>', { required: true }, ['required']],
  ['<input name="a" type="checkbox" readonly hidden>', { required: true }, ['required']],
  ['<input name="a" readonly hidden value="x">', { minLength: 2 }, ['minLength']],
  ['<input name="a" readonly hidden required minlength="2" value="x">', {}, []],
  ['<input name="a" readonly hidden disabled>', { required: true }, []],
  ['<input name="a" readonly>', { required: true }, []],
])('%s under %o fails %j', (html, rule, expected) => {
  mount(html);
  expect(codes(findViolations([control('a')], rule))).toEqual(expected);
  expect(isRequired(control('a'), rule)).toBe(expected[0] === 'required');
});
