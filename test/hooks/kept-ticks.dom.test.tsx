import { act, fireEvent } from '@testing-library/react';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { REQUIRED } from '../core/page';
import { showEditor, wait } from './editing';
import { shown } from './show';

function Plain({ values, disabled = false }) {
  return [...values].map((value) => (
    <input key={value} name="tags" type="checkbox" value={value} disabled={disabled} />
  ));
}

function Controlled({ values, disabled = false }) {
  const [ticks, setTicks] = useState({});
  return [...values].map((value) => (
    <input
      key={value}
      name="tags"
      type="checkbox"
      value={value}
      disabled={disabled}
      checked={!!ticks[value]}
      onChange={({ target: { checked } }) => setTicks((old) => ({ ...old, [value]: checked }))}
    />
  ));
}

const box = (value) => document.querySelector<HTMLElement>(`[value=${value}]`);
const ticked = () =>
  [...document.querySelectorAll<HTMLInputElement>(':checked')].map(({ value }) => value).join('');

async function click(value) {
  fireEvent.click(box(value));
  await wait();
}

const resolver = zodResolver(z.object({ tags: z.array(z.string()) }));
const record = { tags: ['a', 'd'] };

describe.for([
  ['a record', Plain, { record }],
  ['a record and a schema', Plain, { record, resolver }],
  ['a record and controlled boxes', Controlled, { record }],
  ['keepValues', Plain, { keepValues: true, defaultValues: record, resetOnSubmit: false }],
])('with %s, a checkbox group that is filtered', ([, Boxes, config]) => {
  async function showGroup(more = {}) {
    const editor = showEditor(<Boxes values="abcd" />, { ...config, ...more });
    await wait();
    const filter = (values, disabled?) => editor.render(<Boxes {...{ values, disabled }} />);
    return { ...editor, filter };
  }

  test.for(['bc', 'b'])('to "%s" keeps the other ticks through an edit', async (values) => {
    const { filter, save, dirty } = await showGroup();
    await filter(values);
    expect(dirty()).toEqual([]);
    await click('b');
    const { data, formData } = await save();
    expect([data.tags, formData.getAll('tags')]).toEqual([[...'abd'], [...'abd']]);
    await filter('abcd');
    expect(ticked()).toBe('abd');
  });

  test('keeps an edit through other filters, one that matches nothing among them', async () => {
    const { filter, save } = await showGroup();
    await click('a');
    await click('b');
    for (const values of ['c', 'ad', '', 'c']) await filter(values);
    await click('c');
    expect((await save()).data.tags).toEqual([...'bcd']);
    await filter('abcd');
    expect(ticked()).toBe('bcd');
  });

  test('has the other ticks in getValues', async () => {
    const { filter, hook } = await showGroup();
    await filter('bc');
    await click('b');
    expect(hook().getValues().tags).toEqual([...'abd']);
  });

  test('is clean again when an edit is taken back', async () => {
    const { filter, dirty } = await showGroup();
    await click('b');
    await filter('bd');
    await click('b');
    expect(dirty()).toEqual([]);
  });

  test('keeps the ticks that resetDirty made clean', async () => {
    const { filter, hook, dirty } = await showGroup();
    await click('b');
    await filter('c');
    act(() => hook().resetDirty());
    await filter('abcd');
    expect([ticked(), dirty()]).toEqual(['abd', []]);
  });

  test('takes setValue and a reset in its hidden boxes', async () => {
    const { filter, hook, save } = await showGroup();
    await filter('a');
    act(() => hook().setValue('tags', ['b', 'c']));
    await filter('ab');
    expect([ticked(), hook().getData().tags]).toEqual(['b', ['b', 'c']]);
    act(() => hook().reset());
    await wait();
    expect((await save()).data).toEqual(record);
    await filter('abcd');
    expect(ticked()).toBe('ad');
  });

  test('meets a required rule by any tick, disabled or not', async () => {
    const { filter, save } = await showGroup({
      combine: true,
      validations: { tags: { required: true } },
    });
    await click('d');
    for (const [values, disabled] of [['b'], ['a', true], ['a']]) {
      await filter(values, disabled);
      expect((await save()).data.tags).toEqual(['a']);
    }
    await click('a');
    expect([await save(), shown()]).toEqual([undefined, { tags: REQUIRED }]);
  });
});

function Chosen() {
  const [values, setValues] = useState([...'abc']);
  const drop = (value) => setValues(values.filter((other) => other !== value));
  return values.map((value) => (
    <input
      key={value}
      name="tags"
      type="checkbox"
      value={value}
      defaultChecked
      onChange={() => drop(value)}
    />
  ));
}

test('a box that leaves because it was unticked keeps no tick', async () => {
  const { save } = showEditor(<Chosen />, { keepValues: true });
  await click('b');
  expect((await save()).data.tags).toEqual(['a', 'c']);
});

test("a widget's concealed boxes, one for each pick, take their ticks with them", async () => {
  const picks = (values) =>
    [...values].map((value) => (
      <input key={value} name="tags[]" type="checkbox" value={value} checked readOnly hidden />
    ));
  const { render, save } = showEditor(picks('abc'), { keepValues: true });
  await render(picks('ac'));
  expect((await save()).data.tags).toEqual(['a', 'c']);
});

test('with neither option, a box takes its tick with it', async () => {
  const { render, save } = showEditor(<Plain values="abc" />);
  await click('a');
  await click('b');
  await render(<Plain values="bc" />);
  expect((await save()).data.tags).toEqual(['b']);
});
