import { fireEvent, screen } from '@testing-library/dom';
import { createForm } from 'rapid-form/dom';
import { expect, test, vi } from 'vitest';
import { mount, place } from './mount';
import { control, fill, posted, submit, user } from './page';
import { settle } from './slow';

const html =
  '<input name="a" minlength="3"><input name="b"><button name="do" value="save">Save</button><button name="do" value="draft" formnovalidate>Draft</button>';

test('an invalid submit is prevented, reaches no listener, shows every error and resets nothing', () => {
  const { sent, shown, state } = mount('<input name="a" minlength="3"><input name="b" required>');
  fill('a', 'x');
  expect(submit()).toBe(false);
  expect(sent).toEqual([]);
  expect(Object.keys(shown())).toEqual(['a', 'b']);
  expect(control('a').value).toBe('x');
  expect(state().submitCount).toBe(1);
});

test('a listener that was on the form first, or in the capture phase, hears of no invalid submit', () => {
  const form = place('<input name="a" required>');
  const listener = vi.fn();
  form.addEventListener('submit', listener);
  form.addEventListener('submit', listener, true);
  mount(form);
  submit();
  expect(listener).not.toHaveBeenCalled();
});

test.each([
  ['fireEvent.submit on the form', submit, {}],
  ['fireEvent.submit on the button', () => fireEvent.submit(screen.getByText('Save')), {}],
  ['fireEvent.click', () => fireEvent.click(screen.getByText('Save')), { do: 'save' }],
  ['user.click', () => user.click(screen.getByText('Save')), { do: 'save' }],
  ['Enter', () => user.type(control('b'), '{Enter}'), { do: 'save' }],
  ['requestSubmit', () => document.forms[0]?.requestSubmit(), {}],
])(
  'by %s, a submit is refused, or arrives once and whole and is then reset',
  async (_, send, submitter) => {
    const { sent, state } = mount(html);
    fill('a', 'x');
    await send();
    expect(sent).toEqual([]);
    fill('a', 'xyz');
    await send();
    expect(sent).toEqual([{ a: 'xyz', b: '', ...submitter }]);
    expect(control('a').value).toBe('');
    expect(state()).toMatchObject({ values: { a: { value: '' } }, isDirty: false, submitCount: 0 });
    expect(state().errors).toEqual({});
  },
);

test('a valid submit is not prevented, and a listener on the document still finds the values', () => {
  const form = place('<input name="a">');
  const store = createForm();
  store.attach(form);
  const seen = vi.fn();
  document.addEventListener('submit', () => seen(posted(form)), { once: true });
  fill('a', 'x');
  expect(submit()).toBe(true);
  expect(seen).toHaveBeenCalledExactlyOnceWith({ a: 'x' });
  store.detach();
});

test('a listener on the window still finds the values', () => {
  const { form } = mount(html);
  const seen = vi.fn();
  window.addEventListener('submit', () => seen(posted(form)), { once: true });
  fill('a', 'xyz');
  submit();
  expect(seen).toHaveBeenCalledExactlyOnceWith({ a: 'xyz', b: '' });
});

test('the reset follows even if a listener stops the event', async () => {
  const { form } = mount(html);
  form.addEventListener('submit', (event) => event.stopPropagation());
  await user.type(control('a'), 'xyz{Enter}');
  expect(control('a').value).toBe('');
});

test('without resetOnSubmit, the text and the state stay', () => {
  const { state } = mount(html, { resetOnSubmit: false });
  fill('a', 'xyz');
  submit();
  submit();
  expect(control('a').value).toBe('xyz');
  expect(state()).toMatchObject({ isDirty: true, submitCount: 2 });
});

test('a formnovalidate submit goes through unjudged and resets nothing', async () => {
  const { sent } = mount(html);
  await user.type(control('a'), 'x');
  await user.click(screen.getByText('Draft'));
  await settle();
  expect(sent).toEqual([{ a: 'x', b: '', do: 'draft' }]);
  expect(control('a').value).toBe('x');
});

test('a sync rule is asked afresh on submit', () => {
  const rule = vi.fn().mockReturnValueOnce(null).mockReturnValue('Sold out');
  const { sent } = mount(html, { validations: { b: rule } });
  fill('b', 'x');
  submit();
  expect(sent).toEqual([]);
});

test('clearing the errors does not let an invalid form through', () => {
  const { store, sent } = mount(html);
  fill('a', 'x');
  store.clearErrors();
  submit();
  expect(sent).toEqual([]);
});

test('onInvalid gets the errors of a refused submit, and only of that', () => {
  const onInvalid = vi.fn();
  const { state } = mount(html, { onInvalid });
  fill('a', 'x');
  submit();
  expect(onInvalid).toHaveBeenCalledExactlyOnceWith(state().errors);
  fill('a', 'xyz');
  submit();
  expect(onInvalid).toHaveBeenCalledOnce();
});

test('a subscriber that spoils a value as the submit is counted does not get it through', () => {
  const { store, sent, state } = mount(html);
  fill('a', 'xyz');
  const stop = store.subscribe(() => {
    if (!state().submitCount) return;
    stop();
    store.setValue('a', 'x');
  });
  submit();
  expect(sent.map(({ a }) => a)).not.toContain('x');
});
