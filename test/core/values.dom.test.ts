import { fireEvent } from '@testing-library/dom';
import { expect, test } from 'vitest';
import { mount } from './mount';
import { control, fill, user } from './page';
import { settle } from './slow';

const file = (name: string) => new File(['x'], name);

test.each([
  ['text, never trimmed', '<input name="a" value="  x ">', '  x '],
  ['a number, as its text', '<input name="a" type="number" value="007">', '007'],
  ['a textarea', '<textarea name="a">x\ny</textarea>', 'x\ny'],
  ['a hidden input', '<input name="a" type="hidden" value="x">', 'x'],
  ['a disabled input', '<input name="a" value="x" disabled>', 'x'],
  [
    'a ticked box, whatever its value',
    '<input name="a" type="checkbox" value="yes" checked>',
    'true',
  ],
  ['an unticked box', '<input name="a" type="checkbox">', 'false'],
  [
    'a radio group',
    '<input name="a" type="radio" value="x"><input name="a" type="radio" value="y" checked>',
    'y',
  ],
  [
    'an unanswered radio group',
    '<input name="a" type="radio" value="x"><input name="a" type="radio" value="y">',
    '',
  ],
  ['a select', '<select name="a"><option>x<option selected>y</select>', 'y'],
  ['a select with no options', '<select name="a"></select>', ''],
  ['an empty file input', '<input name="a" type="file">', ''],
  [
    'a multiple email input',
    '<input name="a" type="email" multiple value="a@b.c,d@e.f">',
    'a@b.c,d@e.f',
  ],
  [
    'a multiple select',
    '<select name="a" multiple><option selected>x<option>y<option selected>z</select>',
    ['x', 'z'],
  ],
  ['an empty multiple select', '<select name="a" multiple><option>x</select>', []],
  ['an empty multiple file input', '<input name="a" type="file" multiple>', []],
  [
    'boxes that share a name',
    '<input name="a" type="checkbox" value="x"><input name="a" type="checkbox" value="y" checked>',
    ['y'],
  ],
  ['inputs that share a name', '<input name="a" value="x"><input name="a">', ['x', '']],
])('reads %s', (_, html, value) => {
  const { values, store } = mount(html);
  expect(values()).toEqual({ a: value });
  expect(store.getValues()).toEqual({ a: value });
});

test('a name ending in [] is a list even with one control', () => {
  const { values } = mount(
    '<input name="a[]" value="x"><input name="b[]" type="checkbox" value="y">',
  );
  expect(values()).toEqual({ 'a[]': ['x'], 'b[]': [] });
});

test('buttons, fieldsets, outputs and unnamed controls are not fields', () => {
  const { values } =
    mount(`<button name="a"></button><input type="submit" name="b"><input type="reset" name="c">
    <input type="button" name="d"><input type="image" name="e"><fieldset name="f"></fieldset>
    <output name="g"></output><object name="h"></object><input><input name="">`);
  expect(values()).toEqual({});
});

test('values follow typing, clicks, picks and uploads', async () => {
  const { values } = mount(`<input name="text"><input name="box" type="checkbox">
    <input name="radio" type="radio" value="x" checked><input name="radio" type="radio" value="y">
    <select name="one"><option>x<option>y</select><select name="many" multiple><option>x<option>y</select>
    <input name="file" type="file"><input name="files" type="file" multiple>`);
  await user.type(control('text'), ' hi ');
  await user.click(control('box'));
  await user.click(control('radio', 1));
  await user.selectOptions(control('one'), 'y');
  await user.selectOptions(control('many'), ['x', 'y']);
  await user.upload(control('file'), file('a.txt'));
  await user.upload(control('files'), [file('b.txt'), file('c.txt')]);
  expect(values()).toEqual({
    text: ' hi ',
    box: 'true',
    radio: 'y',
    one: 'y',
    many: ['x', 'y'],
    file: 'a.txt',
    files: ['b.txt', 'c.txt'],
  });
});

test('values follow a lone change event or click, whatever the eventType', () => {
  const { values } = mount(
    '<input name="a"><select name="b"><option>x<option>y</select><input name="c" type="checkbox">',
    { eventType: 'submit' },
  );
  fireEvent.change(control('a'), { target: { value: 'x' } });
  fireEvent.change(control('b'), { target: { value: 'y' } });
  fireEvent.click(control('c'));
  expect(values()).toEqual({ a: 'x', b: 'y', c: 'true' });
});

test("a value is the one that the page's own listener leaves", () => {
  const { values, shown } = mount('<input name="a" pattern="[A-Z]+">');
  control('a').addEventListener('input', () => {
    control('a').value = control('a').value.toUpperCase();
  });
  fill('a', 'abc');
  expect(values()).toEqual({ a: 'ABC' });
  expect(shown()).toEqual({});
});

test('an edit is judged even if a listener stops its event', async () => {
  const { shown } = mount('<input name="a" minlength="3">');
  control('a').addEventListener('input', (event) => event.stopPropagation());
  await user.type(control('a'), 'x');
  expect(shown()).toHaveProperty('a');
});

test("a hidden input's value follows a script", async () => {
  const { values } = mount('<input name="a" type="hidden">');
  control('a').value = 'x';
  await settle();
  expect(values()).toEqual({ a: 'x' });
});

test('a lone box becomes a list when another joins it', async () => {
  const { values, add, state } = mount('<input name="a" type="checkbox" value="x" checked>');
  add('<input name="a" type="checkbox" value="y">');
  await settle();
  expect(values()).toEqual({ a: ['x'] });
  expect(state().isDirty).toBe(false);
});
