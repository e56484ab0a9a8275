import { fireEvent } from '@testing-library/dom';
import { describe, expect, test } from 'vitest';
import { mount } from './mount';
import { control, fill, submit } from './page';
import { settle, slow } from './slow';

describe.for(['input', 'change'])('a scripted %s event that changes nothing', (type) => {
  const fire = () => fireEvent[type](control('a'));

  test("leaves a server's error", () => {
    const { store, shown } = mount('<input name="a">');
    fill('a', 'x');
    store.setErrors({ a: 'Taken' });
    fire();
    expect(shown()).toEqual({ a: 'Taken' });
  });

  test('does not spare the field from the reset', async () => {
    const save = slow();
    mount('<input name="a">', { onSubmit: save.run });
    fill('a', 'x');
    submit();
    fire();
    await save.answer();
    expect(control('a').value).toBe('');
  });

  test('does not stop the field from following its default', () => {
    const { store } = mount('<input name="a">', { defaultValues: { a: 'old' } });
    fire();
    store.configure({ defaultValues: { a: 'new' } });
    expect(control('a').value).toBe('new');
  });

  test('does not stop the text from coming back after a late failure', async () => {
    const { store } = mount('<input name="a">');
    fill('a', 'x');
    submit();
    await settle();
    fire();
    store.setErrors({ a: 'Taken' });
    await settle();
    expect(control('a').value).toBe('x');
  });
});

test('a value that a script sets with no event during a save outlives the reset', async () => {
  const save = slow();
  mount('<input name="a">', { onSubmit: save.run });
  fill('a', 'x');
  submit();
  control('a').value = 'filled in';
  await save.answer();
  expect(control('a').value).toBe('filled in');
});

test('a value that a script sets with no event outlives a new default', () => {
  const { store, state } = mount('<input name="a">', { defaultValues: { a: 'old' } });
  control('a').value = 'filled in';
  store.configure({ defaultValues: { a: 'new' } });
  expect([control('a').value, state().isDirty]).toEqual(['filled in', true]);
});
