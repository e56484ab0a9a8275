import { fireEvent, screen } from '@testing-library/dom';
import { expect, test, vi } from 'vitest';
import { mount } from './mount';
import { control, fill, submit } from './page';
import { settle, slow } from './slow';

const html =
  '<input name="a"><input name="b" maxlength="3"><button name="do" value="save">Save</button><button name="do" value="send">Send</button><button formnovalidate>Draft</button>';

function hold(config = {}) {
  const check = slow();
  const mounted = mount(html, { validations: { a: check.run }, ...config });
  fill('a', 'x');
  fireEvent.click(screen.getByText('Send'));
  return { ...mounted, check };
}

test('a submit waits for the answer, then arrives once with the same submitter', async () => {
  const { check, sent, state } = hold({ resetOnSubmit: false });
  expect(state()).toMatchObject({ isValidating: true, isSubmitting: false, isValid: false });
  expect(sent).toEqual([]);
  await check.answer(null);
  expect(sent).toEqual([{ a: 'x', b: '', do: 'send' }]);
  expect(state()).toMatchObject({ isValidating: false, submitCount: 1 });
});

test('a failing answer refuses the submit once, and fixing the field does not send it', async () => {
  const onInvalid = vi.fn();
  const { check, sent, shown } = hold({ onInvalid });
  await check.answer('Taken');
  expect(shown()).toEqual({ a: 'Taken' });
  expect(onInvalid).toHaveBeenCalledOnce();
  fill('a', 'y');
  await check.answer(null);
  expect(sent).toEqual([]);
});

test('submitting again while it waits sends once', async () => {
  const { check, sent } = hold();
  submit();
  submit();
  await check.answer(null);
  expect(sent).toHaveLength(1);
});

test.each(['input', 'blur', 'submit'])(
  'with eventType %s, a value that changes meanwhile is checked again',
  async (eventType) => {
    const { check, sent } = hold({ eventType });
    fill('a', 'y');
    await check.answer(null, 0);
    expect(sent).toEqual([]);
    expect(check.inputs()).toEqual(['x', 'y']);
    await check.answer(null);
    expect(sent).toMatchObject([{ a: 'y' }]);
  },
);

test.each([
  ['another field is spoilt', () => fill('b', 'long')],
  [
    'a script spoils another field',
    () => {
      control('b').value = 'long';
    },
  ],
  [
    'a script changes the field',
    () => {
      control('a').value = 'y';
    },
  ],
  [
    'an empty required field is added',
    () => control('b').insertAdjacentHTML('afterend', '<input name="c" required>'),
  ],
  [
    'a field becomes required',
    () => {
      control('b').required = true;
    },
  ],
  ['a custom validity is set', () => control('b').setCustomValidity('No')],
])('nothing is sent if meanwhile %s', async (_, change) => {
  const { check, sent } = hold();
  change();
  await check.answer(null, 0);
  expect(sent).toEqual([]);
  expect(control('a').value).not.toBe('');
});

test('a rule whose limit changes meanwhile is judged by the newest config', async () => {
  const check = slow();
  const withStock = (stock: number) => ({
    validations: { a: check.run, b: (value: string) => +value > stock && 'Sold out' },
  });
  const { store, sent } = mount(html, withStock(5));
  fill('b', '3');
  submit();
  store.configure(withStock(1));
  await check.answer(null);
  expect(sent).toEqual([]);
});

test('disabling the fields while it waits does not excuse a failing answer', async () => {
  const onSubmit = vi.fn();
  const { check, sent } = hold({ onSubmit });
  control('a').disabled = true;
  await settle();
  control('a').disabled = false;
  await check.answer('Taken');
  expect(sent).toEqual([]);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('it still arrives if its button has been removed', async () => {
  const { check, sent } = hold();
  screen.getByText('Send').remove();
  await check.answer(null);
  expect(sent).toMatchObject([{ a: 'x' }]);
});

test('a draft goes through at once, and replaces the submit that waits', async () => {
  const { check, sent } = hold();
  fireEvent.click(screen.getByText('Draft'));
  await check.answer(null);
  expect(sent).toEqual([{ a: 'x', b: '' }]);
  expect(control('a').value).toBe('x');
});

test('an async resolver is asked once for the submit, and again for a changed value', async () => {
  const check = slow<Record<string, string>>();
  const { sent } = mount('<input name="a" value="x">', {
    resolver: check.run,
    eventType: 'submit',
  });
  submit();
  fill('a', 'y');
  await check.answer({}, 0);
  expect(sent).toEqual([]);
  await check.answer({});
  expect(check.inputs()).toEqual([{ a: 'x' }, { a: 'y' }]);
  expect(sent).toEqual([{ a: 'y' }]);
});

test('it waits for every check', async () => {
  const check = slow();
  const { sent } = mount(html, { validations: { a: check.run, b: check.run } });
  submit();
  await check.answer(null, 1);
  expect(sent).toEqual([]);
  await check.answer('No', 0);
  expect(sent).toEqual([]);
});

test('a field that is enabled while a submit waits is in its formData as in its data', async () => {
  const check = slow();
  const onSubmit = vi.fn();
  mount('<input name="user"><input name="age" value="4" disabled>', {
    validations: { user: check.run },
    onSubmit,
  });
  submit();
  control('age').disabled = false;
  await check.answer();
  const [data, { formData }] = onSubmit.mock.lastCall;
  expect([data.age, formData.get('age')]).toEqual(['4', '4']);
});
