import { fireEvent, screen } from '@testing-library/dom';
import { createForm } from 'rapid-form/dom';
import { expect, test, vi } from 'vitest';
import { takeReports } from './console-guard';
import { mount, place } from './mount';
import { control, fill, posted, submit, user } from './page';
import { settle, slow } from './slow';

const html =
  '<input name="a"><input name="b"><button>Save</button><button formnovalidate>Draft</button>';

function saving(config = {}) {
  const save = slow<unknown>();
  const mounted = mount(html, { onSubmit: save.run, ...config });
  fill('a', 'x');
  fill('b', 'x');
  submit();
  return { ...mounted, save };
}

test('onSubmit gets nested data, the form data and the submitter', async () => {
  const onSubmit = vi.fn();
  mount(
    `<input name="user.name" value="x"><input name="jobs[0].title" value="y"><input name="tags[]" value="z">
    <input name="off" value="no" disabled><button name="do" value="save">Save</button>`,
    { onSubmit },
  );
  await user.click(screen.getByText('Save'));
  expect(onSubmit).toHaveBeenCalledOnce();
  const [data, { formData, submitter }] = onSubmit.mock.calls[0];
  expect(data).toEqual({ user: { name: 'x' }, jobs: [{ title: 'y' }], tags: ['z'], do: 'save' });
  expect([...formData.keys()]).toEqual(['user.name', 'jobs[0].title', 'tags[]', 'do']);
  expect(submitter).toBe(screen.getByText('Save'));
});

test('onSubmit prevents the default, and hears of no invalid submit', () => {
  const onSubmit = vi.fn();
  const store = createForm({ onSubmit });
  store.attach(place('<input name="a" required>'));
  submit();
  expect(onSubmit).not.toHaveBeenCalled();
  fill('a', 'x');
  expect(submit()).toBe(false);
  expect(onSubmit).toHaveBeenCalledOnce();
  store.detach();
});

test('while the handler runs, isSubmitting is true, the text stays and a second submit is ignored', async () => {
  const { save, state, form, sent } = saving();
  submit();
  fireEvent.click(screen.getByText('Draft'));
  expect(state()).toMatchObject({ isSubmitting: true, submitCount: 1 });
  expect(posted(form)).toEqual({ a: 'x', b: 'x' });
  await save.answer();
  expect([save.calls.length, sent.length]).toEqual([1, 1]);
  expect(state().isSubmitting).toBe(false);
  expect(posted(form)).toEqual({ a: '', b: '' });
});

test.each([
  [undefined],
  [null],
  ['saved'],
  [{}],
  [{ success: true }],
  [{ errors: {} }],
  [{ errors: { a: undefined } }],
])('the answer %j is a success', async (answer) => {
  await saving().save.answer(answer);
  expect(control('a').value).toBe('');
});

test.each([
  [{ success: false }],
  [{ errors: { a: 'No' } }],
  [{ formError: 'No' }],
  [{ success: true, errors: { ghost: 'No' } }],
])('the answer %j keeps the input and allows a retry', async (answer) => {
  const { save, form } = saving();
  await save.answer(answer);
  expect(posted(form)).toEqual({ a: 'x', b: 'x' });
  submit();
  expect(save.calls).toHaveLength(2);
});

test.each([
  [
    'throws',
    () => {
      throw new Error('Offline');
    },
    'Offline',
  ],
  ['rejects', () => Promise.reject(new Error('Offline')), 'Offline'],
  ['rejects with nothing', () => Promise.reject(), expect.stringMatching(/\w/)],
])(
  'a handler that %s sets formError, keeps the input and allows a retry',
  async (_, handler, formError) => {
    const onSubmit = vi.fn().mockImplementationOnce(handler);
    const { state } = saving({ onSubmit });
    await settle();
    expect(takeReports()).not.toBe('');
    expect(state()).toMatchObject({ formError, isSubmitting: false });
    expect(control('a').value).toBe('x');
    submit();
    expect(onSubmit).toHaveBeenCalledTimes(2);
    expect(state().formError).toBeUndefined();
  },
);

test.each([
  ['typing', () => fill('b', 'next')],
  ['setValue', (store) => store.setValue('b', 'next')],
  [
    'a script',
    () => {
      control('b').value = 'next';
    },
  ],
  [
    'typing after a reset',
    (store) => {
      store.reset();
      fill('b', 'next');
    },
  ],
  [
    'typing before resetDirty',
    (store) => {
      fill('b', 'next');
      store.resetDirty();
    },
  ],
])('the reset spares a field edited since the submit began, by %s', async (_, edit) => {
  const { save, store, form, values } = saving();
  edit(store);
  await save.answer();
  expect(posted(form)).toEqual({ a: '', b: 'next' });
  expect(values()).toEqual({ a: '', b: 'next' });
});

test('the reset spares a field that was added and filled in meanwhile', async () => {
  const { save, add } = saving();
  add('<input name="c">');
  fill('c', 'next');
  await save.answer();
  expect(control('c').value).toBe('next');
});

test('the reset spares an unnamed control that was typed in meanwhile', async () => {
  const { save, add } = saving();
  add('<input aria-label="Search">');
  await user.type(screen.getByLabelText('Search'), 'next');
  await save.answer();
  expect(screen.getByLabelText<HTMLInputElement>('Search').value).toBe('next');
});

test('no reset follows a handler that calls setErrors', async () => {
  const { save, store, shown } = saving();
  store.setErrors({ a: 'Taken' });
  await save.answer();
  expect(shown()).toEqual({ a: 'Taken' });
  expect(control('b').value).toBe('x');
});

test('no reset follows setErrors even if that field is fixed before the handler ends', async () => {
  const { save, store, form } = saving();
  store.setErrors({ a: 'Taken' });
  fill('a', 'y');
  await save.answer();
  expect(posted(form)).toEqual({ a: 'y', b: 'x' });
});

test('a handler may reset to what it saved', async () => {
  const { save, store, form, state } = saving();
  store.reset({ a: 'saved', b: 'saved' });
  await save.answer();
  expect(posted(form)).toEqual({ a: 'saved', b: 'saved' });
  expect(state()).toMatchObject({ isDirty: false, isSubmitting: false });
});

test('a draft reaches the handler unjudged, says so, and resets nothing', () => {
  const onSubmit = vi.fn();
  mount(html, { onSubmit, resolver: () => ({ a: 'No' }) });
  fill('a', 'x');
  fireEvent.click(screen.getByText('Draft'));
  expect(onSubmit.mock.calls[0]?.[0]).toEqual({ a: 'x', b: '' });
  expect(onSubmit.mock.calls[0]?.[1].submitter.formNoValidate).toBe(true);
  expect(control('a').value).toBe('x');
});

test("the handler still gets the data if the page's own listener takes the form away", async () => {
  const onSubmit = vi.fn();
  const { form, store } = mount(html, { onSubmit });
  form.addEventListener('submit', () => store.detach());
  fill('a', 'x');
  submit();
  await settle();
  expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ a: 'x', b: '' }]);
});

test('the reset spares half-typed text that a number input cannot give as a value', async () => {
  const { save, add, form } = saving();
  add('<input name="n" type="number">');
  // jsdom cannot hold such text, so the test looks for the native reset that would wipe it.
  vi.spyOn(control('n').validity, 'badInput', 'get').mockReturnValue(true);
  fill('n', '');
  const resets: boolean[] = [];
  form.addEventListener('reset', (event) => resets.push(event.isTrusted));
  await save.answer();
  expect(control('a').value).toBe('');
  expect(resets).not.toContain(true);
});

test('no value is dropped from the data when one name lies beneath another', () => {
  const onSubmit = vi.fn();
  mount('<input name="a" value="x"><input name="a.b" value="y">', { onSubmit });
  submit();
  expect(onSubmit.mock.calls[0]?.[0]).toEqual({ a: 'x', 'a.b': 'y' });
});
