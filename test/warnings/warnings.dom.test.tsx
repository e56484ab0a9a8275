import { act, fireEvent } from '@testing-library/react';
import { useControl, useField, useFieldList, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { mount } from '../core/mount';
import { control, fill, submit } from '../core/page';
import { press, show, showForm } from '../hooks/show';
import { listen } from './listen';

let heard: () => Promise<string[]>;
beforeEach(() => {
  heard = listen();
});

async function expectOne(...parts: string[]) {
  const said = await act(heard);
  expect(said).toEqual([expect.stringMatching(/^rapid-form: /)]);
  for (const part of parts) expect(said[0]).toContain(part);
}

async function expectNone() {
  expect(await act(heard)).toEqual([]);
}

const onSubmit = () => {};
const required = { required: true };
const needsId = zodResolver(z.object({ name: z.string(), id: z.string().min(1, 'No id') }));

function TagBox() {
  const { ref } = useControl('tags');
  return (
    <div ref={ref}>
      <input defaultValue="draft" />
    </div>
  );
}

function IdForm({ read = (_form) => null, children = null, ...config }) {
  const form = useRapidForm({ resolver: needsId, onSubmit, ...config });
  return (
    <form ref={form.refValidation}>
      <input name="name" />
      {form.errors.name?.message}
      {read(form)}
      {children}
    </form>
  );
}

function IdProblem({ store }) {
  return useField('id', store).isInvalid && 'Oh dear';
}

function TagRows() {
  const { rows, remove } = useFieldList('tags');
  return rows.map(({ key, name }, index) => (
    <p key={key}>
      <input name={name} />
      <button type="button" onClick={() => remove(index)}>
        Remove
      </button>
    </p>
  ));
}

function Misconfigured() {
  return <form ref={useRapidForm({ mode: 'onBlur' }).refValidation} />;
}

function Picker({ start }) {
  const [value] = useState(start);
  return <input type="hidden" name="fruit" value={value} readOnly />;
}

function Forms({ names }) {
  const { refValidation } = useRapidForm();
  return names.map((name) => (
    <form key={name} ref={(form) => refValidation(form)}>
      <input name={name} />
    </form>
  ));
}

describe('an input with text but no name', () => {
  test.for([
    ['<label>City <input value="Leith"></label>', 'the input "City"'],
    ['<label>Notes <textarea>Leith</textarea></label>', 'the textarea "Notes"'],
    ['<input id="city" value="Leith">', 'the input "city"'],
    ['<input type="password" value="Leith">', 'input of type password'],
  ])('%s is pointed out once, and its text is not', async ([html, subject]) => {
    mount(html);
    await expectNone();
    submit();
    submit();
    await expectOne(subject, 'Give it a name');
    expect((await heard())[0]).not.toContain('Leith');
  });

  test.for([
    '<input>',
    '<input type="checkbox" checked><select><option>a</select>',
    '<input value="a" readonly><input value="a" disabled><input value="a" hidden>',
    '<input value="a" form="">',
    '<input value="a" type="search"><input value="a" role="combobox">',
    '<div><input value="1,000"><input type="hidden" name="amount" value="1000"></div>',
  ])('%s is no mistake', async (html) => {
    mount(html);
    submit();
    await expectNone();
  });

  test('nor is one that React controls, or that lies in a useControl', async () => {
    showForm([<TagBox key="a" />, <input key="b" value="mine" onChange={() => {}} />]);
    submit();
    await expectNone();
  });
});

describe('a misspelt rule key', () => {
  test.for([
    ['emial', 'email', 'email'],
    ['first_name', 'firstName', 'firstName'],
    ['adress.city', 'address[city]', 'address.city'],
    ['jobs.*.titel', 'jobs.0.title', 'jobs.*.title'],
  ])('%s beside %s', async ([key, name, meant]) => {
    for (const keepValues of [false, true]) {
      const { form } = mount(`<input name="${name}">`, {
        keepValues,
        validations: { [key]: required },
      });
      submit();
      submit();
      await expectOne(`"${key}"`, `Did you mean "${meant}"?`);
      (await heard()).pop();
      form.remove();
    }
  });

  test.for([
    ['company', 'email'],
    ['address2', 'address1'],
    ['y', 'x'],
    ['maxPrice', 'minPrice'],
    ['jobs.*.title', 'jobs.0.title'],
    ['address', 'address.city'],
    ['tags.*', 'tags'],
  ])('%s beside %s is no slip', async ([key, name]) => {
    mount(`<input name="${name}">`, { validations: { [key]: required } });
    submit();
    await expectNone();
  });

  test('nor is the key of a field that was there, or one whose neighbour has its own rule', async () => {
    mount('<input name="note"><input name="notes"><input name="date">', {
      validations: { notes: required, date: required, rate: required },
    });
    control('notes').remove();
    submit();
    await expectNone();
  });
});

describe('a schema error on a name with no control', () => {
  test('is pointed out if nothing has read it', async () => {
    show(<IdForm />);
    submit();
    submit();
    await expectOne('"id"', 'has no control');
  });

  test.for([
    ['errors', { read: ({ errors }) => errors.id && 'Oh dear' }],
    ['a walk over errors', { read: ({ errors }) => Object.values(errors).length }],
    ['useField', { read: ({ store }) => <IdProblem store={store} /> }],
    ['onInvalid', { onInvalid: (errors) => errors.id }],
    ['a place for its message', { children: <p data-error-for="id" /> }],
  ])('is not if the app has it by %s', async ([, props]) => {
    show(<IdForm {...props} />);
    submit();
    await expectNone();
  });

  test('is not if it showed beside its control, before a tab closed on that', async () => {
    mount('<input name="name"><input name="id">', { resolver: needsId, keepValues: true });
    submit();
    control('id').remove();
    submit();
    await expectNone();
  });

  test('errors stays a plain object, and the same one', () => {
    const { state } = mount('<input name="name">', { resolver: needsId });
    submit();
    expect(structuredClone(state().errors).id.message).toBe('No id');
    expect(state().errors).toBe(state().errors);
  });
});

describe('a blank that is made up', () => {
  const html = '<input name="city" value="Leith"><input type="checkbox" name="vip" checked>';
  const resolver = zodResolver(z.object({ city: z.string(), vip: z.boolean() }));

  test('for a control that has gone', async () => {
    mount(html, { resolver, onSubmit });
    control('city').remove();
    submit();
    await expectOne('"city"', 'gone', 'record or keepValues');
  });

  test('for one that is disabled', async () => {
    mount(html, { resolver, onSubmit });
    control('vip').disabled = true;
    submit();
    await expectOne('"vip"', 'disabled', 'as false');
  });

  test.for([
    { keepValues: true },
    { record: { city: 'Leith', vip: true } },
    { resolver: zodResolver(z.object({ city: z.string().optional(), vip: z.boolean() })) },
  ])('there is none with %o', async (config) => {
    const onSubmit = vi.fn();
    mount(html, { resolver, onSubmit, ...config });
    control('city').remove();
    submit();
    expect(onSubmit).toHaveBeenCalledOnce();
    await expectNone();
  });

  test('nor for a field that left empty, or a list whose rows were removed', async () => {
    const onSubmit = vi.fn();
    const config = {
      resolver: zodResolver(z.object({ city: z.string(), tags: z.array(z.string()) })),
      defaultValues: { tags: ['a'] },
      onSubmit,
    };
    const { update } = showForm([<TagRows key="a" />, <input key="b" name="city" />], config);
    update(config, [<TagRows key="a" />]);
    press('Remove');
    submit();
    expect(onSubmit.mock.calls[0][0]).toEqual({ city: '', tags: [] });
    await expectNone();
  });
});

describe('a formNoValidate submit', () => {
  const html = '<input name="age"><button formnovalidate>Save draft</button>';
  const resolver = zodResolver(z.object({ age: z.number() }));

  test('that reaches a typed onSubmit', async () => {
    mount(html, { resolver, onSubmit });
    press('Save draft');
    await expectOne('"Save draft"', 'onSubmitUnchecked');
  });

  test.for([{ resolver, onSubmit, onSubmitUnchecked: onSubmit }, { onSubmit }, { resolver }])(
    'is fine elsewhere: %#',
    async (config) => {
      mount(html, config);
      press('Save draft');
      await expectNone();
    },
  );
});

describe('a required rule', () => {
  test('on a read-only input, once for all rows', async () => {
    mount('<input name="rows.0.day" readonly><input name="rows.1.day" readonly>', {
      validations: { 'rows.*.day': required },
    });
    submit();
    await expectOne('"rows.0.day" is read-only');
  });

  test("holds on a widget's read-only carrier, as does the function that is advised", async () => {
    const { shown } = mount('<input name="a" readonly hidden><input name="b" readonly>', {
      validations: { a: required, b: (value) => (value ? null : 'Required') },
    });
    submit();
    expect(Object.keys(shown())).toEqual(['a', 'b']);
    await expectNone();
  });
});

describe('a config', () => {
  const resolver = () => ({});

  test.for([
    [{ defaultValue: {} }, '"defaultValue"', 'Did you mean "defaultValues"?'],
    [{ mode: 'onBlur' }, '"mode"', 'Did you mean "eventType"?'],
    [{ colour: 'red' }, '"colour"', 'Use one of: eventType'],
    [{ validations: { a: { minlength: 2 } } }, 'rule for "a"', 'Did you mean "minLength"?'],
    [{ validations: { a: { validate: () => true } } }, '"validate"', 'Did you mean "validation"?'],
    [{ validations: { home: { city: required, zip: required } } }, 'nested', '"home.city"'],
    [{ validations: { home: { city: () => null } } }, 'nested', '"home.city"'],
    [{ validations: { home: { type: required } } }, 'nested', '"home.type"'],
    [{ resolver, validations: { a: required } }, '"a"', 'combine: true'],
    [{ resolver, combine: true, validations: { a: { requird: true } } }, '"requird"', '"required"'],
  ])('%j', async ([config, ...parts]) => {
    const { store } = mount('<input name="a">', config);
    store.configure({ ...config });
    await expectOne(...parts);
  });

  test.for([
    { resolver, validations: {} },
    { resolver, validations: { a: required }, combine: true },
    { resolver, validations: { a: required }, combine: false },
    { validations: { a: { message: { type: 'hint' }, deps: [1], pattern: /a/ }, b: undefined } },
    { validations: null, record: undefined },
  ])('%j is in order', async (config) => {
    mount('<input name="a">', config);
    await expectNone();
  });

  test('is remarked on once in StrictMode, and not by a server', async () => {
    renderToString(<Misconfigured />);
    await expectNone();
    show(<Misconfigured />, { wrapper: StrictMode });
    await expectOne('"mode"');
  });
});

describe('a widget', () => {
  test('that cannot show its value', async () => {
    showForm(<Picker start="" />, { defaultValues: { fruit: 'pear' } });
    await expectOne('"fruit"', 'useControl');
  });

  test('that shows it already is left in peace', async () => {
    showForm(<Picker start="pear" />, { defaultValues: { fruit: 'pear' } });
    await expectNone();
  });
});

describe('one hook', () => {
  test('on two forms at once', async () => {
    const { rerender } = show(<Forms names={['login', 'signUp']} />);
    rerender(<Forms names={['login', 'signUp']} />);
    await expectOne('two forms', '"login"');
  });

  test('on one form and then another is fine, even while the first fades out', async () => {
    const { rerender } = show(<Forms names={['a']} />, { wrapper: StrictMode });
    for (const names of [['b'], ['b', 'c'], ['b', 'c'], ['c']]) rerender(<Forms names={names} />);
    fill('c', 'text');
    await expectNone();
  });

  test('unless somebody uses the first', async () => {
    const { rerender } = show(<Forms names={['a']} />);
    rerender(<Forms names={['a', 'b']} />);
    fireEvent.input(control('a'));
    await expectOne('two forms', '"a"');
  });
});

describe('a failure', () => {
  function send(config?) {
    const { store } = mount('<input name="email">', config);
    fill('email', 'a@example.com');
    submit();
    return store;
  }

  test('that is reported after the reset', async () => {
    send().setErrors({ email: 'Taken' });
    await expectOne('"email"', 'after the form had been reset');
  });

  test('is in time from the handler, or with no reset', async () => {
    send({ onSubmit: () => ({ errors: { email: 'Taken' } }) });
    document.forms[0].remove();
    send({ resetOnSubmit: false }).setErrors({ email: 'Taken' });
    await expectNone();
  });

  test('that follows new typing is about that', async () => {
    const store = send();
    fill('email', 'b@example.com');
    store.setErrors({ email: 'Taken' });
    await expectNone();
  });
});

describe("the last of the app's own rows", () => {
  const items = [{ id: 1 }, { id: 2 }, { id: 3 }];
  const config = { record: { items }, onSubmit };
  const rows = (...ids) => ids.map((id, index) => <input key={id} name={`items.${index}.text`} />);
  const range = (...indexes) =>
    indexes.map((index) => <input key={index} name={`items.${index}.text`} />);

  async function submitAfter(first, ...later) {
    const { update } = showForm(first, config);
    for (const fields of later) {
      update(config, fields);
      await act(heard);
    }
    submit();
  }

  test.for([
    ['removed', [rows(1, 2)], '"items.2"'],
    ['removed after another', [rows(2, 3), rows(2)], '"items.1"'],
    ['removed before its tab is closed', [rows(1, 2), null], '"items.2"'],
  ])('that is %s, and still submitted', async ([, later, name]) => {
    await submitAfter(rows(1, 2, 3), ...later);
    await expectOne(name, 'useFieldList');
  });

  test.for([
    ['moves up', [rows(1, 2, 3), rows(1, 3)]],
    ['comes back', [rows(1, 2, 3), rows(1, 2), rows(1, 2, 3)]],
    ['is on a closed tab', [rows(1, 2, 3), null]],
    ['is scrolled out of a window', [range(0, 1), range(1, 2), range(1), range(0, 1), range(0)]],
  ])('is fine if it %s', async ([, pages]) => {
    await submitAfter(...pages);
    await expectNone();
  });

  test('is fine if setValue is told', async () => {
    const { update, hook } = showForm(rows(1, 2, 3), config);
    update(config, rows(1, 2));
    act(() => hook().setValue('items', items.slice(0, 2)));
    submit();
    await expectNone();
  });
});

describe('submit() inside onSubmit', () => {
  test.for([
    ['awaited', async (send) => void (await send())],
    ['returned', (send) => send()],
  ])('that is %s', async ([, handle]) => {
    const { hook } = showForm(<input name="a" />, { onSubmit: () => handle(hook().submit) });
    // The warning's timer is set in a microtask, and has to come before the listener's.
    await act(async () => submit());
    await expectOne('submit()', 'onSubmit');
  });

  test('is fine if nothing waits for it, and then has its turn', async () => {
    const handler = vi.fn().mockImplementationOnce(async () => void store.submit());
    const { store } = mount('<input name="a">', { onSubmit: handler });
    await store.submit();
    await expectNone();
    expect(handler).toHaveBeenCalledTimes(2);
  });
});

test('production has no warnings', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  onTestFinished(() => void vi.unstubAllEnvs());
  mount('<input value="a">', { mode: 'onBlur' });
  submit();
  await expectNone();
});
