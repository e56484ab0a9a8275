import { act, fireEvent, screen } from '@testing-library/react';
import { useFormContext, useRapidForm } from 'rapid-form';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { control, fill, submit, user } from '../core/page';
import { settle, slow } from '../core/slow';
import { onPage, show, showForm, shown } from './show';

/** Every kind of controlled input, with what React holds for them in an `<output>`. */
function Controlled({ start = 'start' }: { start?: string }) {
  const [text, setText] = useState(start);
  const [note, setNote] = useState('');
  const [box, setBox] = useState(false);
  const [radio, setRadio] = useState('x');
  const [pick, setPick] = useState('x');
  const { isDirty, values } = useFormContext();
  return (
    <>
      <input
        name="text"
        value={text}
        onChange={(event) => setText(event.target.value)}
        minLength={3}
      />
      <textarea name="note" value={note} onChange={(event) => setNote(event.target.value)} />
      <input
        name="box"
        type="checkbox"
        checked={box}
        onChange={(event) => setBox(event.target.checked)}
      />
      {['x', 'y'].map((value) => (
        <input
          key={value}
          name="radio"
          type="radio"
          value={value}
          checked={radio === value}
          onChange={() => setRadio(value)}
        />
      ))}
      <select name="pick" value={pick} onChange={(event) => setPick(event.target.value)}>
        <option>x</option>
        <option>y</option>
      </select>
      <button
        type="button"
        onClick={() => {
          setText('mine');
          setNote('mine');
          setBox(true);
          setRadio('y');
          setPick('y');
        }}
      >
        Fill
      </button>
      <button type="reset">Clear</button>
      <output>
        {JSON.stringify({ react: { text, note, box: String(box), radio, pick }, values, isDirty })}
      </output>
    </>
  );
}

const start = { text: 'start', note: '', box: 'false', radio: 'x', pick: 'x' };
const mine = { text: 'mine', note: 'mine', box: 'true', radio: 'y', pick: 'y' };

/** React's state, the form's state and the DOM all hold these values. */
function expectAll(expected: typeof start, isDirty: boolean) {
  const { box, ...rest } = expected;
  expect(JSON.parse(screen.getByRole('status').textContent ?? '')).toEqual({
    react: expected,
    values: Object.fromEntries(
      Object.entries(expected).map(([name, value]) => [name, { name, value }]),
    ),
    isDirty,
  });
  expect(onPage()).toEqual(box === 'true' ? { ...rest, box: 'on' } : rest);
}

async function editByHand() {
  await user.clear(control('text'));
  await user.type(control('text'), 'mine');
  await user.type(control('note'), 'mine');
  await user.click(control('box'));
  await user.click(control('radio', 1));
  await user.selectOptions(control('pick'), 'y');
}

function editByEvents() {
  fireEvent.change(control('text'), { target: { value: 'mine' } });
  fill('note', 'mine');
  fireEvent.click(control('box'));
  fireEvent.click(control('radio', 1));
  fireEvent.change(control('pick'), { target: { value: 'y' } });
}

test.each([
  ['user-event', editByHand],
  ['fireEvent', editByEvents],
  ['setValues', (hook) => act(() => hook().setValues(mine))],
  ["React's own state", () => user.click(screen.getByText('Fill'))],
])('edits by %s reach both sides, and a submit sends and then resets them', async (_, edit) => {
  const { hook, sent } = showForm(<Controlled />);
  expectAll(start, false);
  await edit(hook);
  expectAll(mine, true);
  submit();
  expect(sent).toEqual([{ ...mine, box: 'on' }]);
  expectAll(start, false);
});

test.each([
  ['reset()', (hook) => act(() => hook().reset())],
  ['a reset button', () => user.click(screen.getByText('Clear'))],
])('%s returns controlled inputs to the newest defaults', async (_, reset) => {
  const { hook, update } = showForm(<Controlled />);
  editByEvents();
  update({ defaultValues: { text: 'newest', radio: 'x' } });
  expectAll(mine, true);
  await reset(hook);
  expectAll({ ...start, text: 'newest' }, false);
});

test('controlled inputs take defaults at mount, and follow them', async () => {
  const { update } = showForm(<Controlled />, { defaultValues: mine });
  await act(settle);
  expectAll(mine, false);
  update({ defaultValues: { ...start, text: 'next' } });
  await act(settle);
  expectAll({ ...start, text: 'next' }, false);
});

test('typing that follows a default at once counts as an edit', () => {
  const { update } = showForm(<Controlled />, { defaultValues: { text: 'first' } });
  fill('text', 'mine');
  update({ defaultValues: { text: 'second' } });
  expectAll({ ...start, text: 'mine' }, true);
});

function Digits() {
  const [text, setText] = useState('');
  return (
    <input
      name="a"
      value={text}
      pattern="\d*"
      onChange={(event) => setText(event.target.value.replace(/\D/g, ''))}
    />
  );
}

test.each([
  ['user-event', () => user.type(control('a'), '1x2y')],
  [
    'fireEvent',
    () => {
      fill('a', '12');
      fill('a', '12y');
    },
  ],
])('with %s, an input that filters its text is judged by what is left', async (_, type) => {
  const { hook } = showForm(<Digits />);
  await type();
  expect([onPage(), hook().values.a?.value, shown()]).toEqual([{ a: '12' }, '12', {}]);
});

function Slug() {
  const { setValue } = useFormContext();
  return (
    <>
      <input
        name="title"
        onChange={(event) => setValue('slug', event.target.value.toLowerCase())}
      />
      <input name="slug" />
    </>
  );
}

test("setValue works from another field's onChange", async () => {
  const { hook } = showForm(<Slug />);
  await user.type(control('title'), 'Hi');
  expect(onPage()).toEqual({ title: 'Hi', slug: 'hi' });
  expect(hook().values.slug?.value).toBe('hi');
});

function Login({ config }) {
  const { refValidation, isSubmitting } = useRapidForm(config);
  const [password, setPassword] = useState('');
  return (
    <form ref={refValidation} aria-busy={isSubmitting}>
      <input
        name="password"
        value={password}
        onChange={(event) => setPassword(event.target.value)}
      />
    </form>
  );
}

test.each([
  ['succeeds', {}, undefined],
  ['succeeds with no reset', { resetOnSubmit: false }, undefined],
  ['fails', {}, { error: 'Offline' }],
])('text put in with no event outlasts a slow submit that %s', async (_, config, answer) => {
  const request = slow<unknown>();
  show(<Login config={{ ...config, onSubmit: request.run }} />);
  submit();
  await act(settle);
  control('password').value = 'secret';
  await act(() => request.answer(answer));
  expect(control('password').value).toBe('secret');
});

/** A filter whose button changes the type of its input, and with `next`, its value too. */
function Filter({ start, next, onSubmit }) {
  const { refValidation } = useRapidForm({ record: { term: start }, onSubmit });
  const [type, setType] = useState('text');
  const [term, setTerm] = useState('');
  const owned = next !== undefined && {
    value: term,
    onChange: (event) => setTerm(event.target.value),
  };
  function retype() {
    setType('number');
    setTerm(next);
  }
  return (
    <form ref={refValidation}>
      <input name="term" type={type} {...owned} />
      <button type="button" onClick={retype} />
    </form>
  );
}

test.each([
  ['another value is an edit', '12', '7', '7'],
  ['an empty value is an edit', '12', '', ''],
  ['text that it cannot show is no edit', 'twelve', undefined, 'twelve'],
])('when an input changes its type, %s', async (_, start, next, sent) => {
  const onSubmit = vi.fn();
  show(<Filter {...{ start, next, onSubmit }} />);
  await act(settle);
  await user.click(screen.getByRole('button'));
  await act(settle);
  submit();
  expect([control('term').value, onSubmit.mock.lastCall[0]]).toEqual([next ?? '', { term: sent }]);
});
