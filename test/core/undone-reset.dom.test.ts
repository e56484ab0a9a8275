import { describe, expect, test } from 'vitest';
import { mount } from './mount';
import { control, fill, posted, submit, user } from './page';
import { settle } from './slow';

const html = '<input name="a"><input name="b">';
const blank = { a: '', b: '' };
const typed = { a: 'one', b: 'two' };

async function submitted(config = {}) {
  const mounted = mount(html, config);
  fill('a', 'one');
  fill('b', 'two');
  submit();
  await settle();
  return mounted;
}

describe.for([
  ['setErrors', (store) => store.setErrors({ a: 'Taken' })],
  ['setErrors for the whole form', (store) => store.setErrors({ '': 'Offline' })],
  ['a result with errors', (store) => store.configure({ result: { errors: { a: 'Taken' } } })],
  ['a result that only fails', (store) => store.configure({ result: { success: false } })],
])('a failure that %s reports after the reset', ([, fail]) => {
  test('brings the text back, as unsaved', async () => {
    const { form, store, state, values } = await submitted();
    expect(posted(form)).toEqual(blank);
    fail(store);
    await settle();
    expect([posted(form), values()]).toEqual([typed, typed]);
    expect(state()).toMatchObject({ isDirty: true, isSubmitSuccessful: false });
  });

  test('leaves a field that was edited since', async () => {
    const { form, store } = await submitted();
    fill('b', 'newer');
    fail(store);
    await settle();
    expect(posted(form)).toEqual({ a: 'one', b: 'newer' });
  });

  test('brings nothing back once someone has asked for a reset', async () => {
    const { form, store } = await submitted();
    store.reset();
    fail(store);
    await settle();
    expect(posted(form)).toEqual(blank);
  });
});

test('the error stays beside the text that came back, until that is edited', async () => {
  const { store, shown } = await submitted({ onSubmit: () => {} });
  store.setErrors({ a: 'Taken' });
  await settle();
  expect([control('a').value, shown()]).toEqual(['one', { a: 'Taken' }]);
  fill('a', 'other');
  expect(shown()).toEqual({});
});

test('a field that was edited since and emptied again stays empty', async () => {
  const { form, store } = await submitted();
  fill('b', 'x');
  fill('b', '');
  store.setErrors({ a: 'Taken' });
  await settle();
  expect(posted(form)).toEqual({ a: 'one', b: '' });
});

test('an empty set of errors is no failure, and brings nothing back', async () => {
  const { form, store } = await submitted();
  store.setErrors({});
  store.setErrors({ a: undefined });
  await settle();
  expect(posted(form)).toEqual(blank);
});

test('after two submits, a failure brings back the newer', async () => {
  const { form, store } = await submitted();
  fill('a', 'three');
  submit();
  await settle();
  store.setErrors({ a: 'Taken' });
  await settle();
  expect(posted(form)).toEqual({ a: 'three', b: '' });
});

test('a default that was cleared, and several choices, come back as they were sent', async () => {
  const { store } = mount(
    `<input name="a"><input name="news" type="checkbox">
    <input name="days" type="checkbox" value="mon"><input name="days" type="checkbox" value="tue">
    <select name="tags" multiple><option>x</option><option>y</option></select>`,
    { defaultValues: { a: 'old', news: true, days: ['mon'] } },
  );
  fill('a', '');
  await user.click(control('news'));
  await user.click(control('days', 1));
  await user.selectOptions(control('tags'), ['x', 'y']);
  submit();
  await settle();
  store.setErrors({ '': 'Offline' });
  await settle();
  expect(store.getValues()).toEqual({
    a: '',
    news: 'false',
    days: ['mon', 'tue'],
    tags: ['x', 'y'],
  });
});

describe('a result that no submit awaits', () => {
  test('never resets', async () => {
    const { store } = mount(html, { result: undefined });
    fill('a', 'draft');
    store.configure({ result: { success: true } });
    await settle();
    expect(control('a').value).toBe('draft');
  });

  test('never resets after an earlier submit has had its answer', async () => {
    const { store } = await submitted({ result: undefined });
    store.configure({ result: { errors: { a: 'Taken' } } });
    store.configure({ result: { errors: {} } });
    await settle();
    expect(control('a').value).toBe('one');
  });

  test('never resets after a refused submit', async () => {
    const { store } = await submitted({ result: undefined, validations: { b: () => 'No' } });
    store.configure({ result: { success: true } });
    await settle();
    expect(control('a').value).toBe('one');
  });

  test('shows its errors, and again only if they differ', () => {
    const { store, shown } = mount(html);
    store.configure({ result: { errors: { a: 'Taken' } } });
    expect(shown()).toEqual({ a: 'Taken' });
    fill('a', 'other');
    store.configure({ result: { errors: { a: 'Taken' } } });
    expect(shown()).toEqual({});
    store.configure({ result: { errors: { a: 'Banned' } } });
    expect(shown()).toEqual({ a: 'Banned' });
  });
});

test('a result that equals the last one answers a new submit', async () => {
  const { store, shown } = await submitted({ result: undefined });
  store.configure({ result: { errors: { a: 'Taken' } } });
  fill('a', 'other');
  submit();
  await settle();
  store.configure({ result: { errors: { a: 'Taken' } } });
  expect([shown(), control('a').value]).toEqual([{ a: 'Taken' }, 'other']);
});
