import { fireEvent, screen } from '@testing-library/dom';
import { createForm } from 'rapid-form/dom';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { takeReports } from './console-guard';
import { mount } from './mount';
import { control, fill, REQUIRED, submit, user } from './page';
import { settle, slow } from './slow';

const html = `<input name="a" required><button name="do" value="save">Save</button>
  <button name="do" value="draft" formnovalidate>Draft</button>`;

describe('submit()', () => {
  test('resolves to false for an invalid form, and shows why', async () => {
    const [onSubmit, onInvalid] = [vi.fn(), vi.fn()];
    const { store, shown, state } = mount(html, { onSubmit, onInvalid });
    expect(await store.submit()).toBe(false);
    expect([shown(), state().submitCount]).toEqual([{ a: REQUIRED }, 1]);
    expect([onSubmit.mock.calls.length, onInvalid.mock.calls.length]).toEqual([0, 1]);
  });

  test("with no handler, resolves to true once the form's own listener has the values", async () => {
    const { store, sent } = mount(html);
    fill('a', 'x');
    expect(await store.submit()).toBe(true);
    expect(sent).toEqual([{ a: 'x' }]);
  });

  test.for([
    [undefined, true],
    [{ success: false }, false],
    [{ errors: { a: 'Taken' } }, false],
    [{ ok: false }, false],
    [{ error: 'Declined' }, false],
  ])('waits for the handler, whose answer %j gives %s', async ([answer, expected]) => {
    const save = slow();
    const { store } = mount(html, { onSubmit: save.run });
    const done = vi.fn();
    fill('a', 'x');
    store.submit().then(done);
    await settle();
    expect(done).not.toHaveBeenCalled();
    await save.answer(answer);
    expect(done.mock.calls).toEqual([[expected]]);
  });

  test('resolves to false if the handler throws', async () => {
    const { store } = mount(html, { onSubmit: () => Promise.reject(new Error('Offline')) });
    fill('a', 'x');
    expect(await store.submit()).toBe(false);
    expect(takeReports()).toContain('Offline');
  });

  test('waits for an async rule', async () => {
    const validations = { a: async (value) => (value === 'x' ? 'Taken' : null) };
    const { store, sent } = mount(html, { validations });
    fill('a', 'x');
    expect(await store.submit()).toBe(false);
    fill('a', 'y');
    expect([await store.submit(), sent]).toEqual([true, [{ a: 'y' }]]);
  });

  test('presses the button that it is given', async () => {
    const onSubmit = vi.fn();
    const { store } = mount(html, { onSubmit });
    fill('a', 'x');
    await store.submit(screen.getByText('Save'));
    expect(onSubmit.mock.calls[0][0]).toEqual({ a: 'x', do: 'save' });
    expect(onSubmit.mock.calls[0][1].submitter).toBe(screen.getByText('Save'));
  });

  test('waits its turn while a handler runs, then sends the newest text', async () => {
    const save = slow();
    const { store } = mount(html, { onSubmit: save.run });
    fill('a', 'one');
    submit();
    fill('a', 'two');
    const second = store.submit();
    await settle();
    fill('a', 'three');
    expect(save.inputs()).toEqual([{ a: 'one' }]);
    await save.answer();
    expect(save.inputs()).toEqual([{ a: 'one' }, { a: 'three' }]);
    await save.answer({ success: false });
    expect(await second).toBe(false);
  });

  test('resolves to false with no form', async () => {
    expect(await createForm().submit()).toBe(false);
  });

  test.for(['reset', 'detach'])('resolves to false if %s() drops it', async (method) => {
    const check = slow();
    const { store, sent } = mount(html, { validations: { a: check.run } });
    fill('a', 'x');
    const done = store.submit();
    await settle();
    store[method]();
    await check.answer();
    expect([await done, sent]).toEqual([false, []]);
  });
});

describe('isSubmitSuccessful', () => {
  async function saved(config = {}) {
    const mounted = mount(html, { onSubmit: () => {}, ...config });
    expect(mounted.state().isSubmitSuccessful).toBe(false);
    fill('a', 'x');
    submit();
    await settle();
    return mounted;
  }

  test.for([
    ['an edit', () => fill('a', 'y')],
    ['setValue', (store) => store.setValue('a', 'y')],
    ['a refused submit', () => submit()],
    ['reset()', (store) => store.reset()],
    ['a reset of the element', () => document.forms[0].reset()],
    ['a failure that is reported late', (store) => store.setErrors({ a: 'Taken' })],
  ])('is true from a success until %s', async ([, end]) => {
    const { store, state } = await saved();
    expect(state().isSubmitSuccessful).toBe(true);
    end(store);
    await settle();
    expect(state().isSubmitSuccessful).toBe(false);
  });

  test('outlasts new defaults, a blur and an event that changes nothing', async () => {
    const { store, state } = await saved();
    store.configure({ defaultValues: { a: 'saved' } });
    await user.click(control('a'));
    await user.tab();
    fireEvent.input(control('a'));
    expect(state().isSubmitSuccessful).toBe(true);
  });

  test('is false while the next attempt runs, and after it fails', async () => {
    const save = slow();
    const { state } = await saved({ onSubmit: save.run, resetOnSubmit: false });
    expect(state().isSubmitSuccessful).toBe(false);
    await save.answer();
    expect(state().isSubmitSuccessful).toBe(true);
    submit();
    expect(state().isSubmitSuccessful).toBe(false);
    await save.answer({ ok: false });
    expect(state().isSubmitSuccessful).toBe(false);
  });

  test('waits for the result, where there is to be one', async () => {
    const { store, state } = await saved({ onSubmit: undefined, result: undefined });
    expect(state().isSubmitSuccessful).toBe(false);
    store.configure({ result: { success: true } });
    await settle();
    expect(state().isSubmitSuccessful).toBe(true);
  });
});

describe('onSubmitUnchecked', () => {
  function drafting(onSubmitUnchecked) {
    const onSubmit = vi.fn();
    const resolver = zodResolver(z.object({ a: z.number(), job: z.object({ years: z.number() }) }));
    const mounted = mount(`${html}<input name="job.years" value="3">`, {
      resolver,
      onSubmit,
      onSubmitUnchecked,
    });
    return { ...mounted, onSubmit };
  }

  test('gets a formNoValidate submit as nested strings, in place of onSubmit', async () => {
    const draft = vi.fn();
    const { onSubmit } = drafting(draft);
    fill('a', 'junk');
    await user.click(screen.getByText('Draft'));
    await settle();
    expect([draft.mock.calls.length, onSubmit.mock.calls.length]).toEqual([1, 0]);
    const [values, { formData, submitter }] = draft.mock.calls[0];
    expect(values).toEqual({ a: 'junk', job: { years: '3' }, do: 'draft' });
    expect([formData.get('a'), submitter]).toEqual(['junk', screen.getByText('Draft')]);
    expect(control('a').value).toBe('junk');
  });

  test('hears of no other submit', async () => {
    const draft = vi.fn();
    const { onSubmit } = drafting(draft);
    await user.click(screen.getByText('Save'));
    fill('a', '1');
    await user.click(screen.getByText('Save'));
    expect([draft.mock.calls.length, onSubmit.mock.calls.length]).toEqual([0, 1]);
  });

  test('is awaited, and may fail as onSubmit does', async () => {
    const draft = slow();
    const { state } = drafting(draft.run);
    await user.click(screen.getByText('Draft'));
    expect([draft.calls.length, state().isSubmitting]).toEqual([1, true]);
    await draft.answer({ error: 'Offline' });
    expect(state()).toMatchObject({ isSubmitting: false, formError: 'Offline' });
  });

  test('needs no onSubmit beside it', async () => {
    const draft = vi.fn();
    const { store } = mount(html, { onSubmitUnchecked: draft });
    await store.submit(screen.getByText('Draft'));
    expect(draft.mock.calls.map(([values]) => values)).toEqual([{ a: '', do: 'draft' }]);
  });
});
