import { act, fireEvent } from '@testing-library/react';
import {
  FormProvider,
  useAutosave,
  useControl,
  useDraft,
  useRapidForm,
  useSteps,
} from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { StrictMode, useState } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { control, fill, submit } from '../core/page';
import fixture from '../fixtures/draft-v1.json';
import { hidePage, Items, pass, showFlow, switchTab } from './flow';
import { onPage, press, show } from './show';

const DAY = 86_400_000;
const FIELDS = (
  <>
    <input name="a" />
    <input name="b" defaultValue="B" />
  </>
);

const stored = (key = 'k') => JSON.parse(localStorage.getItem(key));
const plant = (content) =>
  localStorage.setItem(
    'k',
    JSON.stringify({ version: 1, savedAt: Date.now(), fields: {}, lists: {}, ...content }),
  );

afterEach(() => localStorage.clear());

async function showDraft({ fields = FIELDS, config = {}, options = {}, ...more } = {}) {
  const onSubmit = vi.fn(config.onSubmit);
  const page = await showFlow({
    config: { ...config, onSubmit },
    useFlow: (store) => ({ ...useDraft({ key: 'k', ...options }, store) }),
    render: () => fields,
    ...more,
  });
  return Object.assign(page, {
    async send() {
      submit();
      await pass();
      return onSubmit.mock.lastCall?.[0];
    },
  });
}

function Widget({ name, pick = undefined }) {
  const { onChange } = useControl(name);
  return (
    <button type="button" onClick={() => onChange(pick)}>
      Pick {name}
    </button>
  );
}

test('edits are stored within half a second, however fast they come, and return as edits', async () => {
  const first = await showDraft();
  expect([first.flow.isRestored, stored()]).toEqual([false, null]);
  for (const text of ['1', '12', '123', '1234', '12345']) {
    fill('a', text);
    await pass(100);
  }
  expect(Object.keys(stored().fields)).toEqual(['a']);
  await first.unmount();
  const page = await showDraft();
  expect([onPage(), page.flow.isRestored]).toEqual([{ a: '12345', b: 'B' }, true]);
  expect(page.form.dirtyFields).toEqual(['a']);
});

test.for([
  ['the component unmounts', (page) => page.unmount()],
  ['the form alone unmounts', (page) => page.update({ render: undefined })],
  ['the page is left', hidePage],
  ['the tab is hidden', switchTab],
])('the draft is written at once when %s', async ([, leave]) => {
  const fields = (
    <>
      <Widget name="stars" pick={5} />
      <Items />
      {FIELDS}
    </>
  );
  const page = await showDraft({ fields });
  press('Pick stars');
  press('Add to items');
  fill('a', 'typed');
  await leave(page);
  expect(stored()).toMatchObject({
    fields: { a: 'typed', stars: 5 },
    lists: { items: { rows: [{ value: { title: 'New' } }] } },
  });
});

function useDraftAndAutosave(store) {
  useAutosave({}, store);
  return useDraft({ key: 'k' }, store);
}

describe('the draft', () => {
  async function typed(more) {
    const page = await showDraft(more);
    fill('a', 'typed');
    await pass(500);
    expect(stored().fields).toEqual({ a: 'typed' });
    return page;
  }

  test.for([{}, { resetOnSubmit: false }, { record: { a: '' } }])(
    'goes with a successful submit, given %j',
    async (config) => {
      const page = await typed({ config });
      await page.send();
      expect(stored()).toBe(null);
      await page.unmount();
      await pass(1000);
      expect(stored()).toBe(null);
    },
  );

  test.for([
    ['reset()', (page) => page.form.reset()],
    ['a native reset', () => document.forms[0].reset()],
    ['discard()', (page) => page.flow.discard()],
    ['the last edit being undone', () => fill('a', '')],
  ])('goes with %s', async ([, end]) => {
    await (await typed()).unmount();
    const page = await showDraft();
    act(() => void end(page));
    await pass(500);
    expect([stored(), control('a').value]).toEqual([null, '']);
  });

  test.for([
    [undefined, null],
    [{ ok: false }, { a: 'typed' }],
  ])('follows the answer %j of a handler that outlives the form', async ([answer, left]) => {
    const onSubmit = () => new Promise((resolve) => setTimeout(resolve, 100, answer));
    const page = await typed({ config: { onSubmit } });
    await page.send();
    await page.unmount();
    expect(stored()).not.toBe(null);
    await pass(1000);
    expect(stored()?.fields ?? null).toEqual(left);
  });

  test('keeps what was typed during the submit', async () => {
    const page = await typed({
      config: { onSubmit: () => new Promise((done) => setTimeout(done, 100)) },
    });
    await page.send();
    fill('b', 'more');
    await pass(1000);
    expect(stored().fields).toEqual({ b: 'more' });
  });

  test('returns if the submit turns out to have failed', async () => {
    const page = await typed();
    await page.send();
    act(() => page.form.setErrors({ a: 'No' }));
    await pass(500);
    expect(stored().fields).toEqual({ a: 'typed' });
  });

  test('stays while a result is awaited, and goes if the app moves on instead', async () => {
    const page = await typed({ config: { result: undefined } });
    await page.send();
    await pass(1000);
    expect(stored()).not.toBe(null);
    await page.unmount();
    expect(stored()).toBe(null);
  });

  test('goes once autosave has saved it', async () => {
    await typed({ useFlow: useDraftAndAutosave });
    await pass(1000);
    expect([stored(), control('a').value]).toEqual([null, 'typed']);
  });
});

describe('with autosave', () => {
  test('a draft outlasts a last save that fails, and not one that succeeds', async () => {
    for (const answer of [{ ok: false }, undefined]) {
      const onSubmit = () => new Promise((resolve) => setTimeout(resolve, 100, answer));
      const page = await showDraft({ useFlow: useDraftAndAutosave, config: { onSubmit } });
      fill('a', `typed ${!answer}`);
      await page.unmount();
      expect(stored().fields).toEqual({ a: `typed ${!answer}` });
      await pass(1000);
      expect(!!stored()).toBe(!!answer);
    }
  });

  test('a draft is not saved before its record has arrived', async () => {
    plant({ record: 7, fields: { a: 'typed' } });
    const saved = [];
    const config = { record: undefined, onSubmit: (data) => void saved.push(data) };
    const page = await showDraft({ useFlow: useDraftAndAutosave, config });
    await pass(5000);
    expect([control('a').value, saved]).toEqual(['typed', []]);
    await page.update({ config: { record: { id: 7, a: 'A', b: 'Kept' } } });
    await pass(5000);
    expect([saved, stored()]).toEqual([[{ id: 7, a: 'typed', b: 'Kept' }], null]);
  });
});

function Revealed() {
  const [type, setType] = useState('password');
  return <input name="word" type={type} onFocus={() => setType('text')} />;
}

test('it never holds a secret, a file or what is omitted', async () => {
  const names = ['word', 'number', 'code', 'apiToken', 'tax.id', 'items.0.title', 'a'];
  const fields = (
    <>
      <Revealed />
      <input name="number" autoComplete="billing cc-number" />
      <input name="code" autoComplete="one-time-code" />
      <input name="apiToken" />
      <input name="tax.id" />
      <input name="photo" type="file" />
      <Widget name="who" pick={{ name: 'Ada', pin: 'SECRET', scan: new File([], 'SECRET') }} />
      <Items />
      {FIELDS}
    </>
  );
  const page = await showDraft({ fields, options: { omit: ['tax', 'items.9.title'] } });
  fireEvent.focus(control('word'));
  press('Add to items');
  press('Pick who');
  for (const name of names) fill(name, name === 'a' ? 'typed' : 'SECRET');
  fireEvent.change(control('photo'), { target: { files: [new File([], 'SECRET')] } });
  await page.unmount();
  expect(stored().fields).toEqual({ a: 'typed', who: { name: 'Ada' } });
  expect(localStorage.getItem('k')).not.toMatch(/SECRET|New/);
});

function Wrapped({ name, ...input }) {
  const { ref, onChange } = useControl(name);
  return (
    <div ref={ref}>
      <input {...input} />
      <button type="button" onClick={() => onChange(name)}>
        Set {name}
      </button>
    </div>
  );
}

test('nor a secret whose input is a part of a widget', async () => {
  const fields = (
    <>
      <Wrapped name="word" type="password" />
      <Wrapped name="code" autoComplete="one-time-code" />
      <Wrapped name="editor" type="file" />
      <div>
        <input autoComplete="cc-number" />
        <input type="hidden" name="number" />
      </div>
    </>
  );
  const page = await showDraft({ fields });
  for (const name of ['word', 'code', 'editor']) press(`Set ${name}`);
  fill('number', '4242');
  await page.unmount();
  expect(stored().fields).toEqual({ editor: 'editor' });
});

test("a value that is made of a class's instances does not come back hollow", async () => {
  class Day {}
  const fields = (
    <>
      <Widget name="stay" pick={{ start: new Day(), end: new Day() }} />
      <Widget name="days" pick={[new Day()]} />
      {FIELDS}
    </>
  );
  const page = await showDraft({ fields });
  press('Pick stay');
  press('Pick days');
  fill('a', 'typed');
  await page.unmount();
  expect(stored().fields).toEqual({ a: 'typed' });
});

describe('over a record', () => {
  const items = [1, 2, 3].map((id) => ({ id, title: `Item ${id}`, at: new Date(id) }));
  const record = { id: 7, a: 'A', b: 'B', items };
  const fields = (
    <>
      {FIELDS}
      <Items />
    </>
  );

  async function edit() {
    const page = await showDraft({ fields, config: { record } });
    fill('a', '');
    fill('items.2.title', 'Edited');
    for (const text of ['Raise items.2', 'Remove items.1', 'Add to items']) press(text);
    await page.unmount();
  }
  const edited = [{ ...items[2], title: 'Edited' }, items[1], { title: 'New' }];

  test('that arrives later, the edits and rows lie over it, and the rest is as it came', async () => {
    await edit();
    expect(localStorage.getItem('k')).not.toContain('Item');
    const page = await showDraft({ fields, config: { record: undefined } });
    await pass(1000);
    await page.update({ config: { record: { ...record, b: 'Newer' } } });
    expect(await page.send()).toEqual({ id: 7, a: '', b: 'Newer', items: edited });
  });

  test('that has gained a row since, each edit finds its own row', async () => {
    await edit();
    const gained = { id: 4, title: 'Item 4' };
    const page = await showDraft({
      fields,
      config: { record: { ...record, items: [gained, ...items] } },
    });
    expect((await page.send()).items).toEqual([...edited, gained]);
  });

  test('that has lost a row since, the row stays away', async () => {
    const first = await showDraft({ fields, config: { record } });
    fill('items.2.title', 'Edited');
    await first.unmount();
    const page = await showDraft({
      fields,
      config: { record: { ...record, items: items.slice(1) } },
    });
    expect((await page.send()).items).toEqual([items[1], edited[0]]);
  });

  describe.for([
    ['no schema', undefined],
    [
      'a schema',
      zodResolver(
        z.object({
          id: z.number(),
          address: z.object({ city: z.string(), zip: z.string() }).nullable(),
          items: z.array(z.object({ id: z.number(), title: z.string() })).nullable(),
        }),
      ),
    ],
  ])('and %s, a group that was set to null', ([, resolver]) => {
    const home = { id: 7, address: { city: 'Oslo', zip: '0150' }, items };
    const inputs = (
      <>
        <input name="address.city" />
        <input name="address.zip" />
        <Items />
      </>
    );
    const open = (record, fields = inputs) => showDraft({ fields, config: { record, resolver } });

    /** What a form that was never left would send. */
    async function leaveAfter(change, fields = inputs) {
      const page = await open(home, fields);
      await change(page);
      await pass(500);
      const draft = localStorage.getItem('k');
      const sent = await page.send();
      await page.unmount();
      localStorage.setItem('k', draft);
      return sent;
    }

    test.for([
      ['address', 'on the page', inputs],
      ['address', 'off the page', null],
      ['items', 'on the page', inputs],
      ['items', 'off the page', null],
    ])('comes back as null: %s, %s', async ([name, , fields]) => {
      const sent = await leaveAfter((page) => act(() => page.form.setValue(name, null)), fields);
      expect(stored().fields).toEqual({ [name]: null });
      const page = await open(home, fields);
      expect([page.flow.isRestored, page.form.isDirty]).toEqual([true, true]);
      expect(await page.send()).toEqual(sent);
    });

    test('keeps what was typed in it afterwards, over a record that arrives later', async () => {
      await leaveAfter((page) => {
        act(() => page.form.setValue('address', null));
        fill('address.city', 'Oslo');
      });
      const page = await open(undefined);
      await pass(1000);
      await page.update({ config: { record: home, resolver } });
      expect([control('address.city').value, control('address.zip').value]).toEqual(['Oslo', '']);
    });

    test('is no edit once the record has null there too', async () => {
      const sent = await leaveAfter((page) => act(() => page.form.setValue('address', null)));
      const page = await open({ ...home, address: null });
      expect(page.form.isDirty).toBe(false);
      expect(await page.send()).toEqual(sent);
    });
  });

  test("each record keeps its own draft, and never gets another's", async () => {
    const editing = (id, key = `k${id}`) => ({
      config: { record: { id, a: `A${id}` } },
      useFlow: (store) => useDraft({ key }, store),
    });
    const page = await showDraft(editing(1));
    fill('a', 'One');
    await page.update(editing(2));
    expect(control('a').value).toBe('A2');
    fill('a', 'Two');
    await page.update(editing(1));
    expect([control('a').value, stored('k2').fields]).toEqual(['One', { a: 'Two' }]);
    await page.update(editing(3, 'k1'));
    expect(control('a').value).toBe('A3');
  });
});

test('the rows and values of steps that are not mounted come back, and are sent', async () => {
  const wizard = {
    config: { defaultValues: { items: [{ title: 'First' }] } },
    useFlow(store) {
      useDraft({ key: 'k' }, store);
      return useSteps({ one: ['a', 'b'], two: ['items'], three: [] }, store);
    },
    render: ({ step }) => ({ one: FIELDS, two: <Items /> })[step],
  };
  const first = await showDraft(wizard);
  fill('a', 'typed');
  await first.send();
  press('Add to items');
  press('Add to items');
  fill('items.2.title', 'Third');
  await first.unmount();
  const second = await showDraft(wizard);
  fill('b', 'again');
  await second.unmount();

  const discarded = await showDraft(wizard);
  const text = localStorage.getItem('k');
  act(() => discarded.form.reset());
  await pass(500);
  expect([discarded.form.getData().items, stored()]).toEqual([[{ title: 'First' }], null]);
  await discarded.unmount();
  localStorage.setItem('k', text);

  const page = await showDraft(wizard);
  const data = {
    a: 'typed',
    b: 'again',
    items: [{ title: 'First' }, { title: 'New' }, { title: 'Third' }],
  };
  expect(page.form.getData()).toEqual(data);
  await page.send();
  await page.send();
  expect([await page.send(), stored()]).toEqual([data, null]);
});

function Application() {
  const { refValidation, store } = useRapidForm();
  const { step } = useSteps({ one: [], two: ['items'] }, store);
  useDraft({ key: 'k' }, store);
  return (
    <FormProvider store={store}>
      <form ref={refValidation}>{step === 'two' && <Items />}</form>
    </FormProvider>
  );
}

test('a draft that is restored twice, as in StrictMode, adds no row to a list off the page', async () => {
  plant({ fields: { 'items.0.title': 'Typed' }, lists: { items: { ids: [], rows: [{}] } } });
  vi.useFakeTimers();
  show(<Application />, { wrapper: StrictMode });
  await pass();
  submit();
  await pass();
  expect(onPage()).toEqual({ 'items.0.title': 'Typed' });
});

test('a value waits for a control that comes later, and stays in the draft meanwhile', async () => {
  plant({ fields: { late: 'typed' } });
  const page = await showDraft();
  fireEvent.click(control('a'));
  fill('a', 'more');
  await pass(500);
  expect(stored().fields).toEqual({ late: 'typed', a: 'more' });
  await page.update({ render: () => <input name="late" /> });
  expect(control('late').value).toBe('typed');
});

test.for([{}, { record: { a: '', b: 'B' } }])(
  'names that have been renamed or removed are not sent, given %j',
  async (config) => {
    plant({
      fields: { a: 'typed', old: 'x', 'rows.0.x': 'x' },
      lists: { rows: { ids: [], rows: [{}] } },
    });
    const page = await showDraft({ config });
    expect([await page.send(), stored()]).toEqual([{ a: 'typed', b: 'B' }, null]);
  },
);

test('a draft past its age is ignored', async () => {
  for (const [age, options, text] of [
    [29 * DAY, {}, 'typed'],
    [31 * DAY, {}, ''],
    [2000, { maxAge: 1000 }, ''],
  ]) {
    plant({ savedAt: Date.now() - age, fields: { a: 'typed' } });
    const page = await showDraft({ options });
    expect(control('a').value).toBe(text);
    await page.unmount();
  }
});

test('a draft of a newer version is neither read, replaced nor removed', async () => {
  plant({ version: 2, fields: { a: 'newer' } });
  const text = localStorage.getItem('k');
  const page = await showDraft();
  expect(control('a').value).toBe('');
  fill('a', 'typed');
  await pass(500);
  await page.send();
  act(() => page.flow.discard());
  expect(localStorage.getItem('k')).toBe(text);
});

test('a storage that throws never breaks the form', async () => {
  const refuse = () => {
    throw new DOMException('No', 'SecurityError');
  };
  const page = await showDraft({
    options: { storage: { getItem: refuse, setItem: refuse, removeItem: refuse } },
  });
  fill('a', 'typed');
  await pass(500);
  expect([await page.send(), stored()]).toEqual([{ a: 'typed', b: 'B' }, null]);
});

test('a storage that is full keeps the last draft that fitted', async () => {
  const page = await showDraft();
  fill('a', 'fits');
  await pass(500);
  fill('a', 'x'.repeat(5_000_001));
  await pass(500);
  expect(stored().fields).toEqual({ a: 'fits' });
  expect((await page.send()).a).toHaveLength(5_000_001);
});

describe('hostile content neither throws, hangs nor pollutes', () => {
  const head = () => `"version":1,"savedAt":${Date.now()}`;
  const row =
    '{"value":{"note":[[{"toString":1}]],"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}}';
  const cases = {
    'text that is no JSON': () => '{"version":1,',
    'JSON that is no object': () => 'null',
    'members of the wrong type': () => `{${head()},"fields":7,"lists":{"items":{"rows":[null]}}}`,
    'a row that is null': () => `{${head()},"lists":{"items":{"ids":[],"rows":[null]}}}`,
    'an object for a text': () => `{${head()},"fields":{"a":{"toString":1}}}`,
    'names that reach a prototype': () =>
      `{${head()},"fields":{"__proto__":{"polluted":1},"__proto__.polluted":1,"a[__proto__]":1},"lists":{"__proto__":{"ids":[],"rows":[${row}]}}}`,
    'a huge index': () =>
      `{${head()},"fields":{"items.999999999.title":"x","other.999999999":"x"},"lists":{"more.999999999":{"ids":[],"rows":[{}]}}}`,
    'a million rows': () =>
      `{${head()},"lists":{"items":{"ids":[],"rows":[${'{},'.repeat(999_999)}{}]}}}`,
    'a hundred thousand names': () =>
      `{${head()},"fields":{${Array.from({ length: 100_000 }, (_, index) => `"f${index}":""`)}}}`,
    'a date that is none': () => `{${head()},"fields":{"a":{"$date":"never"}}}`,
    'a very long name': () => `{${head()},"fields":{"${'a.'.repeat(100_000)}a":"x"}}`,
    'a very deep value': () =>
      `{${head()},"fields":{"a":${'['.repeat(50_000)}${']'.repeat(50_000)}}}`,
  };
  const fields = (
    <>
      {FIELDS}
      <Items />
    </>
  );

  test.for(Object.keys(cases))('%s', async (name) => {
    for (const config of [{}, { keepValues: true }]) {
      localStorage.setItem('k', cases[name]());
      const page = await showDraft({ fields, config });
      expect(await page.send()).toEqual({ a: '', b: 'B', items: [] });
      await page.unmount();
    }
    expect({}.polluted).toBe(undefined);
  });

  test('a row with a prototype and a toString in it', async () => {
    localStorage.setItem('k', `{${head()},"lists":{"items":{"ids":[],"rows":[${row}]}}}`);
    const page = await showDraft({ fields, config: { keepValues: true } });
    expect([(await page.send()).items, {}.polluted]).toMatchObject([[{ title: '' }], undefined]);
  });
});

// Never change the fixture: people have such drafts in their browsers.
test('a draft of version 1 opens whole', async () => {
  vi.useFakeTimers({ now: fixture.savedAt + DAY });
  localStorage.setItem('k', JSON.stringify(fixture));
  const items = [1, 2, 3].map((id) => ({ id, title: `Item ${id}`, parts: [] }));
  const fields = (
    <>
      <input name="name" />
      <textarea name="note" />
      <input name="gift" type="checkbox" />
      <input name="size" type="radio" value="S" />
      <input name="size" type="radio" value="M" />
      <select name="colours" multiple>
        {['red', 'green', 'blue'].map((colour) => (
          <option key={colour}>{colour}</option>
        ))}
      </select>
      <input name="address.city" />
      <Widget name="period" />
      <Items>{(one) => <Items name={`${one.name}.parts`} />}</Items>
    </>
  );
  const page = await showDraft({ fields, config: { record: { id: 42, note: 'Old', items } } });
  expect(await page.send()).toEqual({
    id: 42,
    name: 'Zoë "Z" 李',
    note: '',
    gift: 'true',
    size: 'M',
    colours: ['red', 'blue'],
    address: { city: 'Oslo' },
    period: { from: new Date(1767225600123), nights: 2, room: null },
    items: [
      { ...items[2], title: 'Third, edited' },
      { title: 'Added', parts: [{ title: 'Bolt' }] },
      items[0],
    ],
  });
});
