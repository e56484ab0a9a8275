import { type } from 'arktype';
import { createForm } from 'rapid-form/dom';
import { expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { mount } from './mount';
import { submit } from './page';

test.each([
  ['a div', document.createElement('div'), /<form>.*<div>/],
  ['null', null, /<form>.*null/],
  ['a selector', '#form', /<form>.*#form/],
  ['a ref object', { current: null }, /<form>/],
])('attaching to %s says that a form is needed', (_, target, advice) => {
  expect(() => createForm().attach(target as never)).toThrow(advice);
});

test('an unknown eventType is named, with the ones that exist', () => {
  expect(() => createForm({ eventType: 'onBlur' as never })).toThrow(
    /"onBlur".*"input", "blur", "change" or "submit"/,
  );
  expect(() => createForm({ validations: { age: { eventType: 'keyup' as never } } })).toThrow(
    /"keyup" for "age"/,
  );
});

test.each([
  ['Zod 4', z.object({})],
  ['Zod 3', z3.object({})],
  ['Yup', yup.object()],
  ['ArkType', type({})],
])('a %s schema given as the resolver says to wrap it', (_, schema) => {
  expect(() => createForm({ resolver: schema as never })).toThrow(/Wrap a schema in zodResolver/);
});

test.each([
  ['a Zod schema', z.string().min(3)],
  ['a Yup schema', yup.string().min(3)],
  ['a RegExp', /^\d+$/],
  ['a list of rules', [() => 'No']],
  ['a string', 'required'],
])('%s given as an entry is refused, not ignored', (_, entry) => {
  expect(() => createForm({ validations: { age: entry as never } })).toThrow(/"age"/);
});

test('a config that is refused leaves the last one in force', () => {
  const { store, sent } = mount('<input name="a">');
  store.configure({ validations: { a: () => 'No' } });
  expect(() => store.configure({ eventType: 'never' as never })).toThrow();
  submit();
  expect(sent).toEqual([]);
});
