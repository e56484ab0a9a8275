import { expect, test, vi } from 'vitest';
import { mount } from './mount';
import { blur, control, fill, submit, user } from './page';
import { settle, slow } from './slow';

const html = '<input name="user"><input name="bio">';
const resolver = ({ user = '' }) => (user.length < 3 ? { user: 'Too short' } : {});

test("with combine, the resolver's message comes first and either one blocks", () => {
  const { shown, sent } = mount(html, {
    combine: true,
    resolver,
    validations: { user: (value) => value.includes('!') && 'No marks' },
  });
  fill('user', '!');
  expect(shown()).toEqual({ user: 'Too short' });
  fill('user', 'abc!');
  expect(shown()).toEqual({ user: 'No marks' });
  submit();
  expect(sent).toEqual([]);
});

test("with combine, an entry's constraints and eventType apply", () => {
  const { shown, state } = mount(html, {
    combine: true,
    resolver,
    validations: { user: { eventType: 'blur', required: true } },
  });
  expect(state().numberOfRequiredFields).toBe(1);
  fill('user', 'x');
  expect(shown()).toEqual({});
  blur('user');
  expect(shown()).toEqual({ user: 'Too short' });
});

test.each([
  ['sync', resolver],
  ['async', async (values: object) => resolver(values)],
])(
  'beside a %s resolver, a name check calls the network only for its own field, once the schema passes it',
  async (_, resolver) => {
    const check = slow();
    const { sent } = mount(html, {
      combine: true,
      resolver,
      validations: { user: { debounce: 1, validation: ({ value }) => check.run(value) } },
    });
    fill('user', 'ab');
    await settle();
    fill('user', 'abc');
    await vi.waitUntil(() => check.calls.length);
    await check.answer(true);
    await user.type(control('bio'), 'hello');
    submit();
    await settle();
    expect(check.inputs()).toEqual(['abc']);
    expect(sent).toEqual([{ user: 'abc', bio: 'hello' }]);
  },
);

test('a submit waits for an async resolver and then for the debounced rule behind it', async () => {
  const [schema, check] = [slow<unknown>(), slow<unknown>()];
  const { sent, shown } = mount(html, {
    combine: true,
    resolver: schema.run,
    validations: { user: { debounce: 60_000, validation: check.run } },
  });
  submit();
  await schema.answer({});
  expect(sent).toEqual([]);
  await check.answer('Taken');
  expect(shown()).toEqual({ user: 'Taken' });
  expect(sent).toEqual([]);
});
