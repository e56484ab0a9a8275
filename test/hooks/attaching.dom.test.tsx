import { act, fireEvent, screen } from '@testing-library/react';
import { type Config, useRapidForm } from 'rapid-form';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { control, fill, REQUIRED, submit, user } from '../core/page';
import { settle, slow } from '../core/slow';
import { Messages, onPage, press, show, showForm, shown } from './show';

const field = <input name="a" required minLength={3} />;

function Inline({
  config,
  hookConfig,
  formKey = 'first',
  isOpen = true,
  children = field,
}: {
  config?: Config;
  hookConfig?: Config;
  formKey?: string;
  isOpen?: boolean;
  children?: ReactNode;
}) {
  const { refValidation, errors, values, numberOfRequiredFields } = useRapidForm(hookConfig);
  return (
    <>
      {isOpen && (
        <form key={formKey} ref={(ref) => refValidation(ref, { ...config })}>
          {children}
        </form>
      )}
      <Messages errors={errors} />
      <output>{`${Object.keys(values)}: ${numberOfRequiredFields} required`}</output>
    </>
  );
}

const summary = () => screen.getByRole('status').textContent;

function Toggled({ children }: { children: ReactNode }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setOpen(!isOpen)}>
        Toggle
      </button>
      {isOpen && children}
    </>
  );
}

function Rows({ ids }: { ids: string[] }) {
  return ids.map((id, index) => <input key={id} name={`r.${index}`} required />);
}

test('values and the required count are on the page as soon as render returns', () => {
  show(<Inline />);
  expect(summary()).toBe('a: 1 required');
});

test.each([
  ['fireEvent.input', () => fill('a', 'x')],
  ['fireEvent.change', () => fireEvent.change(control('a'), { target: { value: 'x' } })],
  ['user.type', () => user.type(control('a'), 'x')],
  ['fireEvent.submit', submit],
])('the error is on the page as soon as %s returns', async (_, action) => {
  show(<Inline />);
  const pending = action();
  if (pending instanceof Promise) await pending;
  expect(shown()).toHaveProperty('a');
  await new Promise((resolve) => setTimeout(resolve, 5));
});

test("Testing Library's blur validates once", () => {
  const rule = vi.fn(() => 'No');
  show(<Inline config={{ eventType: 'blur', validations: { a: rule } }} />);
  fireEvent.blur(control('a'));
  expect(shown()).toEqual({ a: 'No' });
  expect(rule).toHaveBeenCalledOnce();
});

test('an inline ref loses no state across renders', async () => {
  const { rerender } = show(<Inline />);
  fill('a', 'x');
  rerender(<Inline />);
  await act(settle);
  expect(shown()).toHaveProperty('a');
  expect(onPage()).toEqual({ a: 'x' });
});

test("the ref's config is laid over the hook's, and the newest of both applies", () => {
  const page = (text: string, eventType: 'blur' | 'input') => (
    <Inline
      hookConfig={{ eventType, validations: { a: () => 'Hook' } }}
      config={{ validations: { a: () => text } }}
    />
  );
  const { rerender } = show(page('Old', 'input'));
  rerender(page('New', 'blur'));
  fill('a', 'x');
  expect(shown()).toEqual({});
  fireEvent.blur(control('a'));
  expect(shown()).toEqual({ a: 'New' });
});

test("defaults in the ref's config survive the renders that typing causes", async () => {
  show(<Inline config={{ defaultValues: { a: 'x' } }} />);
  await user.type(control('a'), 'yz');
  expect(onPage()).toEqual({ a: 'xyz' });
});

test('refValidation returns nothing, and every function keeps its identity', () => {
  const { hook, update } = showForm(<input name="a" required />);
  const before = { ...hook() };
  act(() => expect(before.refValidation(document.forms[0] ?? null)).toBeUndefined());
  submit();
  update({ eventType: 'blur' });
  for (const name of [
    'refValidation',
    'store',
    'getValues',
    'setValue',
    'setValues',
    'setErrors',
    'clearErrors',
    'validate',
    'reset',
    'resetDirty',
    'focus',
    'getElement',
  ] as const) {
    expect(before[name], name).toBeDefined();
    expect(hook()[name], name).toBe(before[name]);
  }
});

test('a form may mount late, go, and come back clean', () => {
  const { rerender } = show(<Inline isOpen={false} />);
  expect(summary()).toBe(': 0 required');
  rerender(<Inline />);
  submit();
  expect(shown()).toEqual({ a: REQUIRED });
  rerender(<Inline isOpen={false} />);
  expect([summary(), shown()]).toEqual([': 0 required', {}]);
  rerender(<Inline />);
  expect([summary(), shown()]).toEqual(['a: 1 required', {}]);
});

test('a form that is swapped for another hands over no state', () => {
  const { rerender } = show(<Inline />);
  submit();
  rerender(
    <Inline formKey="second">
      <input name="b" type="email" />
    </Inline>,
  );
  expect([summary(), shown()]).toEqual(['b: 0 required', {}]);
  fill('b', 'x');
  expect(shown()).toHaveProperty('b');
});

test("a field that the owner's render removes takes its error along at once", () => {
  const { rerender } = show(<Inline />);
  submit();
  rerender(
    <Inline>
      <textarea name="b" />
    </Inline>,
  );
  expect([summary(), shown()]).toEqual(['b: 0 required', {}]);
});

test.each([
  ['user.click', () => user.click(screen.getByText('Toggle'))],
  // Only the observer sees such a render, a microtask later.
  ['fireEvent.click in an async act', () => act(async () => press('Toggle'))],
])(
  "fields that a child's own render adds and removes are followed, after %s",
  async (_, toggle) => {
    show(
      <Inline>
        <Toggled>
          <input name="b" required />
        </Toggled>
      </Inline>,
    );
    await toggle();
    expect(summary()).toBe('b: 1 required');
    submit();
    await toggle();
    expect([summary(), shown()]).toEqual([': 0 required', {}]);
  },
);

test('an error follows its row when React renumbers the rows', () => {
  const { update } = showForm(<Rows ids={['x', 'y', 'z']} />);
  fill('r.0', 'x');
  fill('r.2', 'z');
  submit();
  update({}, <Rows ids={['y', 'z']} />);
  expect(shown()).toEqual({ 'r.0': REQUIRED });
  update({}, <Rows ids={['z', 'y']} />);
  expect(shown()).toEqual({ 'r.1': REQUIRED });
  expect(onPage()).toEqual({ 'r.0': 'z', 'r.1': '' });
});

function Suspending({ Part }: { Part?: React.ComponentType }) {
  return (
    <Suspense fallback="Loading">
      <Inline hookConfig={{ defaultValues: { a: 'start' } }}>
        <input name="a" minLength={3} />
        {Part && <Part />}
      </Inline>
    </Suspense>
  );
}

test('a form that suspends for a while keeps its text and its errors', async () => {
  const load = slow<void>();
  const { rerender } = show(<Suspending />);
  fill('a', 'x');
  await act(async () => rerender(<Suspending Part={lazy(() => load.run())} />));
  await act(() => load.answer({ default: () => null }));
  expect(onPage()).toEqual({ a: 'x' });
  expect(shown()).toHaveProperty('a');
  expect(submit()).toBe(false);
});
