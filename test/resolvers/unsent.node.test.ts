import { schemaResolver } from 'rapid-form/resolvers/standard';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { kitsWith } from './libraries';

/** Runs an adapter as a form does that has these answers for single keys and for groups. */
async function run(resolver, values, { keys = {}, groups = {} } = {}) {
  const asked = { keys: new Set(), groups: new Set() };
  const unsent = (key, isGroup) => {
    (isGroup ? asked.groups : asked.keys).add(key);
    const answers = isGroup ? groups : keys;
    return key in answers ? [answers[key]] : undefined;
  };
  let data: unknown;
  const errors = await resolver(values, { unsent, onData: (given) => (data = given) });
  const read = resolver['~convert'](values, { unsent });
  return { data, errors, read, keys: [...asked.keys].sort(), groups: [...asked.groups].sort() };
}

describe.each(kitsWith())('%s', (_library, kit) => {
  test('a key with no field is asked for just where a blank would be made up', async () => {
    const resolver = kit.resolver(
      kit.object({
        title: kit.string(),
        owner: kit.string(),
        isOpen: kit.boolean(),
        ids: kit.array(kit.number()),
        parent: kit.nullable(kit.number()),
        meta: kit.object({ source: kit.string(), note: kit.optional(kit.string()) }),
        rows: kit.array(kit.object({ text: kit.string(), done: kit.boolean() })),
        note: kit.optional(kit.string()),
        size: kit.withDefault(kit.number(), 7),
      }),
    );
    const keys = {
      isOpen: true,
      ids: ['1', 2],
      'meta.source': 'web',
      owner: 42,
      parent: '1.250',
      'rows.0.done': true,
    };
    const answer = await run(resolver, { title: '', 'rows[0].text': 'a' }, { keys });
    expect(answer.keys).toEqual(Object.keys(keys).sort());
    expect(answer.groups).toEqual(['rows', 'rows.0']);
    const read = {
      title: '',
      owner: '42',
      isOpen: true,
      ids: [1, 2],
      parent: 1.25,
      meta: { source: 'web' },
      rows: [{ text: 'a', done: true }],
    };
    expect(answer.read).toEqual(read);
    expect(answer.data).toEqual({ ...read, size: 7 });
  });

  test.each([
    ['nullable', null, null],
    ['nullable', undefined, null],
    ['optional', null, undefined],
    ['optional', undefined, undefined],
  ])('a %s group that the record gives as %s stays away', async (word, given, expected) => {
    const resolver = kit.resolver(
      kit.object({ home: kit[word](kit.object({ zip: kit.filled() })) }),
    );
    const { data, errors } = await run(resolver, { 'home.zip': '' }, { groups: { home: given } });
    expect(errors).toEqual({});
    expect(data).toEqual({ home: expected });
  });

  test('a group that the schema needs is converted from its fields', async () => {
    const resolver = kit.resolver(kit.object({ home: kit.object({ zip: kit.filled() }) }));
    const { errors } = await run(resolver, { 'home.zip': '' }, { groups: { home: null } });
    expect(Object.keys(errors)).toEqual(['home.zip']);
  });
});

test('a schema that says nothing of itself gets a group as the record has it', async () => {
  const opaque = { '~standard': { version: 1, vendor: 'own', validate: (value) => ({ value }) } };
  const values = { 'home.zip': '', name: 'a' };
  const { data } = await run(schemaResolver(opaque), values, { groups: { home: null } });
  expect(data).toEqual({ home: null, name: 'a' });
});

test('the answers hold from one keystroke to the next', () => {
  const resolver = zodResolver(
    z.object({
      age: z.number(),
      meta: z.object({ tags: z.array(z.string()).min(1) }),
      home: z.object({ zip: z.string().min(1) }).nullable(),
    }),
  );
  const values = { age: '', 'home.zip': '' };
  const memo = { changed: new Set() };
  const unsent = (key) => ({ 'meta.tags': [['a']], home: [null] })[key];
  expect(Object.keys(resolver(values, { memo, unsent }))).toEqual(['age']);
  values.age = '3';
  memo.changed.add('age');
  expect(resolver(values, { memo, unsent })).toEqual({});
});
