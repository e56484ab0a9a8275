import { expect, test, vi } from 'vitest';
import { takeReports } from './console-guard';
import { mount } from './mount';
import { blur, control, fill, submit } from './page';
import { settle, slow } from './slow';

const html = '<input name="a"><input name="b">';
const both = ({ a, b }: Record<string, string>) => ({
  a: a === 'ok' ? undefined : 'Bad a',
  b: b === 'ok' ? null : 'Bad b',
});

test('a resolver gets flat values without disabled fields, once per event and on submit', () => {
  const resolver = vi.fn((_: object) => ({}));
  mount(
    '<input name="a.b"><input name="c[]" value="y"><input name="d" type="checkbox"><input name="off" disabled>',
    { resolver },
  );
  expect(resolver).not.toHaveBeenCalled();
  fill('a.b', 'x');
  fill('a.b', 'xy');
  submit();
  expect(resolver.mock.calls.map(([values]) => values)).toEqual(
    ['x', 'xy', 'xy'].map((text) => ({ 'a.b': text, 'c[]': ['y'], d: 'false' })),
  );
});

test.each([[undefined], [null], [{}], [{ a: undefined, b: null }]])(
  'the answer %j is a pass',
  (answer) => {
    const { sent } = mount(html, { resolver: () => answer as never });
    submit();
    expect(sent).toHaveLength(1);
  },
);

test('by default, an event shows every error', () => {
  const { state, shown } = mount(html, { resolver: both });
  fill('a', 'ok');
  expect(shown()).toEqual({ b: 'Bad b' });
  expect(state().errors.a).toMatchObject({ isInvalid: false, message: '' });
  expect(state().errors.b).toMatchObject({ code: 'schema', errorType: 'invalidFormat' });
});

test("with 'touched', an error waits for its field's own event or a submit", () => {
  const { shown } = mount(html, { resolver: both, showErrors: 'touched' });
  blur('b');
  fill('a', 'x');
  expect(shown()).toEqual({ a: 'Bad a' });
  submit();
  expect(shown()).toEqual({ a: 'Bad a', b: 'Bad b' });
});

test("with 'touched', an edit raises and clears the error of another touched field", () => {
  const { shown } = mount(html, {
    resolver: ({ a, b }) => (a === b ? {} : { b: 'No match' }),
    showErrors: 'touched',
  });
  fill('a', 'x');
  fill('b', 'x');
  fill('a', 'y');
  expect(shown()).toEqual({ b: 'No match' });
  fill('a', 'x');
  expect(shown()).toEqual({});
});

test("on blur, an edit clears a resolver's error and raises none", () => {
  const { shown } = mount(html, { resolver: both, eventType: 'blur' });
  fill('a', 'x');
  expect(shown()).toEqual({});
  blur('a');
  fill('a', 'ok');
  expect(shown()).toEqual({ b: 'Bad b' });
  fill('a', 'x');
  expect(shown()).toEqual({ b: 'Bad b' });
});

test('validations are ignored beside a resolver', () => {
  const { sent, state } = mount(html, {
    resolver: () => ({}),
    validations: { a: { required: true }, b: () => 'No' },
  });
  submit();
  expect(sent).toHaveLength(1);
  expect(state().numberOfRequiredFields).toBe(0);
});

test.each(['all', 'touched'] as const)(
  'with %s, an error that has no control blocks and shows until it is fixed',
  (showErrors) => {
    const { shown, sent } = mount(html, {
      showErrors,
      resolver: ({ a }) => (a ? {} : { ghost: 'No' }),
    });
    submit();
    expect(shown()).toEqual({ ghost: 'No' });
    expect(sent).toEqual([]);
    fill('a', 'x');
    expect(shown()).toEqual({});
  },
);

test.each(['constructor', '__proto__', 'off'])(
  'an error under the name %s still blocks',
  (name) => {
    const { sent } = mount('<input name="off" disabled>', { resolver: () => ({ [name]: 'No' }) });
    submit();
    expect(sent).toEqual([]);
  },
);

test('the empty key blocks as formError, until it is fixed', () => {
  const { state, sent } = mount(html, { resolver: ({ b }) => (b ? {} : { '': 'No' }) });
  fill('a', 'x');
  submit();
  expect(state().formError).toBe('No');
  expect(Object.keys(state().errors)).not.toContain('');
  expect(sent).toEqual([]);
  expect(control('a').value).toBe('x');
  fill('b', 'x');
  expect(state().formError).toBeUndefined();
});

test.each([
  [
    'throws',
    () => {
      throw new Error('Broken');
    },
  ],
  ['rejects', () => Promise.reject(new Error('Broken'))],
])('a resolver that %s fails closed', async (_, resolver) => {
  const { state, sent, store } = mount(html, { resolver });
  fill('a', 'x');
  submit();
  await settle();
  expect(sent).toEqual([]);
  expect(state()).toMatchObject({
    formError: expect.any(String),
    isValid: false,
    isValidating: false,
  });
  expect(await store.validate('a')).toBe(false);
  expect(control('a').value).toBe('x');
  expect(takeReports()).toContain('Broken');
});

test('only the newest async answer counts, and older runs are aborted', async () => {
  const check = slow<AbortSignal | undefined>();
  const { shown, state } = mount(html, { resolver: (_, context) => check.run(context?.signal) });
  fill('a', 'x');
  fill('b', 'x');
  expect(check.inputs().map((signal) => signal?.aborted)).toEqual([true, false]);
  expect(state().isValidating).toBe(true);
  await check.answer({ b: 'New' });
  await check.answer({ a: 'Old' }, 0);
  expect(shown()).toEqual({ b: 'New' });
  expect(state().isValidating).toBe(false);
});

test('debounce delays the resolver on an event, but neither a constraint nor a submit', () => {
  vi.useFakeTimers();
  const resolver = vi.fn(both);
  const { shown, sent } = mount('<input name="a" minlength="2"><input name="b" value="ok">', {
    resolver,
    debounce: 200,
  });
  fill('a', 'x');
  expect(shown().a).toContain('2');
  vi.advanceTimersByTime(199);
  fill('a', 'xy');
  vi.advanceTimersByTime(199);
  expect(resolver).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(shown()).toEqual({ a: 'Bad a' });
  fill('a', 'ok');
  submit();
  expect(sent).toHaveLength(1);
});

test('a submit asks afresh, whatever the last answer was', () => {
  const resolver = vi.fn().mockReturnValueOnce({}).mockReturnValue({ a: 'No' });
  const { sent } = mount(html, { resolver });
  fill('a', 'x');
  submit();
  expect(sent).toEqual([]);
});

test('a resolver sees fields come, go and get disabled', async () => {
  const resolver = vi.fn((_: object) => ({}));
  const { add } = mount('<input name="a"><input name="b"><input name="c">', { resolver });
  fill('a', 'x');
  control('b').remove();
  control('c').disabled = true;
  add('<input name="d">');
  await settle();
  fill('a', 'y');
  expect(resolver.mock.lastCall?.[0]).toEqual({ a: 'y', d: '' });
});

test('a resolver that changes its values spoils neither the state nor a later run', () => {
  const seen: unknown[] = [];
  const { values } = mount(
    '<input name="a"><input name="b" value="y"><input name="c[]" value="z">',
    {
      resolver(given) {
        seen.push(structuredClone(given));
        delete given.b;
        (given['c[]'] as unknown as string[]).pop();
        return {};
      },
    },
  );
  fill('a', '1');
  fill('a', '2');
  expect(seen[1]).toEqual({ a: '2', b: 'y', 'c[]': ['z'] });
  expect(values()).toEqual(seen[1]);
});
