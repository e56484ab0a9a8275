import { type } from 'arktype';
import Joi from 'joi';
import { schemaResolver } from 'rapid-form/resolvers/standard';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { kitsWith, post, submit } from './libraries';

const id = '3f2c1b9e-7a54-4c1d-9b3e-0d6f8a2e5c71';
const passed = (data) => ({ errors: {}, data });

/** The answers of the browser and of the server to the same text, which have to agree. */
async function inBoth(resolver, values) {
  const answer = await submit(resolver, values);
  expect(await post(resolver, values)).toEqual(answer);
  return answer;
}

describe.each(kitsWith())('%s', (_library, kit) => {
  const form = (shape) => kit.resolver(kit.object({ name: kit.string(), ...shape }));

  test('a key with no control takes its default', async () => {
    const resolver = form({
      language: kit.withDefault(kit.string(), 'en'),
      id: kit.withDefault(kit.uuid(), id),
      size: kit.withDefault(kit.oneOf('s', 'm'), 'm'),
      count: kit.withDefault(kit.number(), 3),
      home: kit.withDefault(kit.object({ zip: kit.filled() }), { zip: '1' }),
      range: kit.withDefault(kit.tuple(kit.number(), kit.number()), [1, 2]),
      meta: kit.object({ source: kit.withDefault(kit.filled(), 'web') }),
    });
    expect(await inBoth(resolver, { name: 'a' })).toEqual(
      passed({
        ...{ name: 'a', language: 'en', id, size: 'm', count: 3 },
        ...{ home: { zip: '1' }, range: [1, 2], meta: { source: 'web' } },
      }),
    );
  });

  test('an optional key with no control is absent', async () => {
    const resolver = form({
      note: kit.optional(kit.filled()),
      id: kit.optional(kit.uuid()),
      range: kit.optional(kit.tuple(kit.number(), kit.filled())),
      file: kit.optional(kit.file()),
    });
    expect(await inBoth(resolver, { name: 'a' })).toStrictEqual(passed({ name: 'a' }));
  });

  test('a nullable key with no control is null', async () => {
    const resolver = form({
      id: kit.nullable(kit.uuid()),
      count: kit.nullable(kit.number()),
      range: kit.nullable(kit.tuple(kit.number(), kit.filled())),
    });
    const { errors, data } = await inBoth(resolver, { name: 'a' });
    expect(errors).toEqual({});
    expect([data.id, data.count, data.range ?? null]).toEqual([null, null, null]);
  });

  test('boxes and lists post nothing when empty, so their defaults stay away', async () => {
    const resolver = form({
      isPublic: kit.withDefault(kit.boolean(), true),
      tags: kit.withDefault(kit.array(kit.string()), ['new']),
    });
    expect(await inBoth(resolver, { name: 'a' })).toEqual(
      passed({ name: 'a', isPublic: false, tags: [] }),
    );
  });

  test('a blank in a nullable format is null, and wrong text is still refused', async () => {
    const resolver = form({ id: kit.nullable(kit.uuid()) });
    expect(await inBoth(resolver, { name: '', id: '' })).toEqual(passed({ name: '', id: null }));
    expect((await inBoth(resolver, { name: '', id: 'x' })).errors).toHaveProperty('id');
  });
});

test.each([
  ['Zod 4', z.object({ a: z.iso.date().nullable() })],
  ['Zod 4, a pattern', z.object({ a: z.string().regex(/^\d+$/).nullable() })],
  ['Zod 4, a union with null', z.object({ a: z.union([z.email(), z.null()]) })],
  ['Zod 4, a union of formats', z.object({ a: z.union([z.email(), z.url()]).nullable() })],
  ['Zod 4, a pipe', z.object({ a: z.string().trim().pipe(z.email()).nullable() })],
  ['Zod 3, a pipe', z3.object({ a: z3.string().pipe(z3.string().email()).nullable() })],
  ['Zod 3', z3.object({ a: z3.string().date().nullable() })],
  ['Yup', yup.object({ a: yup.string().matches(/^\d+$/).nullable().defined() })],
  ['Yup, a choice', yup.object({ a: yup.string().oneOf(['x']).nullable().defined() })],
  ['Valibot', v.object({ a: v.nullable(v.pipe(v.string(), v.isoDate())) })],
  ['ArkType', type({ a: 'string.date.iso | null' })],
  ['Joi', Joi.object({ a: Joi.string().isoDate().allow(null).required() })],
])('%s: a blank that could never pass is null where null can', async (_library, schema) => {
  expect(await inBoth(schemaResolver(schema), { a: '' })).toEqual(passed({ a: null }));
});

test.each([
  ['Yup', yup.object({ a: yup.mixed().required() })],
  ['Yup, nullable first', yup.object({ a: yup.mixed().nullable().required() })],
  ['Joi', Joi.object({ a: Joi.any().required() })],
  ['Valibot', v.object({ a: v.nonNullish(v.any()) })],
  ['Zod 4', z.object({ a: z.any().nonoptional() })],
])('%s: a value of any type that is required fails when unanswered', async (_library, schema) => {
  const resolver = schemaResolver(schema);
  expect((await submit(resolver, { a: '' }, { a: [] })).errors).toHaveProperty('a');
  expect((await post(resolver, '')).errors).toHaveProperty('a');
  expect((await inBoth(resolver, { a: '' })).errors).toHaveProperty('a');
  expect(await inBoth(resolver, { a: 'x' })).toEqual(passed({ a: 'x' }));
});

test.each([
  ['Joi', Joi.object({ password: Joi.string(), again: Joi.string().valid(Joi.ref('password')) })],
  ['Joi, a bare reference', Joi.object({ again: Joi.ref('password'), password: Joi.string() })],
  ['Yup', yup.object({ password: yup.string(), again: yup.string().oneOf([yup.ref('password')]) })],
  [
    'Yup, mixed',
    yup.object({ password: yup.string(), again: yup.mixed().oneOf([yup.ref('password')]) }),
  ],
])('%s: a blank does not match a password', async (_library, schema) => {
  const errorsFor = async (password, again) =>
    Object.keys((await inBoth(schemaResolver(schema), { password, again })).errors);
  expect(await errorsFor('secret', '')).toEqual(['again']);
  expect(await errorsFor('secret', 'secret')).toEqual([]);
  expect(await errorsFor('', '')).toEqual([]);
});

test.each([
  ['Zod 4', z.object({ a: z.string().catch('en') })],
  ['Zod 3', z3.object({ a: z3.string().catch('en') })],
  ['Valibot', v.object({ a: v.fallback(v.string(), 'en') })],
])('%s: a key with no control takes its fallback, and a blank does not', async (_name, schema) => {
  expect(await inBoth(schemaResolver(schema), {})).toEqual(passed({ a: 'en' }));
  expect(await inBoth(schemaResolver(schema), { a: '' })).toEqual(passed({ a: '' }));
});
