import { screen } from '@testing-library/dom';
import { expect, test } from 'vitest';
import { mount, place } from './mount';
import { control, fill, posted, submit, user } from './page';
import { settle } from './slow';

const options = '<option>w<option>x<option>y<option>z';
const set = (type: string) =>
  ['x', 'y', 'z'].map((value) => `<input name="a" type="${type}" value="${value}">`).join('');

const kinds = [
  ['text', '<input name="a">', 'x', 'y', () => user.type(control('a'), '!')],
  ['number', '<input name="a" type="number">', '1', '2', () => fill('a', '9')],
  [
    'date',
    '<input name="a" type="date">',
    '2026-01-01',
    '2026-01-02',
    () => fill('a', '2026-09-09'),
  ],
  ['range', '<input name="a" type="range">', '10', '20', () => fill('a', '90')],
  ['color', '<input name="a" type="color">', '#111111', '#222222', () => fill('a', '#999999')],
  ['hidden input', '<input name="a" type="hidden">', 'x', 'y', () => fill('a', 'z')],
  ['textarea', '<textarea name="a"></textarea>', 'x', 'y', () => user.type(control('a'), '!')],
  [
    'lone box',
    '<input name="a" type="checkbox">',
    'true',
    'false',
    () => user.dblClick(control('a')),
  ],
  ['radio group', set('radio'), 'x', 'y', () => user.click(control('a', 2))],
  ['set of boxes', set('checkbox'), ['x'], ['y', 'z'], () => user.click(control('a', 2))],
  [
    'select',
    `<select name="a">${options}</select>`,
    'x',
    'y',
    () => user.selectOptions(control('a'), 'z'),
  ],
  [
    'multiple select',
    `<select name="a" multiple>${options}</select>`,
    ['x'],
    ['y', 'z'],
    () => user.selectOptions(control('a'), 'w'),
  ],
  [
    'pair of inputs',
    '<input name="a"><input name="a">',
    ['w', 'x'],
    ['y', 'z'],
    () => fill('a', '!'),
  ],
] as const;

test.each(kinds)(
  'an unedited %s follows defaults that come, change and go',
  async (_, html, first, second) => {
    const { store, values, state } = mount(html);
    const blank = store.getValues().a;
    for (const a of [first, second, undefined]) {
      store.configure({ defaultValues: { a } });
      await settle();
      expect(store.getValues()).toEqual({ a: a ?? blank });
      expect(values()).toEqual({ a: a ?? blank });
      expect(state()).toMatchObject({ isDirty: false });
    }
  },
);

test.each(kinds)(
  'an edited %s keeps its value, and resets to the newest default',
  async (_, html, first, second, edit) => {
    const { store, state, form } = mount(html, { defaultValues: { a: first } });
    await settle();
    await edit();
    const mine = store.getValues();
    store.configure({ defaultValues: { a: second } });
    await settle();
    expect(store.getValues()).toEqual(mine);
    expect(state().isDirty).toBe(true);
    form.reset();
    await settle();
    expect(store.getValues()).toEqual({ a: second });
    expect(state().isDirty).toBe(false);
    store.configure({ defaultValues: { a: first } });
    expect(store.getValues()).toEqual({ a: first });
  },
);

test('defaults may be nested or flat, and hold numbers, booleans, dates and null', () => {
  const { values } = mount(
    '<input name="a[0].n"><input name="b.on" type="checkbox"><input name="c.day" type="date"><input name="d" value="markup"><input name="e" value="markup">',
    {
      defaultValues: { a: [{ n: 0 }], 'b.on': true, c: { day: new Date('2026-03-04') }, d: null },
    },
  );
  expect(values()).toEqual({
    'a[0].n': '0',
    'b.on': 'true',
    'c.day': '2026-03-04',
    d: '',
    e: 'markup',
  });
});

test('a default leaves a file input alone', () => {
  const { values, state } = mount('<input name="a" type="file">', {
    defaultValues: { a: 'photo.jpg' },
  });
  expect(values()).toEqual({ a: '' });
  expect(state().isDirty).toBe(false);
});

test('a field that appears later gets its default', async () => {
  const { add, values, state } = mount('', { defaultValues: { a: 'x' } });
  add('<input name="a">');
  await settle();
  expect(values()).toEqual({ a: 'x' });
  expect(state().isDirty).toBe(false);
});

test.each([
  [
    'options of a select',
    '<select name="a"></select>',
    () => {
      control('a').innerHTML = options;
    },
  ],
  [
    'radios',
    '<input name="a" type="radio" value="w">',
    () => control('a').insertAdjacentHTML('afterend', set('radio')),
  ],
])('a default waits for the %s', async (_, html, arrive) => {
  const { values, state } = mount(html, { defaultValues: { a: 'y' } });
  await settle();
  arrive();
  await settle();
  expect(values()).toEqual({ a: 'y' });
  expect(state().isDirty).toBe(false);
});

test('more options do not undo a pick', async () => {
  const { values } = mount('<select name="a"><option>w<option>x</select>', {
    defaultValues: { a: 'y' },
  });
  await user.selectOptions(control('a'), 'x');
  control('a').insertAdjacentHTML('beforeend', '<option>y');
  await settle();
  expect(values()).toEqual({ a: 'x' });
});

test('text that was there before attach, or came with no event, stands against defaults', () => {
  const form = place('<input name="a"><input name="b"><input name="c">');
  control('a').value = 'early';
  const { store } = mount(form, { defaultValues: { a: '1', b: '1', c: '1' } });
  control('b').value = 'filled';
  store.configure({ defaultValues: { a: '2', b: '2', c: '2' } });
  expect(posted(form)).toEqual({ a: 'early', b: 'filled', c: '2' });
});

test('a field that was emptied stays empty', async () => {
  const { store } = mount('<input name="a">', { defaultValues: { a: 'x' } });
  await user.clear(control('a'));
  store.configure({ defaultValues: { a: 'y' } });
  expect(control('a').value).toBe('');
});

test('a field that was only visited still follows', async () => {
  const { store } = mount('<input name="a">', { defaultValues: { a: 'x' } });
  await user.tab();
  await user.tab();
  store.configure({ defaultValues: { a: 'y' } });
  expect(control('a').value).toBe('y');
});

test('the form turns clean when the default catches up with the text', () => {
  const { store, state } = mount('<input name="a">');
  fill('a', 'saved');
  store.configure({ defaultValues: { a: 'saved' } });
  expect(state().isDirty).toBe(false);
});

test('a default raises no error by itself, clears one that it fixes, and is judged on submit', () => {
  const { store, shown, sent } = mount('<input name="a" required minlength="3">', {
    defaultValues: { a: 'x' },
  });
  expect(shown()).toEqual({});
  submit();
  expect(sent).toEqual([]);
  store.configure({ defaultValues: { a: 'xyz' } });
  expect(shown()).toEqual({});
});

test('defaults that are frozen, or hold a cycle, are only read', () => {
  const record = () => {
    const owner: Record<string, unknown> = { name: 'x' };
    owner.self = owner;
    return Object.freeze({ owner: Object.freeze(owner), 'owner.extra': 'y' });
  };
  const { store, values } = mount('<input name="owner.name"><input name="owner.extra">', {
    defaultValues: record(),
  });
  store.configure({ defaultValues: record() });
  expect(values()).toEqual({ 'owner.name': 'x', 'owner.extra': 'y' });
});

test('a reset button empties a file input and unnamed controls beside the defaults', async () => {
  const { values, add } = mount(
    '<input name="a"><input name="b" type="file"><button type="reset">Clear</button>',
    { defaultValues: { a: 'x' } },
  );
  add('<input aria-label="Search">');
  await user.upload(control('b'), new File(['x'], 'a.txt'));
  await user.type(screen.getByLabelText('Search'), 'y');
  await user.click(screen.getByText('Clear'));
  expect(values()).toEqual({ a: 'x', b: '' });
  expect(screen.getByLabelText<HTMLInputElement>('Search').value).toBe('');
});

test('a field that is taken out and put back keeps its text against the defaults', async () => {
  const { form, store } = mount('<input name="a">', { defaultValues: { a: '1' } });
  fill('a', 'mine');
  const input = control('a');
  input.remove();
  await settle();
  store.configure({ defaultValues: { a: '2' } });
  form.append(input);
  await settle();
  expect(store.getValues()).toEqual({ a: 'mine' });
});

test('a box that joins a set does not bring back a default that was unticked', async () => {
  const { values, add } = mount(set('checkbox'), { defaultValues: { a: ['x', 'w'] } });
  await user.click(control('a'));
  add('<input name="a" type="checkbox" value="v">');
  await settle();
  expect(values()).toEqual({ a: [] });
});
