import { scope, type } from 'arktype';
import Joi from 'joi';
import { schemaResolver } from 'rapid-form/resolvers/standard';
import * as s from 'superstruct';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { submit } from './libraries';

const tree = { n: 1, kids: [{ n: 2, kids: [] }] };
const treeValues = { n: '1', 'kids.0.n': '2' };

describe('Valibot', () => {
  test('an async check runs once', async () => {
    const check = vi.fn(async () => false);
    const schema = v.objectAsync({ a: v.pipeAsync(v.number(), v.checkAsync(check, 'Taken')) });
    expect(await schemaResolver(schema)({ a: '1' })).toEqual({ a: 'Taken' });
    expect(check.mock.calls).toEqual([[1]]);
  });

  test("a blank required number gets its field's own message", () => {
    const resolver = schemaResolver(v.object({ age: v.number('Enter your age') }));
    expect(resolver({ age: '' })).toEqual({ age: 'Enter your age' });
  });

  test('lazy schemas are followed, those that read their input too', async () => {
    const node = v.object({ n: v.number(), kids: v.array(v.lazy(() => node)) });
    expect((await submit(schemaResolver(node), treeValues)).data).toEqual(tree);
    const size = v.lazy((input) => (input === 'auto' ? v.string() : v.number()));
    const resolver = schemaResolver(v.object({ a: size, b: size }));
    expect((await submit(resolver, { a: 'auto', b: '2' })).data).toEqual({ a: 'auto', b: 2 });
  });

  test('each kind of optional gets the absence that it allows', async () => {
    const schema = v.intersect([
      v.object({ a: v.exactOptional(v.number()), b: v.undefinedable(v.number()) }),
      v.object({ c: v.nullish(v.number()), d: v.enum({ Low: 0, High: 1 }) }),
    ]);
    const { data } = await submit(schemaResolver(schema), { a: '', b: '', c: '', d: '0' });
    expect(data).toStrictEqual({ b: undefined, d: 0 });
  });
});

describe('ArkType', () => {
  test('morphs get their input type, and narrows and bounded dates are followed', async () => {
    const schema = type({
      a: 'string.numeric.parse',
      b: type('number').narrow((b) => b > 0),
      c: "Date > d'2020-01-01'",
      d: 'number | undefined',
    }).pipe((all) => ({ ...all, piped: true }));
    const values = { a: '1', b: '2', c: '2026-01-01', d: '' };
    expect(await submit(schemaResolver(schema), values)).toEqual({
      errors: {},
      data: { a: 1, b: 2, c: new Date('2026-01-01'), piped: true },
    });
  });

  test('a recursive type is followed', async () => {
    const { node } = scope({ node: { n: 'number', kids: 'node[]' } }).export();
    expect((await submit(schemaResolver(node), treeValues)).data).toEqual(tree);
  });
});

describe('Joi', () => {
  test("the submitter's key is dropped, unless the schema keeps unknown keys", async () => {
    const schema = Joi.object({ a: Joi.number() });
    const values = { a: '1', intent: 'save' };
    expect((await submit(schemaResolver(schema), values)).data).toEqual({ a: 1 });
    const keeping = await submit(schemaResolver(schema.unknown()), values);
    expect(keeping.data).toEqual({ a: 1, intent: 'save' });
  });

  test('a blank optional string is absent, since Joi would refuse it', async () => {
    const schema = Joi.object({ a: Joi.string().email(), b: Joi.string().default('x') });
    expect((await submit(schemaResolver(schema), { a: '', b: '' })).data).toEqual({ b: 'x' });
  });

  test('alternatives and conditions are followed', async () => {
    const schema = Joi.object({
      a: Joi.alternatives(Joi.valid('auto'), Joi.number()),
      // biome-ignore lint/suspicious/noThenProperty: Joi names its option so
      b: Joi.when('a', { is: 1.5, then: Joi.number(), otherwise: Joi.forbidden() }),
    });
    const { data } = await submit(schemaResolver(schema), { a: '1,5', b: '2,5' });
    expect(data).toEqual({ a: 1.5, b: 2.5 });
  });

  test('an external check runs once', async () => {
    const check = vi.fn(async (_value, helpers) => helpers.message({ external: 'Taken' }));
    const resolver = schemaResolver(Joi.object({ a: Joi.string().external(check) }));
    expect(await resolver({ a: 'x' })).toEqual({ a: 'Taken' });
    expect(check).toHaveBeenCalledOnce();
  });
});

describe('any other Standard Schema', () => {
  // Under another vendor's name, a real schema shows no more than the standard.
  const disguised = (schema, offersJsonSchema) => {
    const { validate, jsonSchema } = schema['~standard'];
    const standard = { version: 1, vendor: 'other', validate };
    return { '~standard': offersJsonSchema ? { ...standard, jsonSchema } : standard };
  };

  test('is converted by its Standard JSON Schema', async () => {
    const node = z.object({ n: z.int(), kids: z.array(z.lazy(() => node)) });
    const schema = z.object({
      node,
      a: z.number().nullable(),
      b: z.boolean().default(true),
      c: z.tuple([z.number(), z.literal([1, 2])]),
      d: z.record(z.string(), z.number()),
      e: z.string().optional(),
      f: z.object({ x: z.number() }).and(z.object({ y: z.number() })),
      g: z.file().optional(),
    });
    const values = { 'node.n': '1', 'node.kids.0.n': '2', a: '', c: ['3', '2'], 'd.k': '4', e: '' };
    const more = { 'f.x': '5', 'f.y': '6', g: '' };
    expect(await submit(schemaResolver(disguised(schema, true)), { ...values, ...more })).toEqual({
      errors: {},
      data: { node: tree, a: null, b: false, c: [3, 2], d: { k: 4 }, f: { x: 5, y: 6 } },
    });
  });

  test.each([
    ['offers none', false],
    ['cannot be put as one', true],
  ])('is given nested strings if it %s', async (_case, offers) => {
    const schema = z.object({ a: z.array(z.object({ b: z.string() })), at: z.date().optional() });
    const { data } = await submit(schemaResolver(disguised(schema, offers)), { 'a[0].b': '1' });
    expect(data).toEqual({ a: [{ b: '1' }] });
  });
});

test("Zod's async refinement runs once through schemaResolver too", async () => {
  const check = vi.fn(async () => true);
  await schemaResolver(z.object({ a: z.string().refine(check) }))({ a: '' });
  expect(check).toHaveBeenCalledOnce();
});

test("the docs' Superstruct recipe nests, coerces and reports every field", async () => {
  function standard(struct) {
    const validate = (input) => {
      const [error, value] = s.validate(input, struct, { coerce: true, mask: true });
      return error ? { issues: error.failures() } : { value };
    };
    return { '~standard': { version: 1, vendor: 'superstruct', validate } };
  }
  const whole = s.coerce(s.integer(), s.pattern(s.string(), /^\d+$/), Number);
  const job = s.object({ title: s.nonempty(s.string()), years: whole });
  const resolver = schemaResolver(standard(s.object({ jobs: s.array(job) })));

  const good = await submit(resolver, { 'jobs[0].title': 'x', 'jobs[0].years': '3', intent: 'a' });
  expect(good.data).toEqual({ jobs: [{ title: 'x', years: 3 }] });
  const errors = resolver({ 'jobs[0].title': '', 'jobs[0].years': '' });
  expect(Object.keys(errors)).toEqual(['jobs[0].title', 'jobs[0].years']);
});

test.each([undefined, {}, v.object, s.object()])(
  'something that is not a Standard Schema gets a clear error (%#)',
  (schema) => {
    expect(() => schemaResolver(schema)).toThrow(/schemaResolver takes a Standard Schema/);
  },
);
