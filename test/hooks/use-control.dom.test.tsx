import { act, fireEvent, screen } from '@testing-library/react';
import { useControl, useFieldList, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import { StrictMode, useEffect, useRef, version } from 'react';
import { createPortal } from 'react-dom';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { REQUIRED, submit, user } from '../core/page';
import { showEditor, wait } from './editing';
import { press, show, showForm, shown } from './show';

/** What each `Widget` was last given, and every value that it has rendered, by name. */
let controls = {};
let rendered = {};
beforeEach(() => {
  controls = {};
  rendered = {};
});

function note(name, control, value) {
  controls[name] = control;
  rendered[name] ??= [];
  rendered[name].push(value);
}

function Widget({ name }) {
  const control = useControl(name);
  const { value, ref, onBlur, error, isInvalid } = control;
  note(name, control, value);
  return (
    <button
      type="button"
      data-testid={name}
      ref={ref}
      onBlur={onBlur}
      title={`${isInvalid} ${error}`}
    />
  );
}

function Text({ name }) {
  const { value, onChange, onBlur, ref } = useControl(name);
  return <input data-testid={name} value={value ?? ''} {...{ onChange, onBlur, ref }} />;
}

function Native({ as: Tag = 'input', ...props }) {
  const control = useControl('x');
  note('x', control, control.value);
  return <Tag data-testid="x" onChange={control.onChange} {...props} />;
}

function Echo({ value, onChange }) {
  useEffect(() => void (value && onChange('')), [value, onChange]);
  return null;
}

function Stray() {
  const control = useControl('x');
  note('x', control, control.value);
  return <Echo value={control.value} onChange={control.onChange} />;
}

function Listening() {
  const control = useControl('x');
  const { onChange } = control;
  const element = useRef(null);
  note('x', control, control.value);
  useEffect(() => {
    const { form } = element.current;
    const onReset = () => onChange('as it mounted');
    form.addEventListener('reset', onReset);
    return () => form.removeEventListener('reset', onReset);
  }, [onChange]);
  return <input type="reset" value="Clear" ref={element} />;
}

function Bare() {
  useControl('x');
  return <input name="later" required />;
}

function Rows() {
  const { rows, move, remove, append } = useFieldList('rows');
  return (
    <>
      {rows.map((row) => (
        <Text key={row.key} name={`${row.name}.tag`} />
      ))}
      <input type="button" value="Move" onClick={() => move(0, 2)} />
      <input type="button" value="Remove" onClick={() => remove(0)} />
      <input type="button" value="Add" onClick={() => append({ tag: 'd' })} />
    </>
  );
}

function Page({ onSubmit }) {
  const { refValidation, store } = useRapidForm({ defaultValues: { x: 'a' }, onSubmit });
  const { value, onChange } = useControl('x', store);
  return (
    <form ref={refValidation}>
      <input data-testid="x" value={value} onChange={onChange} />
    </form>
  );
}

const widget = (name) => screen.getByTestId(name) as HTMLInputElement;
const heldBy = (name) => rendered[name].at(-1);
const pick = (name, value) => act(() => controls[name].onChange(value));
const required = { validations: { x: { required: true } } };

const file = new File(['x'], 'a.txt');
const VALUES = [
  ['a list', ['a', 'b']],
  ['a Date', new Date('2026-03-04T05:06:07.008Z')],
  ['an object', { id: 1, label: 'One' }],
  ['a list of objects', [{ id: 1 }, { id: 2 }]],
  ['a File', file],
  ['a number', 0],
  ['false', false],
  ['null', null],
];

describe('the value', () => {
  test.for(VALUES)('%s is shown and submitted as it is', async ([, value]) => {
    const { save } = showEditor(<Widget name="x" />, { resetOnSubmit: false });
    pick('x', value);
    expect(heldBy('x')).toBe(value);
    expect((await save()).data).toEqual({ x: value });
  });

  test.for(VALUES)('%s of a record is there on the first render, and is clean', async ([, x]) => {
    const { save, dirty } = showEditor(<Widget name="x" />, { record: { x } });
    await wait();
    for (const value of rendered.x) expect(value).toEqual(x);
    expect(dirty()).toEqual([]);
    expect((await save()).data).toEqual({ x });
  });

  test('is the default on the first render, and undefined with none', () => {
    showEditor([<Widget key="x" name="x" />, <Widget key="y" name="y" />], {
      defaultValues: { x: 1 },
    });
    expect([rendered.x[0], rendered.y[0], heldBy('y')]).toEqual([1, undefined, undefined]);
  });

  test('follows a record that arrives late, unless it was edited', async () => {
    const { update } = showEditor([<Widget key="x" name="x" />, <Widget key="y" name="y" />], {
      record: undefined,
    });
    pick('y', 'mine');
    await update({ record: { x: ['a'], y: 'theirs' } });
    expect([heldBy('x'), heldBy('y')]).toEqual([['a'], 'mine']);
  });

  test('reaches the schema as it is, except that a string is converted', async () => {
    const schema = z.object({ x: z.number(), day: z.date(), count: z.unknown() });
    const { save } = showEditor(
      ['x', 'day', 'count'].map((name) => <Widget key={name} name={name} />),
      { resolver: zodResolver(schema) },
    );
    const day = new Date(5);
    pick('x', '12');
    pick('day', day);
    pick('count', 3);
    expect((await save()).data).toEqual({ x: 12, day, count: 3 });
  });

  test('reaches values and rules as text', () => {
    const validation = vi.fn(() => true);
    const { hook } = showEditor(<Widget name="x" />, { validations: { x: { validation } } });
    pick('x', [1, 2]);
    expect(hook().store.getState().values.x.value).toEqual(['1', '2']);
    expect(validation.mock.lastCall[0].value).toEqual(['1', '2']);
  });

  test('is dirty while it differs from the default, by content', () => {
    const { dirty } = showEditor(<Widget name="x" />, { defaultValues: { x: { id: 1 } } });
    pick('x', { id: 2 });
    expect(dirty()).toEqual(['x']);
    pick('x', { id: 1 });
    expect(dirty()).toEqual([]);
  });

  test('follows setValue, reset() and the reset after a submit', async () => {
    const { hook, save } = showEditor(<Widget name="x" />, { defaultValues: { x: ['a'] } });
    act(() => hook().setValue('x', ['b', 'c']));
    expect(heldBy('x')).toEqual(['b', 'c']);
    act(() => hook().reset());
    expect(heldBy('x')).toEqual(['a']);
    pick('x', []);
    expect(await save()).toMatchObject({ data: { x: [] }, changed: { x: [] } });
    expect(heldBy('x')).toEqual(['a']);
  });

  test('comes back when a failure is reported after the reset', async () => {
    const { hook } = showForm(<Widget name="x" />);
    pick('x', ['a']);
    submit();
    await wait();
    expect(heldBy('x')).toBeUndefined();
    act(() => hook().setErrors({ x: 'Taken' }));
    expect([heldBy('x'), shown()]).toEqual([['a'], { x: 'Taken' }]);
  });
});

describe('onChange', () => {
  test("takes a text input's event, and leaves the caret where it was", async () => {
    showEditor(<Text name="x" />, { defaultValues: { x: 'ad' } });
    await user.type(widget('x'), 'bc', { initialSelectionStart: 1, initialSelectionEnd: 1 });
    expect(widget('x').value).toBe('abcd');
  });

  test("takes a checkbox's event", async () => {
    showEditor(<Native type="checkbox" />);
    await user.click(widget('x'));
    expect(heldBy('x')).toBe(true);
  });

  test("takes a file input's event", async () => {
    showEditor(<Native type="file" />);
    await user.upload(widget('x'), file);
    expect(heldBy('x')).toBe(file);
  });

  test("takes a multiple select's event", async () => {
    showEditor(
      <Native as="select" multiple>
        <option>a</option>
        <option>b</option>
      </Native>,
    );
    await user.selectOptions(widget('x'), ['a', 'b']);
    expect(heldBy('x')).toEqual(['a', 'b']);
  });

  test('takes an event that a kit has made up, but not a value that only has a target', () => {
    showEditor(<Widget name="x" />);
    pick('x', { target: { name: undefined, value: 5 } });
    expect(heldBy('x')).toBe(5);
    const link = { href: '/', target: '_blank' };
    pick('x', link);
    expect(heldBy('x')).toBe(link);
  });

  test("is the person's edit: it validates, and ends a server's error", () => {
    const { hook } = showEditor(<Widget name="x" />, { validations: { x: { minLength: 2 } } });
    pick('x', 'a');
    expect(widget('x').title).toMatch(/^true .*2/);
    pick('x', 'ab');
    act(() => hook().setErrors({ x: 'Taken' }));
    expect(widget('x').title).toBe('true Taken');
    pick('x', 'abc');
    expect(widget('x').title).toBe('false undefined');
  });

  test('is ignored when the widget only answers our write', async () => {
    const { hook, dirty } = showEditor(<Stray />, { defaultValues: { x: 'a' } });
    await wait();
    expect([heldBy('x'), dirty()]).toEqual(['a', []]);
    act(() => hook().setValue('x', 'b'));
    await wait();
    expect(heldBy('x')).toBe('b');
  });

  test('is ignored when the widget only answers the reset event', async () => {
    const { hook, dirty } = showEditor(<Listening />);
    for (const reset of [() => press('Clear'), () => act(() => hook().reset())]) {
      pick('x', 'b');
      reset();
      await wait();
      expect([heldBy('x'), dirty()]).toEqual([undefined, []]);
    }
  });
});

describe('errors', () => {
  test.for([[undefined], [null], [''], ['  '], [false], [[]]])(
    'required fails on %o',
    async ([value]) => {
      const { save } = showEditor(<Widget name="x" />, required);
      pick('x', value);
      expect(await save()).toBeUndefined();
      expect(shown()).toEqual({ x: REQUIRED });
    },
  );

  test.for([[0], [true], [{ id: 1 }], [new Date(0)], [['a']]])(
    'required passes %j',
    async ([value]) => {
      const { save } = showEditor(<Widget name="x" />, required);
      pick('x', value);
      expect((await save()).data).toEqual({ x: value });
    },
  );

  test("with eventType 'blur', onBlur validates and onChange does not", () => {
    showEditor(<Widget name="x" />, { eventType: 'blur', validations: { x: { minLength: 2 } } });
    pick('x', 'a');
    expect(shown()).toEqual({});
    fireEvent.blur(widget('x'));
    expect(Object.keys(shown())).toEqual(['x']);
  });

  test('the element of ref takes the focus, aria-invalid and the message, in page order', async () => {
    const { save } = showEditor(
      <>
        <Widget name="x" />
        <input name="later" required />
        <p data-error-for="x" id="why" />
      </>,
      required,
    );
    await save();
    expect(document.activeElement).toBe(widget('x'));
    expect(widget('x').getAttribute('aria-invalid')).toBe('true');
    expect(widget('x').getAttribute('aria-describedby')).toBe('why');
    pick('x', 'a');
    expect(widget('x').hasAttribute('aria-invalid')).toBe(false);
  });

  test('with no ref it is refused all the same, and the next error takes the focus', async () => {
    const { save } = showEditor(<Bare />, required);
    expect(await save()).toBeUndefined();
    expect(shown()).toEqual({ x: REQUIRED, later: REQUIRED });
    expect(document.activeElement.getAttribute('name')).toBe('later');
  });

  test('closed <details> around it are opened', async () => {
    const { save } = showEditor(
      <details>
        <Widget name="x" />
      </details>,
      required,
    );
    await save();
    expect(document.querySelector('details').open).toBe(true);
  });
});

describe('as a whole field', () => {
  test('works in a portal', async () => {
    const { save } = showEditor(createPortal(<Text name="x" />, document.body), required);
    await save();
    expect(document.activeElement).toBe(widget('x'));
    await user.keyboard('a');
    expect((await save()).data).toEqual({ x: 'a' });
  });

  test('goes with its component', async () => {
    const { save, render } = showEditor(<Widget name="x" />, required);
    pick('x', ['a']);
    await render(null);
    expect((await save()).data).toEqual({});
    await render(<Widget name="x" />);
    expect(heldBy('x')).toBeUndefined();
  });

  test('with keepValues, outlives it, and is there on the first render of the next', async () => {
    const { save, render, dirty } = showEditor(<Widget name="x" />, {
      keepValues: true,
      resetOnSubmit: false,
    });
    const day = new Date(5);
    pick('x', day);
    await render(null);
    expect(dirty()).toEqual(['x']);
    expect((await save()).data).toEqual({ x: day });
    rendered.x = [];
    await render(<Widget name="x" />);
    expect(new Set(rendered.x)).toEqual(new Set([day]));
  });

  test('given another name, is another field', async () => {
    const { save, render } = showEditor(<Widget name="x" />, { defaultValues: { y: 2 } });
    pick('x', 1);
    await render(<Widget name="y" />);
    expect(new Set(rendered.y)).toEqual(new Set([2]));
    expect((await save()).data).toEqual({ y: 2 });
  });

  test.for(['defaultValues', 'record'])('moves and goes with its row, from %s', async (option) => {
    const { save } = showEditor(<Rows />, {
      [option]: { rows: [{ tag: 'a' }, { tag: 'b' }, { tag: 'c' }] },
    });
    await user.type(widget('rows.0.tag'), '!');
    for (const button of ['Move', 'Remove', 'Add']) await user.click(screen.getByText(button));
    const tags = ['c', 'a!', 'd'];
    expect(tags.map((_, index) => widget(`rows.${index}.tag`).value)).toEqual(tags);
    expect((await save()).data).toEqual({ rows: tags.map((tag) => ({ tag })) });
  });

  test('a change renders no other control', () => {
    showEditor([<Widget key="x" name="x" />, <Widget key="y" name="y" />], required);
    const before = rendered.y.length;
    for (const value of ['a', '', ['b']]) pick('x', value);
    expect(heldBy('x')).toEqual(['b']);
    expect(rendered.y).toHaveLength(before);
  });

  test('its functions keep their identity', () => {
    showEditor(<Widget name="x" />);
    const { onChange, onBlur, ref } = controls.x;
    pick('x', 1);
    expect({ ...controls.x }).toMatchObject({ onChange, onBlur, ref });
  });
});

describe('FormData', () => {
  const schema = z.object({
    tags: z.array(z.string()),
    one: z.array(z.string()),
    none: z.array(z.string()),
    due: z.date(),
    owner: z.object({ id: z.number(), name: z.string() }),
    lines: z.array(z.object({ count: z.number() })),
    isOn: z.boolean(),
    isOff: z.boolean(),
    until: z.date().nullable(),
    photo: z.instanceof(File),
  });
  const data = {
    tags: ['a', 'b'],
    one: ['a'],
    none: [],
    due: new Date('2026-03-04T05:06:07.008Z'),
    owner: { id: 1, name: 'Ada' },
    lines: [{ count: 1 }, { count: 2 }],
    isOn: true,
    isOff: false,
    until: null,
    photo: file,
  };

  test.for(['a handler', "the form's onSubmit", 'an action'])(
    'of %s has each leaf, and parseSubmission gives the same data',
    async (path, { skip }) => {
      skip(path === 'an action' && version.startsWith('18'), 'React 18 has no actions');
      const resolver = zodResolver(schema);
      let sent: FormData;
      const keep = (formData) => {
        sent = formData;
      };
      const onSubmit = (event) => {
        event.preventDefault();
        keep(new FormData(event.currentTarget));
      };
      showForm(
        Object.keys(data).map((name) => <Widget key={name} name={name} />),
        {
          resolver,
          onSubmit: path === 'a handler' ? (_, { formData }) => keep(formData) : undefined,
        },
        path === 'an action' ? { action: keep } : path === 'a handler' ? {} : { onSubmit },
      );
      for (const [name, value] of Object.entries(data)) pick(name, value);
      submit();
      await wait();
      expect([sent.getAll('tags'), sent.get('lines.1.count')]).toEqual([['a', 'b'], '2']);
      expect(await parseSubmission(sent, resolver)).toMatchObject({ success: true, data });
    },
  );
});

describe('beside useRapidForm, with its store', () => {
  async function expectWorking(onSubmit) {
    await user.type(widget('x'), 'b{Enter}');
    expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ x: 'ab' }]);
    expect(widget('x').value).toBe('a');
  }

  test('works in StrictMode', async () => {
    const onSubmit = vi.fn();
    show(
      <StrictMode>
        <Page onSubmit={onSubmit} />
      </StrictMode>,
    );
    await expectWorking(onSubmit);
  });

  test("has its default in the server's HTML, and hydrates", async () => {
    const onSubmit = vi.fn();
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(<Page onSubmit={onSubmit} />);
    expect(widget('x').value).toBe('a');
    show(<Page onSubmit={onSubmit} />, { container, hydrate: true });
    await expectWorking(onSubmit);
  });
});
