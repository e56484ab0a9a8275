import { act, fireEvent, render, screen } from '@testing-library/react';
import { FormProvider, useField, useFieldList, useFormContext, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { memo, useEffect } from 'react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { callsPerRender } from '../matrix/mode';

const calls = new Map<string, number>();
beforeEach(() => calls.clear());

/** A hook, since the compiler may cache a plain call. */
function useCounted(label: string) {
  'use no memo';
  calls.set(label, (calls.get(label) ?? 0) + 1);
}

/** Lets the observer, the timers and any async rule finish. */
const settle = () => act(() => new Promise<void>((resolve) => setTimeout(resolve)));

async function mount(page) {
  const view = render(page);
  await settle();
  return view;
}

/** How often each component renders because of `action`, late renders included. */
async function rendersOf(action: () => unknown) {
  calls.clear();
  action();
  await settle();
  return Object.fromEntries([...calls].map(([label, count]) => [label, count / callsPerRender]));
}

const control = (name: string) => document.getElementsByName(name)[0];
const type = (name: string, value: string) => fireEvent.input(control(name), { target: { value } });
const click = (text: string) => fireEvent.click(screen.getByText(text));
const shown = (id: string) => screen.getByTestId(id).textContent;

function Row({ name }) {
  useCounted(name);
  const { error } = useField(name);
  return (
    <>
      <input name={name} defaultValue="ok" />
      <p data-testid={name}>{error}</p>
    </>
  );
}

const names = Array.from({ length: 20 }, (_, index) => `rows.${index}`);

function Rows({ config }) {
  useCounted('form');
  const { refValidation, store } = useRapidForm(config);
  return (
    <FormProvider store={store}>
      <form ref={refValidation}>
        {names.map((name) => (
          <Row key={name} name={name} />
        ))}
      </form>
    </FormProvider>
  );
}

const short = (value: string) => (value.length > 3 ? 'Too long' : null);
const rowSchema = z.object({ rows: z.array(z.string().max(3, 'Too long')) });

describe.for([
  ['a constraint', { validations: { 'rows.*': { maxLength: 3, message: 'Too long' } } }],
  ['a rule', { validations: { 'rows.*': short } }],
  ['an async rule', { validations: { 'rows.*': async (value) => short(value) } }],
  ['a schema', { resolver: zodResolver(rowSchema) }],
  ['a schema for touched fields', { resolver: zodResolver(rowSchema), showErrors: 'touched' }],
] as const)('with a useField in each row and %s', ([, config]) => {
  test('a keystroke that changes no verdict renders nothing', async () => {
    await mount(<Rows config={config} />);
    expect(await rendersOf(() => type('rows.7', 'a'))).toEqual({});
    expect(await rendersOf(() => type('rows.7', 'ab'))).toEqual({});
    await rendersOf(() => type('rows.7', 'abcd'));
    expect(await rendersOf(() => type('rows.7', 'abcde'))).toEqual({});
    expect(shown('rows.7')).toBe('Too long');
  });

  test('a keystroke that flips a verdict renders its row alone, once', async () => {
    await mount(<Rows config={config} />);
    expect(await rendersOf(() => type('rows.7', 'abcd'))).toEqual({ 'rows.7': 1 });
    expect(shown('rows.7')).toBe('Too long');
    expect(await rendersOf(() => type('rows.8', 'abcd'))).toEqual({ 'rows.8': 1 });
    expect(await rendersOf(() => type('rows.7', 'abc'))).toEqual({ 'rows.7': 1 });
    expect(shown('rows.7')).toBe('');
  });
});

test('a keystroke that flips a cross-field rule renders only the field with that rule', async () => {
  const repeats = (value, values) => (value === values['rows.0'] ? null : 'Differs');
  await mount(<Rows config={{ validations: { 'rows.1': repeats } }} />);
  await rendersOf(() => type('rows.1', 'abc'));
  expect(await rendersOf(() => type('rows.0', 'ab'))).toEqual({});
  expect(await rendersOf(() => type('rows.0', 'abc'))).toEqual({ 'rows.1': 1 });
  expect(shown('rows.1')).toBe('');
});

test('mounting a form renders each component once', async () => {
  const once = Object.fromEntries(['form', ...names].map((name) => [name, 1]));
  const config = { validations: { 'rows.*': short } };
  expect(await rendersOf(() => render(<Rows config={config} />))).toEqual(once);
});

function Email() {
  return (
    <>
      <input name="email" required minLength={3} />
      <button type="submit">Save</button>
    </>
  );
}

const keep = { resetOnSubmit: false, onSubmit: () => {} };

function HookReader({ member }) {
  useCounted('reader');
  const form = useRapidForm(keep);
  const { refValidation } = form;
  return (
    <form ref={refValidation} data-read={JSON.stringify(form[member])}>
      <Email />
    </form>
  );
}

function Provider({ children }) {
  useCounted('form');
  const { refValidation, store } = useRapidForm(keep);
  return (
    <FormProvider store={store}>
      <form ref={refValidation}>
        <Email />
        <input name="other" required defaultValue="ok" />
        {children}
      </form>
    </FormProvider>
  );
}

function ContextReader({ member, label = 'reader' }) {
  useCounted(label);
  const form = useFormContext();
  return <p data-testid={label}>{JSON.stringify(form[member])}</p>;
}

function FieldReader({ member }) {
  useCounted('reader');
  const field = useField('email');
  return <p>{JSON.stringify(field[member])}</p>;
}

const story = {
  'too short': () => type('email', 'a'),
  'still too short': () => type('email', 'ab'),
  fixed: () => type('email', 'abc'),
  'still fine': () => type('email', 'abcd'),
  left: () => fireEvent.blur(control('email')),
  emptied: () => type('email', ''),
  refused: () => click('Save'),
};
const edits = ['too short', 'still too short', 'fixed', 'still fine', 'emptied'];

/** Plays the story, and expects one render of the reader in these parts and no other render. */
async function expectRendersIn(parts: readonly string[]) {
  for (const [part, action] of Object.entries(story)) {
    expect(await rendersOf(action), part).toEqual(parts.includes(part) ? { reader: 1 } : {});
  }
}

describe.for([
  ['values', edits],
  ['isValid', ['fixed', 'emptied']],
  ['isDirty', ['too short', 'emptied']],
  ['submitCount', ['refused']],
  ['formError', []],
  ['isSubmitting', []],
  ['isValidating', []],
  ['numberOfRequiredFields', []],
  ['reset', []],
] as const)('a component that reads %s', ([member, parts]) => {
  test('from useRapidForm renders only when that changes', async () => {
    await mount(<HookReader member={member} />);
    await expectRendersIn(parts);
  });

  test('from useFormContext renders only when that changes, and its provider never', async () => {
    await mount(
      <Provider>
        <ContextReader member={member} />
      </Provider>,
    );
    await expectRendersIn(parts);
  });
});

test('a component that reads errors renders only when a verdict changes', async () => {
  await mount(<HookReader member="errors" />);
  await expectRendersIn(['too short', 'fixed', 'emptied']);
});

test.for([
  ['value', edits],
  ['error', ['too short', 'fixed', 'emptied']],
  ['isInvalid', ['too short', 'fixed', 'emptied']],
  ['isDirty', ['too short', 'emptied']],
  ['isTouched', ['too short']],
  ['isValidating', []],
] as const)(
  'a component that reads %s from useField renders only when that changes',
  async ([member, parts]) => {
    await mount(
      <Provider>
        <FieldReader member={member} />
      </Provider>,
    );
    expect(await rendersOf(() => type('other', ''))).toEqual({});
    await expectRendersIn(parts);
  },
);

test('a member that was read once stays tracked', async () => {
  const { rerender } = await mount(<HookReader member="isDirty" />);
  rerender(<HookReader member="submitCount" />);
  expect(await rendersOf(() => type('email', 'a'))).toEqual({ reader: 1 });
  expect(await rendersOf(() => type('email', 'ab'))).toEqual({});
});

test('each useFormContext has a subscription of its own', async () => {
  await mount(
    <Provider>
      <ContextReader label="dirty" member="isDirty" />
      <ContextReader label="count" member="submitCount" />
    </Provider>,
  );
  expect(await rendersOf(() => type('email', 'a'))).toEqual({ dirty: 1 });
  expect(await rendersOf(() => click('Save'))).toEqual({ count: 1 });
  expect([shown('dirty'), shown('count')]).toEqual(['true', '1']);
});

function Message({ store }) {
  useCounted('message');
  const { error } = useField('email', store);
  return <p data-testid="message">{error}</p>;
}

const MemoMessage = memo(Message);

/** A config that is new on each render, even where the compiler would keep it. */
function useFresh(configure) {
  'use no memo';
  return configure();
}

function InlineInHook({ configure, tick }) {
  useCounted('form');
  const { refValidation, store, errors, isValid } = useRapidForm(useFresh(configure));
  return (
    <form ref={refValidation} data-state={[tick, isValid, errors.email?.isInvalid]}>
      <input name="email" />
      <MemoMessage store={store} />
    </form>
  );
}

function InlineInRef({ configure, tick }) {
  useCounted('form');
  const { refValidation, store, errors, isValid } = useRapidForm();
  const config = useFresh(configure);
  return (
    <form
      ref={(ref) => refValidation(ref, config)}
      data-state={[tick, isValid, errors.email?.isInvalid]}
    >
      <input name="email" />
      <MemoMessage store={store} />
    </form>
  );
}

const inlineConfigs = {
  resolver: (run) => ({ resolver: ({ email }) => ({ email: run(email) ? null : 'No' }) }),
  'async resolver': (run) => ({
    resolver: async ({ email }) => ({ email: run(email) ? null : 'No' }),
  }),
  schema: (run) => ({
    resolver: zodResolver(z.object({ email: z.string().refine((email) => run(email), 'No') })),
  }),
  rule: (run) => ({ validations: { email: (email) => (run(email) ? null : 'No') } }),
  'async rule': (run) => ({
    validations: { email: { validation: async ({ value }) => run(value), message: 'No' } },
  }),
  'node message': (run) => ({
    validations: { email: { validation: ({ value }) => run(value), message: <b>No</b> } },
  }),
  'rule that returns a node': (run) => ({
    validations: { email: (email) => (run(email) ? null : <b>No</b>) },
  }),
  'messages function': (run) => ({
    validations: { email: { validation: ({ value }) => run(value) } },
    messages: { custom: () => <b>No</b> },
  }),
  defaultValues: (run) => ({
    validations: { email: (email) => (run(email) ? null : 'No') },
    defaultValues: { email: 'ann', tags: ['a'], since: new Date(0) },
  }),
};

describe.for([
  ['the hook', InlineInHook],
  ['the ref', InlineInRef],
] as const)('given to %s', ([, Form]) => {
  test.for(Object.keys(inlineConfigs))('an inline %s causes no run and no render', async (kind) => {
    const run = vi.fn((email) => email === 'ann');
    const configure = () => inlineConfigs[kind](run);
    const { rerender } = await mount(<Form configure={configure} tick={0} />);
    await rendersOf(() => type('email', 'a'));
    expect(shown('message')).toBe('No');

    run.mockClear();
    for (const tick of [1, 2, 3]) {
      const renders = await rendersOf(() => rerender(<Form configure={configure} tick={tick} />));
      expect(renders).toEqual({ form: 1 });
    }
    expect(run).not.toHaveBeenCalled();

    expect(await rendersOf(() => type('email', 'an'))).toEqual({});
    expect(run).toHaveBeenCalledTimes(1);
  });
});

function Identities({ onRender, minLength }) {
  const form = useRapidForm({ validations: { email: { minLength } }, onSubmit: () => {} });
  const { refValidation, store, values, errors, submitCount } = form;
  useEffect(() => void onRender('useRapidForm', form));
  return (
    <FormProvider store={store}>
      <form ref={refValidation} data-state={JSON.stringify([values, errors, submitCount])}>
        <Email />
        <InnerIdentities onRender={onRender} />
      </form>
    </FormProvider>
  );
}

function InnerIdentities({ onRender }) {
  const form = useFormContext();
  const list = useFieldList('tags');
  useEffect(() => {
    onRender('useFormContext', form);
    onRender('useFieldList', list);
  });
  return (
    <button type="button" onClick={() => list.append()} value={`${form.isDirty}`}>
      Add
    </button>
  );
}

const methods = `store getValues setValue setValues setErrors clearErrors validate reset
  resetDirty focus getElement`.split(/\s+/);

test.for([
  ['useRapidForm', ['refValidation', ...methods]],
  ['useFormContext', methods],
  ['useFieldList', ['append', 'insert', 'remove', 'move', 'replace']],
] as const)('the functions from %s keep their identity', async ([hook, members]) => {
  const seen: unknown[][] = [];
  const onRender = (from, object) => from === hook && seen.push(members.map((key) => object[key]));
  const { rerender } = await mount(<Identities onRender={onRender} minLength={2} />);
  const mounted = seen.length;
  type('email', 'a');
  click('Add');
  rerender(<Identities onRender={onRender} minLength={4} />);
  type('email', 'abcd');
  click('Save');
  await settle();

  expect(seen.length).toBeGreaterThan(mounted + 1);
  members.forEach((member, index) => {
    expect(seen[0][index], member).toBeDefined();
    expect(new Set(seen.map((one) => one[index])).size, member).toBe(1);
  });
});

const FromForm = memo(({ form }) => {
  useCounted('from form');
  return <p data-testid="from form">{form.errors.email?.code}</p>;
});

const FromErrors = memo(({ errors }) => {
  useCounted('from errors');
  return <p data-testid="from errors">{errors.email?.code}</p>;
});

const FromField = memo(({ field }) => {
  useCounted('from field');
  return <p data-testid="from field">{field.isInvalid ? 'minLength' : ''}</p>;
});

const codeOf = (form) => form.errors.email?.code;

function PassesDown({ tick }) {
  const form = useRapidForm();
  const { refValidation, store, errors } = form;
  const field = useField('email', store);
  return (
    <form ref={refValidation} data-tick={tick}>
      <Email />
      <FromForm form={form} />
      <FromErrors errors={errors} />
      <FromField field={field} />
      {/* The compiler keeps this call's result for as long as `form` is the same object. */}
      <p data-testid="derived">{codeOf(form)}</p>
    </form>
  );
}

test('memo and the compiler see a change through what the hooks return', async () => {
  const places = ['from form', 'from errors', 'from field', 'derived'];
  await mount(<PassesDown tick={0} />);
  type('email', 'a');
  expect(places.map(shown)).toEqual(places.map(() => 'minLength'));
  type('email', 'abc');
  expect(places.map(shown)).toEqual(places.map(() => ''));
});

test('memo skips a child when nothing that the hooks return has changed', async () => {
  const { rerender } = await mount(<PassesDown tick={0} />);
  await rendersOf(() => type('email', 'a'));
  expect(await rendersOf(() => rerender(<PassesDown tick={1} />))).toEqual({});
});

function Job({ row, remove }) {
  useCounted(row.defaultValue.title);
  const { error } = useField(`${row.name}.title`);
  return (
    <>
      <input name={`${row.name}.title`} required />
      <p data-testid={row.name}>{error}</p>
      <button type="button" onClick={() => remove(row.index)}>
        Remove {row.defaultValue.title}
      </button>
    </>
  );
}

const MemoJob = memo(Job);

function Jobs({ tick }) {
  useCounted('form');
  const { refValidation, store } = useRapidForm({
    defaultValues: { tick, jobs: [{ title: 'cook' }, { title: 'pilot' }, { title: 'judge' }] },
  });
  const { rows, append, remove, move } = useFieldList('jobs', store);
  return (
    <FormProvider store={store}>
      <form ref={refValidation}>
        {rows.map((row) => (
          <MemoJob key={row.key} row={row} remove={remove} />
        ))}
        <button type="button" onClick={() => append({ title: 'nurse' })}>
          Add
        </button>
        <button type="button" onClick={() => move(0, 1)}>
          Swap
        </button>
      </form>
    </FormProvider>
  );
}

describe('in a list of memoised rows', () => {
  test('appending renders the new row and none of the others', async () => {
    await mount(<Jobs />);
    await rendersOf(() => type('jobs.1.title', ''));
    expect(await rendersOf(() => click('Add'))).toEqual({ form: 1, nurse: 1 });
    expect(control('jobs.3.title')).toHaveProperty('value', 'nurse');
  });

  test('removing or moving renders only the rows that are renumbered', async () => {
    await mount(<Jobs />);
    expect(await rendersOf(() => click('Swap'))).toEqual({ form: 1, cook: 1, pilot: 1 });
    expect(await rendersOf(() => click('Remove cook'))).toEqual({ form: 1, judge: 1 });
  });

  test('typing does not render the list', async () => {
    await mount(<Jobs />);
    expect(await rendersOf(() => type('jobs.1.title', 'pilots'))).toEqual({});
    expect(await rendersOf(() => type('jobs.1.title', ''))).toEqual({ pilot: 1 });
  });

  test('new defaults that leave the rows as they were render none of them', async () => {
    const { rerender } = await mount(<Jobs tick={0} />);
    const { form, ...rows } = await rendersOf(() => rerender(<Jobs tick={1} />));
    expect(form).toBeGreaterThan(0);
    expect(rows).toEqual({});
  });
});
