import { expect, test } from 'vitest';
import { takeReports } from './console-guard';
import { mount } from './mount';
import { submit } from './page';

test('a string replaces the text of its code, and other codes keep theirs', () => {
  const { shown } = mount('<input name="a" required><input name="b" type="email" value="x">', {
    messages: { required: 'Obligatoire' },
  });
  submit();
  expect(shown()).toEqual({ a: 'Obligatoire', b: expect.stringContaining('email') });
});

test.each([
  ['minLength', '<input name="a" minlength="3" value="x">', undefined, '3'],
  ['max', '<input name="a" type="number" max="3" value="4">', undefined, '3'],
  ['pattern', '<input name="a" pattern="y" value="x">', undefined, 'y'],
  ['type', '<input name="a" type="url" value="x">', undefined, 'url'],
  ['min', '<input name="a" value="1">', { min: 3 }, '3'],
  ['custom', '<input name="a">', { validation: () => false }, 'undefined'],
])('a function for %s gets the name, the element and the limit', (code, html, entry, limit) => {
  const { shown } = mount(html, {
    validations: { a: entry },
    messages: { [code]: ({ name, element, limit }) => `${name} ${element.localName} ${limit}` },
  });
  submit();
  expect(shown()).toEqual({ a: `a input ${limit}` });
});

test("an entry's message comes before a translation", () => {
  const { shown } = mount('<input name="a" required>', {
    messages: { required: 'Obligatoire' },
    validations: { a: { message: 'Mine' } },
  });
  submit();
  expect(shown()).toEqual({ a: 'Mine' });
});

test('errors that show change language with the config', () => {
  const inLanguage = (text: string) => ({ messages: { required: () => text } });
  const { shown, store } = mount('<input name="a" required>', inLanguage('Obligatoire'));
  submit();
  store.configure(inLanguage('Pflichtfeld'));
  expect(shown()).toEqual({ a: 'Pflichtfeld' });
});

test('the formError for a rule that throws can be translated', () => {
  const { state } = mount('<input name="a">', {
    messages: { unexpected: 'Oups' },
    validations: { a: () => JSON.parse('{') },
  });
  submit();
  expect(state().formError).toBe('Oups');
  expect(takeReports()).toContain('SyntaxError');
});

test('a message function that throws lets nothing through', () => {
  const { sent } = mount('<input name="a" required>', {
    messages: { required: () => JSON.parse('{') },
  });
  const report = (event: ErrorEvent) => {
    event.preventDefault();
    console.error(event.error);
  };
  window.addEventListener('error', report);
  expect(submit()).toBe(false);
  window.removeEventListener('error', report);
  expect(sent).toEqual([]);
  expect(takeReports()).toContain('SyntaxError');
});
