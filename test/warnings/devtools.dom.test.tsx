import { act, fireEvent, screen, within } from '@testing-library/react';
import { useControl, useRapidForm } from 'rapid-form';
import { FormDevtools } from 'rapid-form/devtools';
import { useRapidForm as useLiteForm } from 'rapid-form/lite';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { blur, control, fill, submit } from '../core/page';
import { show, showForm } from '../hooks/show';

const panel = () => screen.getByLabelText('Form devtools');
const section = (title: string) => within(panel()).getByText(title).nextSibling.textContent;
const row = (name: string) =>
  [...within(panel()).getByText(name, { selector: 'th' }).parentElement.children]
    .slice(1)
    .map((cell) => cell.textContent);

function inspect(fields, config?, props?) {
  return showForm(
    <>
      {fields}
      <FormDevtools />
    </>,
    config,
    props,
  );
}

function Held({ name, ...input }) {
  return <input ref={useControl(name).ref} {...input} />;
}

function Bare({ useForm = useRapidForm }) {
  const { refValidation, store } = useForm();
  return (
    <form ref={refValidation}>
      <input name="city" defaultValue="Leith" />
      <FormDevtools store={store} />
    </form>
  );
}

test('it shows values, verdicts, flags and the typed data as they change', () => {
  inspect(<input name="age" />, {
    resolver: zodResolver(z.object({ age: z.number().min(18, 'Too young'), born: z.date() })),
    record: { age: 30, born: new Date(0) },
  });
  expect(row('age')).toEqual(['"30"', 'no verdict']);
  expect(row('born')).toEqual(['Date(1970-01-01T00:00:00.000Z)', 'no verdictno control']);
  fill('age', '17');
  blur('age');
  expect(row('age')).toEqual(['"17"', 'invalidschema: Too youngdirty, touched']);
  expect(section('Typed data')).toContain('age: 17,');
});

test('it says why the last submit was refused, until the next', async () => {
  const onSubmit = vi.fn().mockReturnValueOnce({ formError: 'Offline' });
  inspect(
    <>
      <input name="city" required />
      <input type="checkbox" aria-label="Terms" required />
    </>,
    { onSubmit },
  );
  expect(section('Last submit')).toBe('None yet.');
  submit();
  fill('city', 'Leith');
  fireEvent.click(screen.getByLabelText('Terms'));
  expect(section('Last submit')).toMatch(/^Refused.*city – required.*"Terms" – has no name/);
  await act(async () => submit());
  expect(section('Last submit')).toBe('Sent, but failed.the form – server: Offline');
  await act(async () => submit());
  expect(section('Last submit')).toBe('Went through.');
});

test('no secret shows: not in a row, the data, a message or a refusal', () => {
  const names = ['a', 'b', 'c', 'apiToken', 'rows.0.d'];
  const echo = (value) => `Not ${value}`;
  inspect(
    <>
      <input name="a" type="password" />
      <input name="b" autoComplete="billing cc-number" />
      <input name="c" autoComplete="one-time-code" />
      <input name="apiToken" />
      <input name="rows.0.d" type="password" />
      <input name="repeat" />
      <Held name="e" type="password" />
      <Held name="login" />
    </>,
    {
      defaultValues: { e: 's3cret', login: { user: 'ada', password: 's3cret' } },
      eventType: 'submit',
      revalidateOnInput: false,
      validations: {
        ...Object.fromEntries(names.map((name) => [name, echo])),
        repeat: (_, values) => `Not ${values.a}`,
      },
    },
  );
  for (const name of names) fill(name, `s3cret ${name}`);
  control('a').type = 'text';
  submit();
  fill('b', 'newer');
  expect(row('a')).toEqual(['(hidden)', expect.stringContaining('invalidcustom')]);
  expect(panel().textContent).toContain('user: "ada"');
  expect(panel().innerHTML).not.toMatch(/s3cret|newer/);
});

test('markup shows as text, and an odd value neither throws nor hangs', () => {
  const loop = { size: 1n, file: new File(['a'], 'a.txt'), map: new Map() };
  loop.self = loop;
  inspect(
    <>
      <input name="bio" />
      <Held name="odd" />
    </>,
    { defaultValues: { odd: loop }, validations: { bio: (value) => value } },
  );
  fill('bio', '<img src=x>');
  expect(row('bio')[0]).toBe('"<img src=x>"');
  expect(panel().querySelector('img')).toBe(null);
  expect(row('odd')[0]).toMatch(/1n,\s+file: File\(a.txt, 1 bytes\),.*Map.*\(circular\)/s);
});

test('inside a form, it adds no control, reaches no handler and runs no rule', () => {
  const [heard, rule] = [vi.fn(), vi.fn()];
  const { hook } = inspect(
    <input name="city" />,
    { validations: { city: rule } },
    { onChange: heard, onInput: heard, onClick: heard, onKeyDown: heard },
  );
  const filter = screen.getByLabelText('Filter fields');
  fireEvent.input(filter, { target: { value: 'ci' } });
  fireEvent.keyDown(filter, { key: 'Enter' });
  fireEvent.click(screen.getByText('Fields'));
  expect([...document.forms[0].elements]).toEqual([control('city')]);
  expect([heard.mock.calls, rule.mock.calls, hook().isDirty]).toEqual([[], [], false]);
});

test('two panels share a corner, one of a lite form too, and leave nothing behind', () => {
  const { unmount } = show([<Bare key="a" />, <Bare key="b" useForm={useLiteForm} />], {
    wrapper: StrictMode,
  });
  const [dock, ...others] = document.querySelectorAll('[data-rapid-form-devtools]');
  expect([dock.textContent.match(/{city: "Leith"}/g).length, others]).toEqual([2, []]);
  unmount();
  expect(dock.isConnected).toBe(false);
});

test("a server's HTML has none of it", () => {
  expect(renderToString(<Bare />)).toBe('<form><input name="city" value="Leith"/></form>');
});
