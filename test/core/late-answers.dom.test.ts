import { expect, test } from 'vitest';
import { mount, place } from './mount';
import { control, fill, submit } from './page';
import { settle, slow } from './slow';

const checks = [
  [
    'rule',
    (run) => ({ validations: { a: { validation: ({ signal }) => run(signal) } } }),
    'No',
    true,
  ],
  [
    'resolver',
    (run) => ({ resolver: ({ a }, { signal }) => (a ? run(signal) : {}) }),
    { a: 'No' },
    {},
  ],
] as const;

const endings = [
  ['a detach', (store) => store.detach()],
  ['reset()', (store) => store.reset()],
  ['a native reset', () => document.forms[0]?.reset()],
  ["the field's removal", () => control('a').remove()],
] as const;

for (const [kind, configWith, failure, pass] of checks) {
  test.each(endings)(
    `after %s, a ${kind} is aborted and its answer or rejection is dropped`,
    async (_, end) => {
      for (const finish of ['answer', 'fail'] as const) {
        const check = slow<AbortSignal>();
        const { store, state, form } = mount('<input name="a">', configWith(check.run));
        fill('a', 'x');
        end(store);
        await settle();
        expect(check.inputs()[0]?.aborted).toBe(true);
        expect(state().isValidating).toBe(false);
        await check[finish](failure, 0);
        expect(state().errors).toEqual({});
        expect(state().formError).toBeUndefined();
        form.remove();
      }
    },
  );

  test.each(endings.slice(0, 3))(
    `after %s, a submit that waited for a ${kind} is called off`,
    async (_, end) => {
      const check = slow();
      const { store, sent, state } = mount('<input name="a">', configWith(check.run));
      fill('a', 'x');
      submit();
      end(store);
      await check.answer(pass);
      expect(sent).toEqual([]);
      expect(state().isValidating).toBe(false);
    },
  );

  test.each(endings.slice(0, 3))(
    `after %s, a validate that waited for a ${kind} says false`,
    async (_, end) => {
      const { store, state } = mount('<input name="a">', configWith(slow().run));
      fill('a', 'x');
      const verdict = store.validate();
      end(store);
      expect(await verdict).toBe(false);
      expect(state().errors).toEqual({});
    },
  );
}

test.each([[undefined], [{ errors: { a: 'No' } }]])(
  "a handler's answer %j does not reach the form that came after",
  async (answer) => {
    const save = slow<unknown>();
    const { store, form, state } = mount('<input name="a">', { onSubmit: save.run });
    submit();
    form.remove();
    store.attach(place('<input name="a">'));
    fill('a', 'mine');
    expect(state().isSubmitting).toBe(false);
    await save.answer(answer);
    expect(control('a').value).toBe('mine');
    expect(state().errors).toEqual({});
  },
);

test("a handler's field errors are dropped after a reset", async () => {
  const save = slow<unknown>();
  const { store, shown, state } = mount('<input name="a">', { onSubmit: save.run });
  submit();
  store.reset();
  await save.answer({ errors: { a: 'No' } });
  expect(shown()).toEqual({});
  expect(state().isSubmitting).toBe(false);
});
